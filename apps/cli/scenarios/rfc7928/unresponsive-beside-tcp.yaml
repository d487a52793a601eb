# RFC 7928, section 5.3: UDP at 75% of the capacity beside one TCP flow.
name: rfc7928-unresponsive-beside-tcp
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: udp, type: cbr, rate: 9Mbps, packetSize: 1500B, jitter: 0.5 }
  - { name: bulk, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
