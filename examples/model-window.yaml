# One Reno flow at a fixed loss, to set beside the model (aqm model --loss 0.1,0.01).
# As the model assumes, the round trip is long and nothing queues.
name: model-window
duration: 20000s
warmup: 100s
bottleneck:
  rate: 100Mbps
  delay: 100ms
  queue: { type: droptail, limit: 100p }
  loss: 0.1
flows:
  - { name: ftp, type: tcp, variant: reno, maxWindow: 6, recordWindow: true }
sweep:
  bottleneck.loss: [0.1, 0.01]
