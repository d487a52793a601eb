# SDP, scenario 3 (Figs. 16 to 18): 100 flows, of which 6 are calls and 6 to 36 sensors.
# Calls and sensors cross two bottlenecks, each of which also carries half of the FTP flows.
name: sdp-scenario-3
duration: 70s
warmup: 10s
seeds: 5
links:
  - { name: first, from: a, to: b, rate: 15Mbps, delay: 30ms }
  - { name: second, from: b, to: c, rate: 15Mbps, delay: 30ms }
study: [first, second]
access: { rate: 10Mbps, delay: 10ms }
flows:
  - name: big-1
    <<: &ftp { type: tcp, variant: newreno, maxWindow: 20p, start: [0s, 2s], count: 44 }
    packetSize: 1040B
    from: a
    to: b
  - { name: big-2, <<: *ftp, packetSize: 1040B, from: b, to: c }
  - { name: voice, type: voice, count: 6, start: [0s, 2s], from: a, to: c }
  - { name: sensor, type: sensor, count: 6, from: a, to: c }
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
  flows.big-1.count, flows.big-2.count, flows.sensor.count:
    [[44, 44, 6], [41, 41, 12], [38, 38, 18], [35, 35, 24], [32, 32, 30], [29, 29, 36]]
