# BRD, Fig. 7: a spike in class 1 during the first phase of Scenario 1.
# A spike holds only 8 packets, so it is repeated every 100 ms and the responses are averaged.
name: brd-spikes
duration: 25s
warmup: 5s
points: 10000
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
  - { name: class-1, type: cbr, class: 0, packetSize: 210B, jitter: 0.05, rate: 3Mbps }
  - { name: spike, type: onoff, class: 0, packetSize: 210B, rate: 6.72Mbps, on: 2ms, off: 98ms, start: 20ms }
  - { name: class-2, type: cbr, class: 1, packetSize: 210B, jitter: 0.05, rate: 6Mbps }
  - { name: class-3, type: cbr, class: 2, packetSize: 210B, jitter: 0.05, rate: 1.47Mbps }
compare:
  α 0.125, Δt 1 ms: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.125, interval: 1ms }
  α 0.9, Δt 1 ms: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.9, interval: 1ms }
