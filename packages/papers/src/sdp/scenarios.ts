import type { SdpScaling } from '@aqm/sdp';
import { lengths, list } from '../lengths.js';
import type { Form } from '../paper.js';

export type Name = `scenario-${1 | 2 | 3 | 4 | 5}` | 'fixed-data' | 'wide-window' | 'fixed-time' | 'round-trips';

export const PLAIN_RED: string = 'RED in packet mode';
/** The access links under the chosen reading, both ways, in ms. */
export const OTHER_DELAYS: number = 4;

export interface Values {
  readonly scales: SdpScaling;
  /** Of each bottleneck and each access link, in ms. */
  readonly delays: readonly [number, number];
  /** NCQ+'s, and what it counts. */
  readonly share: number;
  readonly shareOf: 'packets' | 'bytes';
}

const RED: string = 'limit: 208kB, minTh: 26kB, maxTh: 78kB, gentle: true, spacing: wait, meanPacketSize: 500B';

function queuesOf({ scales, share, shareOf }: Values): Record<string, string> {
  return {
    SDP: `type: sdp, scales: ${scales}, ${RED}`,
    RED: `type: red, byteMode: true, ${RED}`,
    'drop-tail': 'type: droptail, limit: 200p',
    'NCQ+': `type: ncq, limit: 200p, alpha: 0.1, smallSize: 200B, tinySize: 50B, share: ${share}, shareOf: ${shareOf}`,
    [PLAIN_RED]: `type: red, ${RED}`,
  };
}

const FOUR: readonly string[] = ['SDP', 'RED', 'drop-tail', 'NCQ+'];

/** The jitter is the time of three big packets on the link. With less, phase effects move drop-tail's loss of voice. */
const FTP: string = '&ftp { type: tcp, variant: newreno, maxWindow: 20p, sendJitter: 1.7ms, start: [0s, 2s] }';

function dumbbell({ delays: [link, access] }: Values): string {
  return `bottleneck: { rate: 15Mbps, delay: ${link}ms }
access: { rate: 10Mbps, delay: ${access}ms }
flows:
  - { name: big, count: 90, packetSize: 1040B, <<: ${FTP} }
  - { name: small, count: 10, packetSize: 140B, <<: *ftp }`;
}

function crossTraffic({ delays: [link, access] }: Values, wireless: boolean = false): string {
  const phones = '\n  - { name: wireless, from: phones, to: a, rate: 11Mbps, delay: 1ms, loss: 0.01 }';
  const small = `
  - { name: small-1, packetSize: 540B, from: a, to: b, <<: *ftp }
  - { name: small-2, packetSize: 540B, from: b, to: c, <<: *ftp }`;
  return `# Calls and sensors cross two bottlenecks, each of which also carries half of the FTP flows.
links:
  - { name: first, from: a, to: b, rate: 15Mbps, delay: ${link}ms }
  - { name: second, from: b, to: c, rate: 15Mbps, delay: ${link}ms }${wireless ? phones : ''}
study: [first, second]
access: { rate: 10Mbps, delay: ${access}ms }
flows:
  - { name: big-1, packetSize: 1040B, from: a, to: b, <<: ${FTP} }
  - { name: big-2, packetSize: 1040B, from: b, to: c, <<: *ftp }${wireless ? small : ''}
  - { name: voice, type: voice, count: 6, start: [0s, 2s], from: ${wireless ? 'phones' : 'a'}, to: c }
  - { name: sensor, type: sensor, count: 6, from: a, to: c }`;
}

function counts(groups: string, rows: readonly (readonly number[])[]): string {
  return `  ${groups.replace(/[\w-]+/g, 'flows.$&.count')}: ${list(rows)}`;
}

