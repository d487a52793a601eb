# Four calls and two downloads on a cellular link whose capacity swings and drops out.
# The trace is synthetic, in Mahimahi's format: 10 s between 0 and 8 Mbit/s, repeated. A measured one can take its place.
name: cellular
duration: 110s
warmup: 10s
seeds: 3
bottleneck: { trace: cellular.trace, delay: 25ms }
flows:
  - { name: downloads, type: tcp, variant: cubic, count: 2, start: [0s, 2s] }
  - { name: calls, type: voice, count: 4 }
compare:
  fifo: { type: droptail, limit: 500p }
  codel: { type: codel, limit: 500p }
  pie: { type: pie, limit: 500p }
  fq-codel: { type: fq-codel, limit: 500p }
