# Three classes overload a link, and the lowest surges for a while. BRD holds the first two to their loss bounds
# and, unlike strict priority, takes no more from the last than it must.
name: bounded-loss
duration: 120s
warmup: 5s
seeds: 3
ignoreWarnings: [standing-queue] # the paper's BRD has one; see its target
bottleneck: { rate: 10Mbps, delay: 10ms }
flows:
  - { name: gold, type: poisson, class: 0, rate: 3Mbps, packetSize: 1000B }
  - { name: silver, type: poisson, class: 1, rate: 5Mbps, packetSize: 1000B }
  - name: bronze
    type: poisson
    class: 2
    rate: 3Mbps
    packetSize: 1000B
    schedule: [{ at: 40s, rate: 8Mbps }, { at: 80s, rate: 3Mbps }]
compare:
  fifo: { type: droptail, limit: 200p }
  priority: { type: priority, limit: 200p }
  brd: { type: brd, limit: 200p, lossBounds: [0.05, 0.15] }
