# RFC 7928, section 8.2.5: mild, medium, heavy and again mild congestion, for 20 s each.
# The sweep measures the whole run, and then each of its phases.
name: rfc7928-varying-congestion
duration: 100s
warmup: 20s
seeds: 5
points: 160
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - &bulk { name: mild, count: 7, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
  - { <<: *bulk, name: medium, count: 9, start: [40s, 40.5s], stop: 80s }
  - { <<: *bulk, name: heavy, count: 7, start: [60s, 60.5s], stop: 80s }
sweep:
  warmup, duration: [[20s, 100s], [20s, 40s], [40s, 60s], [60s, 80s], [80s, 100s]]
