import { lengths } from '../lengths.js';
import type { Form } from '../paper.js';

const THREE_FLOWS: string = `flows:
  - name: ftp
    type: tcp
    variant: reno
    count: 3
    start: [0s, 1s]
    packetSize: 1500B
    maxWindow: 6
    initialWindow: 1
    limitedTransmit: false
    recordWindow: true`;

export function scenarios({ quick }: Form): Record<'one-connection' | 'three-over-red', string> {
  return {
    'one-connection': `\
# Köhler, Menth and Vicari, Fig. 5: one Reno flow at a fixed loss, to set beside \`aqm model --loss 0.1,0.01\`.
# As the model assumes, the round trip is long and nothing queues.
name: tcp-model-one-connection
${quick ? lengths(1500, 100, 3) : lengths(20_000, 100, 16)}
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
`,

    'three-over-red': `\
# Köhler, Menth and Vicari, Section 4.2, packet by packet, to set beside \`aqm model --p-max 0.1,0.5,1\`.
# The model keeps every packet of a round in the queue, so the path has almost no delay of its own.
name: tcp-model-three-over-red
${quick ? lengths(400, 100, 2) : lengths(4000, 100, 8)}
bottleneck:
  rate: 1Mbps
  delay: 0.1ms
  # A weight of 0.05 for each packet is 0.5 for a round of 13.5 packets, midway between the thresholds.
  queue: { type: red, limit: 100p, minTh: 9p, maxTh: 18p, maxP: 0.5, weight: 0.05, spacing: none }
${THREE_FLOWS}
sweep:
  bottleneck.queue.maxP: [0.1, 0.5, 1]
`,
  };
}

export function starter(): string {
  return `# Three Reno connections over RED, as in the paper's Fig. 7 but packet by packet. aqm model solves the chain itself.
# The path has almost no delay, so the queue holds what the three send in a round. aqm reproduce tcp-model has the full runs.
name: TCP over RED
figure:
  title: 'After Fig. 7: the packets of a round, as the loss function gets steeper'
  measures: [queues.bottleneck.meanQueuePackets]
${lengths(240, 40, 3)}
bottleneck: { rate: 1Mbps, delay: 0.1ms }
${THREE_FLOWS}
compare: # The paper's weight wq is for a round, which is about 13.5 packets.
  wq 0.1: &red { type: red, limit: 100p, minTh: 9p, maxTh: 18p, weight: 0.0078, spacing: none }
  wq 0.3: { <<: *red, weight: 0.026 }
  wq 0.5: { <<: *red, weight: 0.05 }
sweep:
  bottleneck.queue.maxP: [0.05, 0.1, 0.2, 0.4, 0.7, 1]
`;
}
