# RFC 7928, section 6.2: a flow with a round trip of 100 ms beside one with 5, 20, 100, 200 or 560 ms.
# A round trip is 2 ms plus four times the flow's accessDelay.
name: rfc7928-rtt-fairness
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 1ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - { name: fixed, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s], accessDelay: 24.5ms }
  - { name: varied, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
sweep:
  flows.varied.accessDelay: [0.75ms, 4.5ms, 24.5ms, 49.5ms, 139.5ms]
