# SDP, scenario 5 (Fig. 23): 100 to 500 FTP flows, of which 10% send 100 B in a packet.
name: sdp-scenario-5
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
sweep:
  flows.big.count, flows.small.count: [[90, 10], [180, 20], [270, 30], [360, 40], [450, 50]]
