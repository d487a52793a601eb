# RFC 7928, section 8.2.6, experiment 2: 100 and 10 Mbit/s by turns, for 100 ms each.
name: rfc7928-capacity-fast
duration: 60s
warmup: 20s
seeds: 5
points: 2000
bottleneck:
  trace: capacity-fast.trace # 833 packets in 100 ms, then 83
  delay: 48ms
  queue: { type: droptail, limit: 833p } # the bandwidth-delay product at 100Mbps
  reverse: { rate: 100Mbps }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: bulk, count: 7, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
