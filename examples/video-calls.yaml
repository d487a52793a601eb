# Video calls that adapt, beside downloads. Do DiffRED and SDP, which choose whom to drop, help them?
name: video-calls
stack: linux
duration: 150s
warmup: 30s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 20ms }
flows:
  - { name: calls, type: video-call, maxRate: 2.5Mbps, count: 3, start: [0s, 2s] }
  - { name: downloads, type: tcp, count: 2, start: [0s, 2s] }
compare:
  fifo: { type: droptail, limit: 100p }
  red: { type: red, limit: 100p }
  diffred: { type: diffred, limit: 100p }
  # A call marks no packet -1, so DiffRED's correction would take back what its key frames ask for.
  diffred-uncorrected: { type: diffred, limit: 100p, correction: false }
  sdp: { type: sdp, limit: 100p }
  pie: { type: pie, limit: 100p }
  pie-by-importance: { type: pie, limit: 100p, policy: importance }
  fq-codel: { type: fq-codel, limit: 100p }
