# How delay and loss grow with the number of flows: 3 queues, 5 loads and 5 seeds.
name: load-sweep
duration: 120s
warmup: 10s
seeds: 5
bottleneck: { rate: 10Mbps, delay: 20ms }
access: { rate: 100Mbps, delay: 2ms }
flows:
  - { name: ftp, type: tcp, variant: sack, start: [0s, 5s] }
compare:
  fifo: { type: droptail, limit: 100p }
  red: { type: red, limit: 100p, minTh: 10p, maxTh: 30p, gentle: true }
  codel: { type: codel, limit: 100p }
sweep:
  flows.ftp.count: [2, 4, 8, 16, 32]
