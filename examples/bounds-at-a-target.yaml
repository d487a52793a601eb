# Video that must lose no more than 0.5%, beside 24 downloads. The paper's BRD holds the bound with a long wait, and PIE
# holds the wait but not the bound. BRD with a target, which is aqm's own combination, holds both.
name: bounds-at-a-target
duration: 60s
warmup: 10s
seeds: 3
ignoreWarnings: [standing-queue]
bottleneck: { rate: 20Mbps, delay: 10ms }
flows:
  - { name: film, type: video, class: 0, rate: 3Mbps, paced: true }
  - { name: downloads, type: tcp, variant: cubic, class: 1, count: 24, start: [0s, 2s] }
compare:
  brd: { type: brd, limit: 450p, lossBounds: [0.5%] }
  brd-at-15ms: { type: brd, limit: 450p, lossBounds: [0.5%], target: 15ms }
  pie: { type: pie, limit: 450p }
  fq-codel: { type: fq-codel, limit: 450p }
