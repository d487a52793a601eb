import { lengths, list } from '../lengths.js';
import type { Form } from '../paper.js';
import { HALF_LINK } from './readings.js';

export type Name =
  'rates' | 'half-link' | 'queues' | 'markers' | 'victims' | 'round-trips' | 'receivers' | 'variations';

export interface Values {
  /** Of the bottleneck, in ms. */
  readonly delay: number;
  /** Of each reverse link, in Mbit/s. */
  readonly reverse: number;
  /** Whether SACK's window grows as it leaves a recovery, which ns-2's does not. */
  readonly sackGrows: boolean;
  readonly spacing: 'wait' | 'uniform' | 'none';
  readonly sharedCount: boolean;
}

/** The access links and the mean of the varying part, both ways, in ms. */
export const OTHER_DELAYS: number = 5;

const TCP: string =
  'type: tcp, variant: reno, packetSize: 1040B, maxWindow: 20, initialWindow: 1, limitedTransmit: false, start: [0s, 5s]';
const MARKER: string = 'marker: { type: tsw, rate: 2.5Mbps }';

/** What each variation changes. The first changes nothing. */
export const VARIATIONS: Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>> = {
  'as judged': {
    'compare.*.weight': 0.002,
    'flows.*.packetSize': '1040B',
    'flows.*.minRto': '200ms',
    'flows.*.delayedAck': false,
  },
  'a weight of 0.0005': { 'compare.*.weight': 0.0005 },
  'a weight of 0.01': { 'compare.*.weight': 0.01 },
  'packets of 540 B': { 'flows.*.packetSize': '540B' },
  'packets of 290 B': { 'flows.*.packetSize': '290B' },
  'timeouts from 1 s': { 'flows.*.minRto': '1s' },
  'delayed ACKs': { 'flows.*.delayedAck': true },
};

function reverseLinks(mbps: number): string {
  return `  # The servers of the reverse traffic, whose own links limit it.
  - { name: c, from: c, to: r3, rate: ${mbps}Mbps, delay: 2ms, queue: { type: droptail, limit: 20p } }
  - { name: d, from: d, to: r3, rate: ${mbps}Mbps, delay: 2ms, queue: { type: droptail, limit: 20p } }`;
}

const REVERSE_FLOWS: string = `  - { name: reverse-c, <<: *ftp, count: 2, from: c, to: r4 }
  - { name: reverse-d, <<: *ftp, count: 2, from: d, to: r4 }`;

function oneDelay({ delay: ms, reverse }: Values): string {
  return `links:
  # The paper redraws each receiver's link twice a second. Here one delay varies for all; receivers.yaml has the rest.
  - { name: bottleneck, from: r4, to: r3, rate: 10Mbps, delay: ${ms}ms, vary: { every: 500ms, delay: [${ms}ms, ${ms + 1}ms] } }
${reverseLinks(reverse)}
access: { rate: 100Mbps, delay: 1ms }
flows:
  # Each of the two servers has a marker with half of the in-profile rate.
  - name: a
    <<: &ftp { ${TCP} }
    count: 8
    from: r4
    to: r3
    ${MARKER}
  - { name: b, <<: *ftp, count: 8, from: r4, to: r3, ${MARKER} }
${REVERSE_FLOWS}`;
}

function eightLinks({ delay, reverse }: Values): string {
  const hosts = [1, 2, 3, 4, 5, 6, 7, 8];
  const flows = ['a', 'b'].flatMap((server) =>
    hosts.map((host) => `name: ${server}${host}, from: ${server}, to: h${host}`),
  );
  return `links:
  - { name: bottleneck, from: r4, to: r3, rate: 10Mbps, delay: ${delay}ms }
  # The two servers, each with a marker that takes half of the in-profile rate.
  - { name: a, from: a, to: r4, rate: 100Mbps, delay: 2ms, ${MARKER} }
  - { name: b, from: b, to: r4, rate: 100Mbps, delay: 2ms, ${MARKER} }
  # The receivers' links change twice a second, which keeps the connections out of step.
  - &receiver { from: r3, to: h1, rate: 30Mbps, delay: 0.5ms, vary: { every: 500ms, rate: [20Mbps, 40Mbps], delay: [0.1ms, 1ms] } }
${hosts
  .slice(1)
  .map((host) => `  - { <<: *receiver, to: h${host} }`)
  .join('\n')}
${reverseLinks(reverse)}
flows:
${flows.map((flow, index) => `  - { ${flow}, <<: ${index === 0 ? `&ftp { ${TCP} }` : '*ftp'} }`).join('\n')}
${REVERSE_FLOWS}`;
}

function queues({ spacing, sharedCount }: Values, others: readonly string[] = ['arrival']): string {
  const own = (name: string): string => `strategy: ${name}${name === 'arrival' ? `, sharedCount: ${sharedCount}` : ''}`;
  return `compare: # "last" is the paper's drop-from-queue
  last: &wred
    type: wred
    strategy: last
    limit: 1000p
    # In-profile packets are never dropped.
    profiles: [{ minTh: 900p, maxTh: 1000p, maxP: 0.1 }, { minTh: 15p, maxTh: 45p, maxP: 0.1 }]
    weight: 0.002
    spacing: ${spacing}${others.map((name) => `\n  ${name}: { <<: *wred, ${own(name)} }`).join('')}`;
}

