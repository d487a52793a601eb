# BRD, Fig. 7: how soon each choice of α and Δt follows the first three changes of rate in Scenario 1.
name: brd-steps
duration: 140s
warmup: 30s # the slowest estimate starts from 0
points: 110
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
  - { name: class-1, type: cbr, class: 0, packetSize: 210B, jitter: 0.05, rate: 3Mbps }
  - name: class-2
    type: cbr
    class: 1
    packetSize: 210B
    jitter: 0.05
    rate: 6Mbps
    schedule: [{ at: 80s, rate: 9.5Mbps }, { at: 110s, rate: 6Mbps }]
  - name: class-3
    type: cbr
    class: 2
    packetSize: 210B
    jitter: 0.05
    rate: 1.47Mbps
    schedule: [{ at: 50s, rate: 2.77Mbps }]
compare:
  α 0.125, Δt 1 ms: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.125, interval: 1ms }
  α 0.125, Δt 1 s: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.125, interval: 1s }
  α 0.9, Δt 1 ms: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.9, interval: 1ms }
