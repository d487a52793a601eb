# Eight calls share a link with sixteen downloads. Which queue keeps the calls clear?
name: calls-beside-downloads
duration: 100s
warmup: 10s
seeds: 4
bottleneck: { rate: 10Mbps, delay: 20ms }
access: { rate: 100Mbps, delay: 2ms }
flows:
  - { name: downloads, type: tcp, variant: sack, count: 16, start: [0s, 5s] }
  - { name: calls, type: voice, count: 8, start: [0s, 1s], importance: [1, -1] }
compare:
  fifo: { type: droptail, limit: 200p }
  red: { type: red, limit: 200p, minTh: 15p, maxTh: 45p, gentle: true }
  diffred: { type: diffred, limit: 200p, minTh: 15p, maxTh: 45p, gentle: true }
  fq-codel: { type: fq-codel, limit: 200p }
