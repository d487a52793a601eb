# RFC 7928, section 5.1.2: transfers of 50 packets beside an endless flow in its steady state.
name: rfc7928-initial-window
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: bulk, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
  - { name: short, type: transfers, variant: sack, size: 73kB, gap: { dist: exponential, mean: 5s }, start: [20s, 22s] }
sweep:
  flows.short.initialWindow: [3, 10]
