# A customer with two downloads has paid for 5 Mbit/s, and competes with twelve others. A marker puts what is beyond each
# profile at precedence 1. A policy under CoDel or PIE is aqm's own combination, and is not in the paper on WRED.
name: drop-by-precedence
duration: 70s
warmup: 10s
seeds: 3
bottleneck: { rate: 10Mbps, delay: 20ms }
flows:
  - { name: customer, type: tcp, variant: cubic, count: 2, start: [0s, 2s], marker: { type: tsw, rate: 5Mbps } }
  - { name: others, type: tcp, variant: cubic, count: 12, start: [0s, 2s], precedence: 1 }
compare:
  codel: { type: codel, limit: 1000p }
  codel-by-precedence: { type: codel, limit: 1000p, policy: precedence }
  pie: { type: pie, limit: 1000p }
  pie-by-precedence: { type: pie, limit: 1000p, policy: precedence }
