# RFC 7928, section 9.2: mild congestion in both directions, with the discipline in one of them.
# On the slower way back the path and the buffer hold 125 packets, so mild congestion is 5 flows.
name: rfc7928-bidirectional
duration: 120s
warmup: 20s
seeds: 5
bottleneck:
  rate: 12Mbps
  delay: 48ms
  queue: { type: droptail, limit: 100p }
  reverse: { queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - &bulk { name: down, count: 7, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
  - { <<: *bulk, name: up, direction: reverse }
  - { name: control, type: poisson, rate: 10kbps, packetSize: 64B } # stands for DNS and SYNs
sweep:
  bottleneck.reverse.rate, flows.up.count: [[12Mbps, 7], [3Mbps, 5]]
