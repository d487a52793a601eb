# BRD, Scenario 1 (Figs. 3 to 6): three constant-rate classes whose rates change every 200 s.
# The paper counts classes from 1, and `class` counts from 0.
name: brd-scenario-1
duration: 1000s
points: 1000
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
  - name: class-1
    type: cbr
    class: 0
    jitter: 0.05
    rate: 3Mbps
    schedule:
      - { at: 825s, rate: 0.6Mbps }
      - { at: 850s, rate: 3Mbps }
      - { at: 875s, rate: 0.6Mbps }
      - { at: 900s, rate: 3Mbps }
      - { at: 925s, rate: 0.6Mbps }
      - { at: 950s, rate: 3Mbps }
      - { at: 975s, rate: 0.6Mbps }
  - name: class-2
    type: cbr
    class: 1
    jitter: 0.05
    rate: 6Mbps
    schedule:
      - { at: 400s, rate: 9.5Mbps }
      - { at: 600s, rate: 6Mbps }
      - { at: 800s, rate: 7Mbps }
      - { at: 825s, rate: 1.4Mbps }
      - { at: 850s, rate: 7Mbps }
      - { at: 875s, rate: 1.4Mbps }
      - { at: 900s, rate: 7Mbps }
      - { at: 925s, rate: 1.4Mbps }
      - { at: 950s, rate: 7Mbps }
      - { at: 975s, rate: 1.4Mbps }
  - name: class-3
    type: cbr
    class: 2
    jitter: 0.05
    rate: 1.47Mbps
    schedule:
      - { at: 200s, rate: 2.77Mbps }
      - { at: 800s, rate: 10Mbps }
      - { at: 825s, rate: 2Mbps }
      - { at: 850s, rate: 10Mbps }
      - { at: 875s, rate: 2Mbps }
      - { at: 900s, rate: 10Mbps }
      - { at: 925s, rate: 2Mbps }
      - { at: 950s, rate: 10Mbps }
      - { at: 975s, rate: 2Mbps }
compare:
  BRD: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.125 }
  JoBS: { type: jobs, limit: 150p, lossBounds: [0.1, 0.2] }
  PractQoS: { type: practqos, limit: 150p, lossBounds: [0.1, 0.2] }
  BRD with rate limits: { type: brd, limit: 150p, lossBounds: [0.1, 0.2], alpha: 0.125, rateLimits: [3Mbps, 6Mbps] }
sweep:
  # What counts is the number of packets in an interval. The first line is judged against the paper.
  flows.*.packetSize, compare.BRD.interval, compare.BRD with rate limits.interval:
    - [210B, 1ms, 1ms]
    - [500B, 1ms, 1ms]
    - [1000B, 1ms, 1ms]
    - [1000B, 10ms, 10ms]
