# RFC 7928, section 7.2: cases I to IV of its figure 2.
name: rfc7928-bursts
duration: 120s
warmup: 20s
seeds: 5
bottleneck: { rate: 12Mbps, delay: 48ms, queue: { type: droptail, limit: 100p } }
access: { rate: 1Gbps, delay: 1ms }
flows:
  - name: web
    type: web
    variant: sack
    initialWindow: 10
    parallel: 6
    size: 15kB
    objects: { count: 50, size: { dist: pareto, mean: 15kB, shape: 1.5 } }
    gap: { dist: exponential, mean: 1s }
    start: [0s, 5s]
  - { name: cbr, type: cbr, rate: 1Mbps, packetSize: 1000B, jitter: 0.5 }
  - { name: video, type: video, rate: 4Mbps, packetSize: 1500B } # each frame is one burst
  - { name: bulk, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
sweep:
  flows.video.count, flows.bulk.count: [[0, 0], [0, 1], [1, 0], [1, 1]]
