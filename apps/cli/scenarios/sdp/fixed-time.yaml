# SDP, section IX-B (Figs. 29 to 38): 100 endless flows, some of which use small packets.
name: sdp-fixed-time
duration: 70s
warmup: 10s
seeds: 5
bottleneck: { rate: 15Mbps, delay: 30ms }
access: { rate: 10Mbps, delay: 10ms }
flows:
  - name: big
    <<: &ftp { type: tcp, variant: newreno, maxWindow: 20p, start: [0s, 2s] }
    count: 90
    packetSize: 1040B
  - { name: small, <<: *ftp, count: 10, packetSize: 140B }
compare:
  SDP:
    {
      type: sdp,
      <<: &red { limit: 208kB, minTh: 26kB, maxTh: 78kB, gentle: true, spacing: wait, meanPacketSize: 500B },
    }
  RED: { type: red, byteMode: true, <<: *red }
  drop-tail: { type: droptail, limit: 200p }
  NCQ+: { type: ncq, limit: 200p, share: 0.05, smallSize: 200B, tinySize: 50B }
sweep:
  flows.small.packetSize: [140B, 540B]
  flows.big.count, flows.small.count: [[90, 10], [70, 30], [50, 50], [30, 70], [10, 90]]
