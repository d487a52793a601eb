# Not in Bodin and Schelén's paper, whose text gives no delays: how the round trip changes the result.
name: drop-strategies-round-trips
duration: 40s
warmup: 10s
seeds: 8
points: 1
links:
  # The paper redraws each receiver's link twice a second. Here one delay varies for all; receivers.yaml has the rest.
  - { name: bottleneck, from: r4, to: r3, rate: 10Mbps, delay: 20ms, vary: { every: 500ms, delay: [20ms, 21ms] } }
  # The servers of the reverse traffic, whose own links limit it.
  - { from: c, to: r3, rate: 1Mbps, delay: 2ms, queue: { type: droptail, limit: 20p } }
  - { from: d, to: r3, rate: 1Mbps, delay: 2ms, queue: { type: droptail, limit: 20p } }
access: { rate: 100Mbps, delay: 1ms }
flows:
  # Each of the two servers has a marker with half of the in-profile rate.
  - name: a
    <<: &ftp
      type: tcp
      variant: reno
      packetSize: 1040B
      maxWindow: 20
      initialWindow: 1
      limitedTransmit: false
      start: [0s, 5s]
    count: 8
    from: r4
    to: r3
    marker: { type: tsw, rate: 2.5Mbps }
  - { name: b, <<: *ftp, count: 8, from: r4, to: r3, marker: { type: tsw, rate: 2.5Mbps } }
  - { name: reverse-c, <<: *ftp, count: 2, from: c, to: r4 }
  - { name: reverse-d, <<: *ftp, count: 2, from: d, to: r4 }
compare:
  arrival: &wred
    type: wred
    strategy: arrival
    limit: 1000p
    # In-profile packets are never dropped.
    profiles: [{ minTh: 900p, maxTh: 1000p, maxP: 0.1 }, { minTh: 15p, maxTh: 45p, maxP: 0.1 }]
    weight: 0.002
    spacing: wait # as in ns-2
  last: { <<: *wred, strategy: last } # the paper's "drop-from-queue"
sweep:
  flows.*.variant: [reno, sack]
  compare.*.gentle: [false, true]
  # Round trips of 15, 25, 45 and 85 ms.
  links.bottleneck.delay, links.bottleneck.vary.delay:
    - [5ms, [5ms, 6ms]]
    - [10ms, [10ms, 11ms]]
    - [20ms, [20ms, 21ms]]
    - [40ms, [40ms, 41ms]]
