# What would each tc line have done to recorded traffic?
# The trace is synthetic: a call, and three photos sent at 6 Mbit/s. Put a pcap, pcapng or CSV file of yours in its place.
name: replay-through-tc
duration: 10s
bottleneck: { rate: 3Mbps, delay: 10ms }
flows:
  - { name: recorded, type: trace, file: uplink.csv }
compare:
  pfifo: { tc: 'tc qdisc add dev eth0 root pfifo limit 1000' }
  fq_codel: { tc: 'tc qdisc add dev eth0 root fq_codel limit 1000 target 5ms' }
