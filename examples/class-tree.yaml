# An office shares 8 Mbit/s between calls, the web and backups. With one queue, the backups take most of the line, since
# they have most of the flows. HTB gives each class its rate, and lends what one leaves to the others.
name: A tree of classes
duration: 30s
warmup: 5s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 10ms }
compare:
  one-queue: { type: tbf, rate: 8Mbps, burst: 3kB, queue: { type: fq-codel, limit: 1000p } }
  tree:
    type: htb
    default: rest
    classes:
      - { name: all, rate: 8Mbps }
      - { name: voice, parent: all, rate: 1Mbps, queue: { type: droptail, limit: 20p } }
      - { name: web, parent: all, rate: 5Mbps, ceil: 8Mbps, queue: { type: fq-codel, limit: 1000p } }
      - { name: rest, parent: all, rate: 2Mbps, ceil: 8Mbps, prio: 1, queue: { type: droptail, limit: 50p } }
flows:
  - { name: calls, type: cbr, count: 4, rate: 80kbps, packetSize: 200B, start: [0s, 1s], leaf: voice }
  - { name: pages, type: tcp, variant: cubic, count: 2, start: [0s, 2s], leaf: web }
  - { name: backups, type: tcp, variant: cubic, count: 8, start: [0s, 2s] }
