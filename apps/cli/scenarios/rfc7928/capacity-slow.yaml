# RFC 7928, section 8.2.6, experiment 1: 100, 10 and again 100 Mbit/s, for 20 s each.
# The sweep measures the whole run, and then each of its phases.
name: rfc7928-capacity-slow
duration: 80s
warmup: 20s
seeds: 5
points: 240
bottleneck:
  rate: 100Mbps
  schedule: [{ at: 40s, rate: 10Mbps }, { at: 60s, rate: 100Mbps }]
  delay: 48ms
  queue: { type: droptail, limit: 833p } # the bandwidth-delay product at 100Mbps
  reverse: { rate: 100Mbps }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: bulk, count: 7, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
sweep:
  warmup, duration: [[20s, 80s], [20s, 40s], [40s, 60s], [60s, 80s]]
