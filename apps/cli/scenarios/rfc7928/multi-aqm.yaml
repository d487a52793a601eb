# RFC 7928, section 10.2: the same discipline at routers L and M, under mild congestion.
# Senders A cross both and senders B only the second. Both have a round trip of 100 ms.
# The first link has just A's share of the second, so that both queues act.
name: rfc7928-multi-aqm
duration: 120s
warmup: 20s
seeds: 5
links:
  - { name: first, from: l, to: m, rate: 6Mbps, delay: 24ms, queue: { type: droptail, limit: 100p } }
  - { name: second, from: m, to: r, rate: 12Mbps, delay: 24ms, queue: { type: droptail, limit: 100p } }
study: [second, first]
access: { rate: 1Gbps, delay: 1ms }
flows:
  - &bulk { name: a, from: l, to: r, count: 4, type: tcp, variant: sack, initialWindow: 3, start: [0s, 5s] }
  - { <<: *bulk, name: b, from: m, accessDelay: 13ms }
