# What does a busy home line do to the round trip? Pings, first alone and then beside four downloads and four
# uploads, as in Flent's RRUL test. Each direction has a plain buffer behind the router's queue, as a modem has. The
# queue helps only if it is shaped to below the line's rate, so that packets wait in it and not in the modem:
# try cake at 11mbit.
duration: 40s
seeds: 3
stack: linux
links:
  - name: line
    from: isp
    to: home
    rate: 10Mbps
    delay: 10ms
    modem: { limit: 256kB }
    reverse: { modem: { limit: 256kB } }
study: [line, line-reverse]
flows:
  - { name: idle, type: ping, interval: 50ms, from: home, to: isp, stop: 5s }
  - { name: under load, type: ping, interval: 50ms, from: home, to: isp, start: 5s }
  - { name: downloads, type: tcp, count: 4, from: isp, to: home, start: [5s, 5.1s] }
  - { name: uploads, type: tcp, count: 4, from: home, to: isp, start: [5s, 5.1s] }
compare:
  modem-alone: { type: droptail, limit: 1p } # the router holds nothing back
  shaped-fifo: { tc: 'tbf rate 9500kbit burst 3000 limit 64000' }
  cake: { tc: 'cake bandwidth 9500kbit' }
