# DiffRED, Figs. 6 to 9: voice takes a growing share of a load of about 0.95.
name: diffred-share
duration: 2600s # with 10100s, five seeds make up the paper's 50,000 s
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
  # The paper's RED is ns-2's, which spaces its drops as "wait" does.
  RED:
    {
      <<: &paper { limit: 21p, minTh: 5p, maxTh: 15p, maxP: 0.1, weight: 0.002, meanPacketSize: 500B },
      type: red,
      spacing: wait,
    }
  DiffRED: { <<: *paper, type: diffred }
  no subsampling: { <<: *paper, type: diffred, subsample: false }
  # These three are not in the paper.
  gentle: { <<: *paper, type: diffred, gentle: true }
  pushOut: { <<: *paper, type: diffred, pushOut: true }
  gentle and pushOut: { <<: *paper, type: diffred, gentle: true, pushOut: true }
sweep:
  # The first and last mixes are the paper's. The others keep its load, and about three web flows for each DNS flow.
  flows.web.count, flows.dns.count, flows.voice.count:
    [[20, 7, 1], [19, 7, 3], [18, 7, 6], [16, 5, 13], [14, 4, 19], [12, 4, 25], [9, 3, 32]]
