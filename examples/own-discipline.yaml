# A discipline of your own beside two built-in ones.
# From the command line: aqm run own-discipline.yaml --plugin ./deadline.mjs
name: own-discipline
duration: 60s
warmup: 10s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 20ms }
flows:
  - { name: downloads, type: tcp, variant: sack, count: 8, start: [0s, 5s] }
compare:
  fifo: { type: droptail, limit: 200p }
  codel: { type: codel, limit: 200p }
  deadline: { type: deadline, limit: 200p, maxWait: 20ms }
