# Köhler, Menth and Vicari, Fig. 5: one Reno flow at a fixed loss, to set beside `aqm model --loss 0.1,0.01`.
# As the model assumes, the round trip is long and nothing queues.
name: tcp-model-one-connection
duration: 20000s
warmup: 100s
seeds: 16
bottleneck:
  rate: 100Mbps
  delay: 100ms
  queue: { type: droptail, limit: 100p }
  loss: 0.1
flows:
  - name: ftp
    type: tcp
    variant: reno
    packetSize: 1500B
    maxWindow: 6
    initialWindow: 1
    limitedTransmit: false
    recordWindow: true
sweep:
  bottleneck.loss: [0.1, 0.01]
