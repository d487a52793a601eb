# SDP, scenario 4 (Figs. 19 to 22): 40% big FTP, 40% small FTP, 10% calls over a lossy hop and 10% sensors.
# Calls and sensors cross two bottlenecks, each of which also carries half of the FTP flows.
name: sdp-scenario-4
duration: 70s
warmup: 10s
seeds: 5
links:
  - { name: first, from: a, to: b, rate: 15Mbps, delay: 30ms }
  - { name: second, from: b, to: c, rate: 15Mbps, delay: 30ms }
  - { name: wireless, from: phones, to: a, rate: 11Mbps, delay: 1ms, loss: 0.01 }
study: [first, second]
access: { rate: 10Mbps, delay: 10ms }
flows:
  - name: big-1
    <<: &ftp { type: tcp, variant: newreno, maxWindow: 20p, start: [0s, 2s], count: 8 }
    packetSize: 1040B
    from: a
    to: b
  - { name: big-2, <<: *ftp, packetSize: 1040B, from: b, to: c }
  - { name: small-1, <<: *ftp, packetSize: 540B, from: a, to: b }
  - { name: small-2, <<: *ftp, packetSize: 540B, from: b, to: c }
  - { name: voice, type: voice, count: 4, start: [0s, 2s], from: phones, to: c }
  - { name: sensor, type: sensor, count: 4, from: a, to: c }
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
  flows.big-1.count, flows.big-2.count, flows.small-1.count, flows.small-2.count, flows.voice.count, flows.sensor.count:
    [
      [8, 8, 8, 8, 4, 4],
      [16, 16, 16, 16, 8, 8],
      [24, 24, 24, 24, 12, 12],
      [32, 32, 32, 32, 16, 16],
      [40, 40, 40, 40, 20, 20],
      [48, 48, 48, 48, 24, 24],
    ]
