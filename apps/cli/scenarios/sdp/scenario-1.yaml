# SDP, scenario 1 (Figs. 8 to 11): 40 to 240 flows, of which 5% are calls and 5% sensors.
# Calls and sensors cross two bottlenecks, each of which also carries half of the FTP flows.
name: sdp-scenario-1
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
    <<: &ftp { type: tcp, variant: newreno, maxWindow: 20p, start: [0s, 2s], count: 18 }
    packetSize: 1040B
    from: a
    to: b
  - { name: big-2, <<: *ftp, packetSize: 1040B, from: b, to: c }
  - { name: voice, type: voice, count: 2, start: [0s, 2s], from: a, to: c }
  - { name: sensor, type: sensor, count: 2, from: a, to: c }
compare:
  SDP:
    {
      type: sdp,
      <<: &red { limit: 208kB, minTh: 26kB, maxTh: 78kB, gentle: true, spacing: wait, meanPacketSize: 500B },
    }
  RED: { type: red, byteMode: true, <<: *red }
  drop-tail: { type: droptail, limit: 200p }
  NCQ+: { type: ncq, limit: 200p, share: 0.05, smallSize: 200B, tinySize: 50B }
  RED in packet mode: { type: red, <<: *red }
sweep:
  flows.big-1.count, flows.big-2.count, flows.voice.count, flows.sensor.count:
    [[18, 18, 2, 2], [36, 36, 4, 4], [54, 54, 6, 6], [72, 72, 8, 8], [90, 90, 10, 10], [108, 108, 12, 12]]
