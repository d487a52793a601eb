# Eight calls beside ten downloads, with no labels. By size, the downloads' large packets take most of the calls' losses.
# A policy under CoDel or PIE is aqm's own combination, and is not in the paper on size-oriented dropping.
name: drop-by-size
duration: 70s
warmup: 10s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 20ms }
flows:
  - { name: calls, type: voice, count: 8, start: [0s, 1s] }
  - { name: downloads, type: tcp, variant: cubic, count: 10, start: [0s, 2s] }
compare:
  codel: { type: codel, limit: 1000p }
  codel-by-size: { type: codel, limit: 1000p, policy: size }
  pie: { type: pie, limit: 1000p }
  pie-by-size: { type: pie, limit: 1000p, policy: size }
