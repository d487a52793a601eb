# RFC 7928, section 5.3: UDP at 125% of the capacity.
name: rfc7928-unresponsive
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: udp, type: cbr, rate: 15Mbps, packetSize: 1500B, jitter: 0.5 }
