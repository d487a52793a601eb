# The long form: web sessions and downloads cross two congested links, each with cross traffic of its own.
name: two-bottlenecks
duration: 120s
warmup: 10s
seeds: 3
nodes: [a, b, c]
links:
  - { name: first, from: a, to: b, rate: 10Mbps, delay: 10ms }
  - { name: second, from: b, to: c, rate: 10Mbps, delay: 10ms }
study: [first, second]
access: { rate: 100Mbps, delay: 1ms }
flows:
  - { name: through, type: tcp, variant: sack, count: 4, from: a, to: c, start: [0s, 2s] }
  - { name: cross-first, type: tcp, variant: sack, count: 4, from: a, to: b, start: [0s, 2s] }
  - { name: cross-second, type: tcp, variant: sack, count: 4, from: b, to: c, start: [0s, 2s] }
  - name: web
    type: web
    count: 10
    from: a
    to: c
    start: [0s, 5s]
    size: 20kB
    objects: { count: 8, size: { dist: pareto, mean: 12kB, shape: 1.5 } }
    gap: { dist: exponential, mean: 5s }
compare:
  fifo: { type: droptail, limit: 200p }
  pie: { type: pie, limit: 200p }
  fq-codel: { type: fq-codel, limit: 200p }
