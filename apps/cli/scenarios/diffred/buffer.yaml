# Not in the DiffRED paper: how much of the consecutive loss of voice comes from a full buffer, which ignores marks.
name: diffred-buffer
duration: 1100s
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
  RED:
    {
      <<: &paper { limit: 21p, minTh: 5p, maxTh: 15p, maxP: 0.1, weight: 0.002, meanPacketSize: 500B },
      type: red,
      spacing: wait,
    }
  DiffRED: { <<: *paper, type: diffred }
  gentle: { <<: *paper, type: diffred, gentle: true }
sweep:
  bottleneck.queue.limit: [21p, 40p, 100p, 1000p]
