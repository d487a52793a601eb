# RFC 7928, section 9.1: a call in both directions, six web sessions, CBR, streamed video and five downloads.
name: rfc7928-traffic-mix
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
  - { name: voice, type: voice }
  - { name: voice-back, type: voice, direction: reverse }
  - name: web
    type: web
    count: 6
    variant: sack
    initialWindow: 10
    parallel: 6
    size: 15kB
    objects: { count: 50, size: { dist: pareto, mean: 15kB, shape: 1.5 } }
    gap: { dist: exponential, mean: 1s }
    start: [0s, 5s]
  - { name: cbr, type: cbr, rate: 1Mbps, packetSize: 1000B, jitter: 0.5 }
  # Segments of one size over TCP: the video does not adapt its rate.
  - { name: video, type: transfers, variant: sack, initialWindow: 10, size: 250kB, gap: 1s, start: [0s, 5s] }
  - { name: bulk, count: 5, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