function atRates(rates: readonly number[], owner: string = 'flows'): string {
  const halves = rates.map((rate) => [`${rate / 2}Mbps`, `${rate / 2}Mbps`]);
  return `  ${owner}.a.marker.rate, ${owner}.b.marker.rate: ${list(halves)}`;
}

export function scenarios({ quick, long }: Form, values: Values): Record<Name, string> {
  const run = (seeds: number, seed?: number): string =>
    `${quick ? lengths(12, 6, 1, seed) : lengths(long ? 130 : 40, 10, seeds, seed)}\npoints: 1`;
  const rates = quick ? [0.2, HALF_LINK, 6.8, 9.2] : Array.from({ length: 16 }, (_, step) => (2 + 6 * step) / 10);
  const someRates = atRates(quick ? [HALF_LINK] : [2.6, HALF_LINK, 7.4]);
  const [base, ...changes] = Object.values(VARIATIONS);
  const delays = (quick ? [20] : [5, 10, 20, 40]).map((ms) => [`${ms}ms`, [`${ms}ms`, `${ms + 1}ms`]]);
  const reverses = (quick ? [1] : [1, 3, 5]).map((mbps) => [`${mbps}Mbps`, `${mbps}Mbps`]);
  const text = (name: Name, about: string, ...parts: string[]): [Name, string] => [
    name,
    `# Bodin and Schelén, ${about}\nname: drop-strategies-${name}\n${parts.join('\n')}\n`,
  ];
  const settings = `sweep:
  flows.*.variant, flows.*.growAfterRecovery: [[reno, true], [sack, ${values.sackGrows}]]
  compare.*.gentle: [false, true]`;
  const usual = `${oneDelay(values)}\n${queues(values)}\n${settings}`;
  const withReceivers = `${eightLinks(values)}\n${queues(values)}\n${settings}`;
  return Object.fromEntries([
    text(
      'rates',
      'section 3: loss and throughput as the in-profile rate grows from 0.2 to 9.2 Mbit/s.',
      ...(long ? [run(32), withReceivers, atRates(rates, 'links')] : [run(12), usual, atRates(rates)]),
    ),
    text(
      'half-link',
      'section 3: the queue, with half of the link in profile.',
      ...(long ? [run(32), withReceivers] : [run(24), usual]),
    ),
    text(
      'queues',
      'Figs. 6, 9, 12 and 15: the queue over time, with half of the link in profile.',
      quick ? `${lengths(26, 6, 1)}\npoints: 400` : `${lengths(490, 10, 1)}\npoints: 9600`,
      long ? withReceivers : usual,
    ),
    text(
      'markers',
      'footnote 6: a token bucket and CAR in place of the time sliding window.',
      run(6),
      usual,
      `  flows.a.marker, flows.b.marker:
    - [&bucket { type: token-bucket, rate: 2.5Mbps, burst: 64kB }, *bucket]
    - [&car { type: car, rate: 2.5Mbps, burst: 64kB, extendedBurst: 128kB }, *car]`,
      someRates,
    ),
    text(
      'victims',
      'section 2.2: the first or a random out-of-profile packet, which the paper names but leaves out.',
      ...[run(3), oneDelay(values), queues(values, ['first', 'random']), settings, someRates],
    ),
    text(
      'round-trips',
      'calibration: the round trip and the reverse load, which the text does not give.',
      run(3, 1),
      usual,
      `  links.bottleneck.delay, links.bottleneck.vary.delay: ${list(delays)}`,
      `  links.c.rate, links.d.rate: ${list(reverses)}`,
    ),
    text(
      'receivers',
      'section 3.1, with a link for each receiver and half of the bottleneck in profile.',
      run(4),
      withReceivers,
    ),
    text(
      'variations',
      'other values of what the text does not give, one at a time.',
      run(3),
      usual,
      `  ${Object.keys(base).join(', ')}:`,
      ...[base, ...changes.slice(0, quick ? 1 : undefined)].map(
        (change) => `    - ${list(Object.values({ ...base, ...change }))}`,
      ),
    ),
  ]) as Record<Name, string>;
}

export function starter(values: Values): string {
  return `# WRED may drop only the packet that arrives (arrival), or the last out-of-profile one in the queue (last).
# Which is steadier, and loses less? Precedence 1 is out of profile.
# As in the paper's Figs. 4 and 5, the in-profile rate grows. aqm reproduce drop-strategies has the full runs.
name: Drop strategies
figure:
  title: 'After Figs. 4 to 6: Reno under standard WRED, as each of two servers gets more in profile'
  measures:
    - queues.bottleneck.lossRate
    - queues.bottleneck.precedences.1.lossRate
    - queues.bottleneck.utilization
    - queues.bottleneck.stdQueuePackets
${lengths(45, 5, 1)}
${oneDelay(values).replace('; receivers.yaml has the rest', '')}
${queues(values)}
sweep:
${atRates([0.2, 2, 3.8, 5.6, 7.4, 9.2])}
`;
}
