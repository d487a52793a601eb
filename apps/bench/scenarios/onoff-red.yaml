# The case onoff-red of the validation against ns-2. The benchmark replaces the duration.
duration: 3000s
bottleneck:
  rate: 1920kbps
  delay: 10ms
  queue: { type: red, limit: 21p, minTh: 5p, maxTh: 15p, maxP: 0.1, weight: 0.002, meanPacketSize: 500B, spacing: wait }
access: { rate: 10Mbps, delay: 1ms }
flows:
  - name: web
    type: onoff
    count: 16
    rate: 256kbps
    packetSize: 560B
    on: { dist: pareto, shape: 1.9, mean: 350ms }
    off: { dist: pareto, shape: 1.9, mean: 700ms }
  - name: dns
    type: onoff
    count: 5
    rate: 32kbps
    packetSize: 128B
    on: { dist: exponential, mean: 130ms }
    off: { dist: exponential, mean: 130ms }
  - name: voice
    type: onoff
    count: 13
    rate: 83.2kbps
    packetSize: 208B
    on: { dist: exponential, mean: 360ms }
    off: { dist: exponential, mean: 640ms }