export function scenarios({ quick }: Form, values: Values): Record<Name, string> {
  const queues = queuesOf(values);
  const compare = (...names: string[]): string =>
    `compare:\n${names.map((name) => `  ${name}: { ${queues[name]} }`).join('\n')}\nsweep:`;
  const run = (seeds: number, seed?: number): string => (quick ? lengths(7, 4, 1, seed) : lengths(50, 10, seeds, seed));
  const steps = (row: (step: number) => number[]): number[][] => (quick ? [1, 6] : [1, 2, 3, 4, 5, 6]).map(row);
  const shares = (...percents: number[]): string =>
    `  flows.small.packetSize: [140B, 540B]\n${counts(
      'big, small',
      percents.map((small) => [100 - small, small]),
    )}`;
  const text = (name: Name, about: string, ...parts: string[]): [Name, string] => [
    name,
    `# SDP, ${about}\nname: sdp-${name}\n${parts.join('\n')}\n`,
  ];
  const size = `  flows.*.size: [${quick ? 100 : 5000}kB]`;
  const growing = steps((step) => [47 - 3 * step, 47 - 3 * step, 6 * step]);
  return Object.fromEntries([
    text(
      'scenario-1',
      'scenario 1 (Figs. 8 to 11): 40 to 240 flows, of which 5% are calls and 5% sensors.',
      ...[run(5), crossTraffic(values), compare(...FOUR, PLAIN_RED)],
      counts(
        'big-1, big-2, voice, sensor',
        steps((step) => [18 * step, 18 * step, 2 * step, 2 * step]),
      ),
    ),
    text(
      'scenario-2',
      'scenario 2 (Figs. 12 to 15): 100 flows, of which 6 are sensors and 6 to 36 calls.',
      ...[run(4), crossTraffic(values), compare(...FOUR), counts('big-1, big-2, voice', growing)],
    ),
    text(
      'scenario-3',
      'scenario 3 (Figs. 16 to 18): 100 flows, of which 6 are calls and 6 to 36 sensors.',
      ...[run(4), crossTraffic(values), compare(...FOUR), counts('big-1, big-2, sensor', growing)],
    ),
    text(
      'scenario-4',
      'scenario 4 (Figs. 19 to 22): 40% big FTP, 40% small FTP, 10% calls over a lossy hop and 10% sensors.',
      ...[run(4), crossTraffic(values, true), compare(...FOUR)],
      counts(
        'big-1, big-2, small-1, small-2, voice, sensor',
        steps((step) => [8, 8, 8, 8, 4, 4].map((count) => count * step)),
      ),
    ),
    text(
      'scenario-5',
      'scenario 5 (Fig. 23): 100 to 500 FTP flows, of which 10% send 100 B in a packet.',
      ...[run(5), dumbbell(values), compare('SDP', 'RED')],
      counts(
        'big, small',
        (quick ? [1, 5] : [1, 2, 3, 4, 5]).map((step) => [90 * step, 10 * step]),
      ),
    ),
    text(
      'fixed-data',
      'section IX-A (Figs. 25 to 28): 100 flows send 5 MB each, and some of them fragment it.',
      ...[lengths(3000, 0, quick ? 1 : 2), dumbbell(values), compare('SDP', 'RED')],
      size,
      quick ? shares(0, 10, 70) : shares(0, 10, 40, 70, 90),
    ),
    text(
      'wide-window',
      'section IX-A again, with a window of 200 packets, so that fragments may carry as much as 20 whole packets.',
      ...[
        lengths(3000, 0, quick ? 1 : 2),
        dumbbell(values),
        compare('SDP'),
        size,
        '  flows.small.maxWindow: [200p]',
        shares(0, 10, 70).replace(', 540B', ''),
      ],
    ),
    text(
      'fixed-time',
      'section IX-B (Figs. 29 to 38): 100 endless flows, some of which use small packets.',
      ...[run(4), dumbbell(values), compare(...FOUR), quick ? shares(10, 90) : shares(10, 30, 50, 70, 90)],
    ),
    text(
      'round-trips',
      'calibration: the round trip, which the text does not give, with half of the flows small.',
      ...[run(3, 1), dumbbell(values), compare('SDP', 'RED'), shares(50)],
      `  bottleneck.delay: ${quick ? '[3ms, 48ms]' : '[3ms, 8ms, 23ms, 48ms]'}`,
    ),
  ]) as Record<Name, string>;
}

export function starter(values: Values): string {
  const queues = queuesOf(values);
  const rows = [2, 3, 4, 5, 6].map((step) => [18 * step, 18 * step, 4 * step]);
  return `# SDP drops small packets less often, and needs no labels. Do calls keep their quality as the flows grow?
# This is the paper's scenario 1, with more calls in place of its sensors, which lose too few packets for so short a run.
# Calls lose nothing only with scales: curve, which is one reading of the paper. aqm reproduce sdp has the others.
name: Size-oriented dropping
figure:
  title: 'After Figs. 8 and 11: calls and downloads as the flows grow'
  measures: [groups.voice.voice.rFactor, groups.voice.lossRate, groups.big-1.goodputBps]
${lengths(30, 5, 1)}
${crossTraffic(values)
  .replace(' and sensors', '')
  .replace(/\n.*name: sensor.*/, '')}
compare:
${FOUR.map((name) => `  ${name}: { ${queues[name]} }`).join('\n')}
sweep:
${counts('big-1, big-2, voice', rows)}
`;
}
