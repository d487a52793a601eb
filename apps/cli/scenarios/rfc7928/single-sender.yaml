# RFC 7928, sections 5.1.1 and 5.2: one endless flow, TCP-friendly or aggressive.
name: rfc7928-single-sender
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: bulk, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
sweep:
  flows.bulk.variant: [sack, cubic]
