# DiffRED, appendix: is the background traffic long-range dependent? Only what the sources send is used, so the link
# is wide. Five independent copies of the background give an interval.
name: diffred-variance-time
duration: 25000s
points: 5000
bottleneck: { rate: 1Gbps, delay: 1ms, queue: { type: droptail, limit: 1000p } }
flows:
  - &web
    name: web-1
    type: onoff
    count: 16
    rate: 256kbps
    packetSize: 560B
    on: { dist: pareto, mean: 350ms, shape: 1.9 }
    off: { dist: pareto, mean: 700ms, shape: 1.9 }
    jitter: 0.05
  - &dns
    name: dns-1
    type: onoff
    count: 5
    rate: 32kbps
    packetSize: 128B
    on: { dist: exponential, mean: 128ms }
    off: { dist: exponential, mean: 128ms }
    jitter: 0.05
  - { <<: *web, name: web-2 }
  - { <<: *dns, name: dns-2 }
  - { <<: *web, name: web-3 }
  - { <<: *dns, name: dns-3 }
  - { <<: *web, name: web-4 }
  - { <<: *dns, name: dns-4 }
  - { <<: *web, name: web-5 }
  - { <<: *dns, name: dns-5 }
  # For comparison: the same bursts without heavy tails.
  - { <<: *web, name: control, on: { dist: exponential, mean: 350ms }, off: { dist: exponential, mean: 700ms } }
