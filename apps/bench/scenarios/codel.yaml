# The case codel of the validation against ns-3. The benchmark replaces the duration.
duration: 120s
bottleneck:
  rate: 10Mbps
  delay: 20ms
  queue: { type: codel, limit: 1000p }
access: { rate: 100Mbps, delay: 2ms }
flows:
  - { name: ftp, type: tcp, variant: sack, count: 5, packetSize: 1500B, start: [0s, 5s] }
