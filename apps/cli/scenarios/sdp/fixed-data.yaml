# SDP, section IX-A (Figs. 25 to 28): 100 flows send 5 MB each, and some of them fragment it.
name: sdp-fixed-data
duration: 3000s # until the last flow is done
seeds: 3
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
sweep:
  flows.*.size: [5MB]
  flows.small.packetSize: [140B, 540B]
  flows.big.count, flows.small.count: [[100, 0], [90, 10], [70, 30], [50, 50], [30, 70], [10, 90], [0, 100]]
