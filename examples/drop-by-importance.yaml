# A film beside four downloads. By importance, its losses fall on the frames that no other frame needs.
# A policy under CoDel or PIE is aqm's own combination, and is not in the DiffRED paper.
name: drop-by-importance
duration: 70s
warmup: 10s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 20ms }
flows:
  - { name: film, type: video, rate: 2Mbps, paced: true, importance: frame-type }
  - { name: downloads, type: tcp, variant: cubic, count: 4, start: [0s, 2s] }
compare:
  codel: { type: codel, limit: 1000p }
  codel-by-importance: { type: codel, limit: 1000p, policy: importance }
  pie: { type: pie, limit: 1000p }
  pie-by-importance: { type: pie, limit: 1000p, policy: importance }
