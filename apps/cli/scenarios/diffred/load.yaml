# DiffRED, Fig. 2: the conditional against the unconditional loss of voice, as the background load grows.
name: diffred-load
duration: 700s
warmup: 100s
seeds: 5
bottleneck: { rate: 1920kbps, delay: 1ms }
access: { rate: 10Mbps, delay: 1ms }
flows: # Table I
  - name: web
    type: onoff
    count: 16
    rate: 256kbps
    packetSize: 560B
    on: { dist: pareto, mean: 350ms, shape: 1.9 }
    off: { dist: pareto, mean: 700ms, shape: 1.9 }
    jitter: 0.05
    start: [0s, 1s]
  - name: dns
    type: onoff
    count: 5
    rate: 32kbps # the middle of the paper's 30 to 34
    packetSize: 128B
    on: { dist: exponential, mean: 128ms }
    off: { dist: exponential, mean: 128ms }
    jitter: 0.05
    start: [0s, 1s]
  - name: voice
    type: onoff
    count: 13
    rate: 83.2kbps
    packetSize: 208B
    on: { dist: exponential, mean: 360ms }
    off: { dist: exponential, mean: 640ms }
    jitter: 0.05
    start: [0s, 1s]
    importance: [1, -1]
compare:
  drop-tail: { type: droptail, limit: 21p }
  RED: { type: red, limit: 21p, minTh: 5p, maxTh: 15p, maxP: 0.1, weight: 0.002, meanPacketSize: 500B, spacing: wait }
sweep:
  # Loads from 0.8 to 4.
  flows.web.count, flows.dns.count: [[12, 4], [15, 5], [18, 6], [21, 7], [27, 9], [36, 12], [54, 18], [81, 27]]
