# RFC 7928, sections 8.2.2 to 8.2.4: mild, medium and heavy congestion.
# The path and the buffer hold S = 200 packets, so the flows number 0.036 S, 0.081 S and 0.114 S.
name: rfc7928-congestion
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: bulk, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
sweep:
  flows.bulk.count: [7, 16, 23]
