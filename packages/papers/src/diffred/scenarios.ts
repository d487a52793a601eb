import { lengths, list } from '../lengths.js';
import type { Form } from '../paper.js';

export type Name = 'share' | 'buffer' | 'load' | 'variance-time';

/** Independent copies of the background, and of its control, in the scenario `variance-time`. */
export const COPIES: readonly number[] = [1, 2, 3, 4, 5];

/** How drops are spaced, in DiffRED and in the RED that it is compared with. */
export interface Values {
  readonly spacing: 'wait' | 'none';
  readonly sharedCount: boolean;
  readonly redSpacing: 'wait' | 'none';
}

const WEB: string = `type: onoff
    count: 16
    rate: 256kbps
    packetSize: 560B
    on: { dist: pareto, mean: 350ms, shape: 1.9 }
    off: { dist: pareto, mean: 700ms, shape: 1.9 }
    jitter: 0.05
    start: [0s, 1s]`;

const DNS: string = `type: onoff
    count: 5
    rate: 32kbps # the middle of the paper's 30 to 34
    packetSize: 128B
    on: { dist: exponential, mean: 128ms }
    off: { dist: exponential, mean: 128ms }
    jitter: 0.05
    start: [0s, 1s]`;

const NETWORK: string = `bottleneck: { rate: 1920kbps, delay: 1ms }
access: { rate: 10Mbps, delay: 1ms }
flows: # Table I
  - name: web
    ${WEB}
  - name: dns
    ${DNS}
  - name: voice
    type: onoff
    count: 13
    rate: 83.2kbps
    packetSize: 208B
    on: { dist: exponential, mean: 360ms }
    off: { dist: exponential, mean: 640ms }
    jitter: 0.05
    start: [0s, 1s]
    importance: [1, -1]`;

const COUNTS: string = 'flows.web.count, flows.dns.count, flows.voice.count';
const MIXES: readonly number[][] = [
  [20, 7, 1],
  [19, 7, 3],
  [18, 7, 6],
  [16, 5, 13],
  [14, 4, 19],
  [12, 4, 25],
  [9, 3, 32],
];
const FEW_MIXES: readonly number[][] = [MIXES[0], MIXES[3], MIXES[6]];

function queues({ spacing, sharedCount, redSpacing }: Values): { red: string; both: string } {
  const red = `compare:
  # The paper's RED is ns-2's, which by default spaces its drops as "wait" does.
  RED: &red { type: red, limit: 21p, minTh: 5p, maxTh: 15p, maxP: 0.1, weight: 0.002, meanPacketSize: 500B, spacing: ${redSpacing} }`;
  const both = `${red}
  DiffRED: &diffred { <<: *red, type: diffred, spacing: ${spacing}, sharedCount: ${sharedCount}, correctAverage: false }`;
  return { red, both };
}

export function scenarios({ quick, long }: Form, values: Values): Record<Name, string> {
  const { red, both } = queues(values);
  const copies = COPIES.slice(1).flatMap((copy) =>
    ['web', 'dns', 'control'].map((kind) => `  - { <<: *${kind}, name: ${kind}-${copy} }`),
  );
  return {
    share: `# DiffRED, Figs. 6 to 9: voice takes a growing share of a load of about 0.95.
name: diffred-share
${quick ? lengths(60, 10, 2) : lengths(long ? 10_100 : 1600, 100, 5)}
${NETWORK}
${both}
  no subsampling: { <<: *diffred, subsample: false }
  # Options that are not in the paper, with the library's defaults.
  gentle: &own { <<: *red, type: diffred, spacing: none, gentle: true }
  pushOut: { <<: *own, gentle: false, pushOut: true }
  gentle and pushOut: { <<: *own, pushOut: true }
sweep:
  # The first and last mixes are the paper's. The others keep its load, and about three web flows for each DNS flow.
  ${COUNTS}: ${list(quick ? FEW_MIXES : MIXES)}
`,
    buffer: `# Not in the DiffRED paper: how much of the consecutive loss of voice comes from a full buffer, which ignores marks.
name: diffred-buffer
${quick ? lengths(90, 10, 1) : lengths(700, 100, 4)}
${NETWORK}
${both}
  gentle: { <<: *diffred, gentle: true }
sweep:
  ${COUNTS}: ${list(FEW_MIXES)}
  bottleneck.queue.limit: [21p, 100p]
`,
    load: `# DiffRED, Fig. 2: the conditional against the unconditional loss of voice, as the background load grows.
name: diffred-load
${quick ? lengths(30, 10, 2) : lengths(long ? 10_100 : 700, 100, 5)}
${NETWORK.replace(/\n +importance.*/, '')}
${red}
  drop-tail: { type: droptail, limit: 21p }
sweep:
  # Loads from 0.8 to 4.
  flows.web.count, flows.dns.count: [[12, 4], [15, 5], [18, 6], [21, 7], [27, 9], [36, 12], [54, 18], [81, 27]]
`,
    'variance-time': `# DiffRED, appendix: is the background traffic long-range dependent? Only what the sources send is used, so the link
# is wide. Five independent copies of the background give an interval.
name: diffred-variance-time
duration: ${quick ? 1500 : long ? 50_000 : 25_000}s
points: ${quick ? 300 : long ? 10_000 : 5000}
bottleneck: { rate: 1Gbps, delay: 1ms, queue: { type: droptail, limit: 1000p } }
flows:
  - &web
    name: web-1
    ${WEB}
  - &dns
    name: dns-1
    ${DNS}
  # For comparison: the same bursts without heavy tails.
  - &control { <<: *web, name: control-1, on: { dist: exponential, mean: 350ms }, off: { dist: exponential, mean: 700ms } }
${copies.join('\n')}
`,
  };
}

export function starter(values: Values): string {
  return `# Calls mark every second packet as important, so that DiffRED can spare it. Do they lose fewer packets in a row?
# As in the paper's Fig. 8, calls take a growing share of a load of about 0.95. The options gentle and pushOut are aqm's own.
# aqm reproduce diffred has the full runs.
name: DiffRED
figure:
  title: 'Fig. 8: how often a call that loses a packet also loses the next'
  measures: [groups.voice.conditionalLossRate]
${lengths(210, 10, 1)}
${NETWORK}
${queues(values).both}
  no subsampling: { <<: *diffred, subsample: false }
  gentle and pushOut: { <<: *red, type: diffred, spacing: none, gentle: true, pushOut: true }
sweep:
  ${COUNTS}: ${list(MIXES)}
`;
}
