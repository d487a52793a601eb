# BRD, Scenario 2 (Figs. 8 to 11, Tables 1 and 2): short TCP, video and FTP, with twice the video from 200 to 600 s.
# The paper counts classes from 1, and `class` counts from 0.
name: brd-scenario-2
duration: 1000s
seeds: 20
bottleneck: { rate: 10Mbps, delay: 73ms }
access: { rate: 10Mbps, delay: 1ms }
flows:
  - name: ftp
    type: tcp
    class: 2
    count: 50
    start: [0s, 5s]
    <<: &tcp { variant: newreno, packetSize: 1040B, maxWindow: 20p, minRto: 1s }
  - name: short-tcp
    type: onoff-tcp
    class: 0
    count: 50
    start: [0s, 5s]
    rate: 50kbps
    on: { dist: exponential, mean: 15s }
    off: { dist: exponential, mean: 1s }
    <<: *tcp
  # To use a real film, replace `rate` with `file` and `loop: true`.
  - { name: video, type: video, class: 1, count: 5, rate: 700kbps, start: [0s, 1s] }
  - { name: more-video, type: video, class: 1, count: 5, rate: 700kbps, start: [200s, 201s], stop: 600s }
  # Table 1. Requests stop at 800 s, so that the slow ones finish and are counted.
  - name: checkout-1
    type: web
    size: 13132B
    objects: { count: 4, size: 8402B }
    <<:
      &class-1 {
        <<: *tcp,
        class: 0,
        gap: { dist: exponential, mean: 10s },
        overlap: true,
        start: [0s, 10s],
        stop: 800s,
      }
  - name: amazon-3
    type: web
    size: 109992B
    objects: { count: 62, size: 8456B }
    <<:
      &class-3 {
        <<: *tcp,
        class: 2,
        gap: { dist: exponential, mean: 50s },
        overlap: true,
        start: [0s, 50s],
        stop: 800s,
      }
  - { name: cnn-3, type: web, size: 67590B, objects: { count: 70, size: 2233B }, <<: *class-3 }
  - { name: cnn-1, type: web, size: 67590B, objects: { count: 70, size: 2233B }, <<: *class-1 }
  # Table 2
  - { name: 1MB, type: transfers, size: 1MB, <<: *class-3 }
  - { name: 500kB, type: transfers, size: 500kB, <<: *class-3 }
  - { name: 100kB, type: transfers, size: 100kB, <<: *class-3 }
compare:
  BRD: { type: brd, limit: 150p, lossBounds: [0.01, 0.1], alpha: 0.125, interval: 1ms }
  priority: { type: priority, limit: 150p, classLimit: 50p }
  # Not in the paper.
  BRD with default interval: { type: brd, limit: 150p, lossBounds: [0.01, 0.1] }
  BRD with pushOut: { type: brd, limit: 150p, lossBounds: [0.01, 0.1], pushOut: true }
sweep:
  # The whole run, and the time with twice the video.
  warmup, duration: [[0s, 1000s], [200s, 600s]]
