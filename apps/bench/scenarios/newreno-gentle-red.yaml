# The case newreno-gentle-red of the validation against ns-2. The benchmark replaces the duration.
duration: 300s
bottleneck:
  rate: 10Mbps
  delay: 20ms
  queue:
    { type: red, limit: 200p, minTh: 15p, maxTh: 45p, maxP: 0.1, weight: 0.002, meanPacketSize: 1040B, gentle: true }
access: { rate: 100Mbps, delay: 2ms }
flows:
  - { name: ftp, type: tcp, variant: newreno, count: 16, packetSize: 1040B, start: [0s, 5s] }
