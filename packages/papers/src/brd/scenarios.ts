import { lengths, list } from '../lengths.js';
import type { Form } from '../paper.js';

export type Name = 'scenario-1' | 'steps' | 'spikes' | 'scenario-2' | 'tables' | 'buffers';

export interface Values {
  /** The packets that each of the priority queue's three classes may hold. The other queues hold as many in all. */
  readonly classLimit: number;
  /** The connections of a page. */
  readonly parallel: number;
  /** Of each stream, in kbit/s. */
  readonly videoRate: number;
  /** Whether the transfers of Tables 1 and 2 meet the extra video from start to end. */
  readonly steadyVideo: boolean;
  /** Whether the worst patterns of section 4.2 may burst within a period. */
  readonly bursts: boolean;
}

/** The columns of Tables 1 and 2. */
const REQUESTS: Readonly<Record<string, string>> = {
  'checkout-1': 'type: web, size: 13132B, objects: { count: 4, size: 8402B }',
  'cnn-1': 'type: web, size: 67590B, objects: { count: 70, size: 2233B }',
  'amazon-3': 'type: web, size: 109992B, objects: { count: 62, size: 8456B }',
  'cnn-3': 'type: web, size: 67590B, objects: { count: 70, size: 2233B }',
  '1MB': 'type: transfers, size: 1MB',
  '500kB': 'type: transfers, size: 500kB',
  '100kB': 'type: transfers, size: 100kB',
};

/** Of Scenario 2. */
const MIX_BOUNDS: string = '[0.01, 0.1]';

function bounded({ classLimit }: Values, lossBounds: string = '[0.1, 0.2]'): string {
  return `limit: ${3 * classLimit}p, lossBounds: ${lossBounds}`;
}

function cbr(level: number, mbps: number, changes: readonly (readonly [number, number])[] = []): string {
  const schedule = changes
    .map(([at, rate]) => `\n      - { at: ${at}s, rate: ${Number(rate.toFixed(2))}Mbps }`)
    .join('');
  return `  - name: class-${level + 1}
    <<: { type: cbr, class: ${level}, packetSize: 210B, jitter: 0.05, rate: ${mbps}Mbps }${schedule && `\n    schedule:${schedule}`}`;
}

/** From 800 s the rate and a fifth of it take turns. */
function turns(mbps: number): [number, number][] {
  return Array.from({ length: 8 }, (_, turn) => [800 + 25 * turn, turn % 2 ? mbps / 5 : mbps]);
}

function scenario1(quick: boolean, values: Values): string {
  const limit = `${3 * values.classLimit}p`;
  // Packets, intervals and steps 25 times as long leave the same number of packets in each.
  const rows = quick
    ? [
        ['5250B', '25ms', limit],
        ['5250B', '25ms', '4500p'],
      ]
    : [
        ['210B', '1ms', limit],
        ['210B', '1ms', '4500p'],
        ['1000B', '1ms', limit],
        ['1000B', '10ms', limit],
      ];
  return `# BRD, Scenario 1 (Figs. 3 to 6): three constant-rate classes whose rates change every 200 s.
# The paper counts classes from 1, and \`class\` counts from 0.
name: brd-scenario-1
duration: 1000s
points: ${quick ? 40 : 1000}
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
${cbr(0, 3, turns(3))}
${cbr(1, 6, [[400, 9.5], [600, 6], ...turns(7)])}
${cbr(2, 1.47, [[200, 2.77], ...turns(10)])}
compare:
  BRD: { type: brd, ${bounded(values)}, alpha: 0.125 }
  JoBS: { type: jobs, ${bounded(values)} }
  PractQoS: { type: practqos, ${bounded(values)} }
  BRD with rate limits: { type: brd, ${bounded(values)}, alpha: 0.125, rateLimits: [3Mbps, 6Mbps] }
sweep:
  # What counts is the number of packets in an interval. The first line is judged against the paper.
  flows.*.packetSize, compare.BRD.interval, compare.BRD with rate limits.interval, compare.BRD.limit:
${rows.map(([size, interval, room]) => `    - ${list([size, interval, interval, room])}`).join('\n')}
`;
}

function scenario2(
  values: Values,
  name: Name,
  about: string,
  run: string,
  video: string,
  requests: readonly string[],
  rest: string,
): string {
  const request = (group: string): string => {
    const [level, gap] = group.endsWith('-1') ? [0, 10] : [2, 50];
    const parallel = REQUESTS[group].includes('web') ? `, parallel: ${values.parallel}` : '';
    return `  - { name: ${group}, ${REQUESTS[group]}${parallel}, class: ${level},
      gap: { dist: exponential, mean: ${gap}s }, overlap: true, start: [0s, ${gap}s], stop: 800s, <<: *tcp }\n`;
  };
  return `# BRD, ${about}
# The paper counts classes from 1, and \`class\` counts from 0.
name: brd-${name}
${run}
bottleneck: { rate: 10Mbps, delay: 73ms }
access: { rate: 10Mbps, delay: 1ms }
flows:
  - name: ftp
    <<: &tcp { variant: newreno, packetSize: 1040B, maxWindow: 20p, minRto: 1s }
    type: tcp
    class: 2
    count: 50
    start: [0s, 5s]
  - name: short-tcp
    <<: *tcp
    type: onoff-tcp
    class: 0
    count: 50
    start: [0s, 5s]
    rate: 50kbps
    on: { dist: exponential, mean: 15s }
    off: { dist: exponential, mean: 1s }
  # To use a real film, replace \`rate\` with \`file\` and \`loop: true\`.
  - { name: video, type: video, class: 1, count: 5, rate: ${values.videoRate}kbps, start: [0s, 1s] }
  - { name: more-video, type: video, class: 1, count: 5, rate: ${values.videoRate}kbps, ${video} }
  # Requests stop at 800 s, so that the slow ones finish and are counted.
${requests.map(request).join('')}compare:
  BRD: { type: brd, ${bounded(values, MIX_BOUNDS)}, alpha: 0.125, interval: 1ms }
  priority: { type: priority, limit: ${3 * values.classLimit}p, classLimit: ${values.classLimit}p }
${rest}
`;
}

/** A sweep that runs each group alone, or in the quick form all at once. */
function eachAlone(groups: readonly string[], quick: boolean): string {
  const rows = groups.map((alone) => groups.map((group) => Number(group === alone)));
  return quick ? '' : `sweep:\n  ${groups.map((group) => `flows.${group}.count`).join(', ')}:\n    ${list(rows)}`;
}

export function scenarios({ quick = false }: Form, values: Values): Record<Name, string> {
  const surge = 'start: [200s, 201s], stop: 600s';
  const columns = Object.keys(REQUESTS);
  const changed = (label: string, alpha: number, interval: string): string =>
    `  α ${alpha}, Δt ${label}: { type: brd, ${bounded(values)}, alpha: ${alpha}, interval: ${interval} }`;
  return {
    'scenario-1': scenario1(quick, values),
    steps: `# BRD, Fig. 7: how soon each choice of α and Δt follows the first three changes of rate in Scenario 1.
name: brd-steps
duration: ${quick ? 116 : 140}s
warmup: 30s # the slowest estimate starts from 0
points: ${quick ? 86 : 110}
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
${[
  cbr(0, 3),
  cbr(1, 6, [
    [80, 9.5],
    [110, 6],
  ]),
  cbr(2, 1.47, [[50, 2.77]]),
].join('\n')}
compare:
${[changed('1 ms', 0.125, '1ms'), changed('1 s', 0.125, '1s'), changed('1 ms', 0.9, '1ms')].join('\n')}
`,
    spikes: `# BRD, Fig. 7: a spike in class 1 during the first phase of Scenario 1.
# A spike holds only a few packets, so it is repeated every 100 ms and the responses are averaged.
name: brd-spikes
duration: ${quick ? 12 : 28}s
warmup: 8s
points: ${quick ? 2000 : 10_000}
bottleneck: { rate: 10Mbps, delay: 1ms }
flows:
${[cbr(0, 3), cbr(1, 6), cbr(2, 1.47)].join('\n')}
  - { name: spike, type: onoff, class: 0, packetSize: 210B, rate: 6.72Mbps, on: 2ms, off: 98ms, start: 20ms }
compare:
${[changed('1 ms', 0.125, '1ms'), changed('1 ms', 0.9, '1ms')].join('\n')}
`,
    'scenario-2': scenario2(
      values,
      'scenario-2',
      'Scenario 2 (Figs. 8 to 11): short TCP, video and FTP, with twice the video from 200 to 600 s.',
      quick ? lengths(50, 20, 1) : lengths(600, 200, 4),
      quick ? 'start: [10s, 11s]' : surge,
      ['checkout-1', 'cnn-3'],
      `  JoBS: { type: jobs, ${bounded(values, MIX_BOUNDS)} }
  PractQoS: { type: practqos, ${bounded(values, MIX_BOUNDS)} }${
    quick
      ? ''
      : `
  # Not in the paper.
  BRD with default interval: { type: brd, ${bounded(values, MIX_BOUNDS)} }
  BRD with pushOut: { type: brd, ${bounded(values, MIX_BOUNDS)}, pushOut: true }`
  }`,
    ),
    tables: scenario2(
      values,
      'tables',
      'Tables 1 and 2: the time that each page or file takes in Scenario 2.',
      lengths(values.steadyVideo && !quick ? 1300 : 1000, 0, quick ? 1 : 6),
      values.steadyVideo ? 'start: [0s, 1s]' : surge,
      columns,
      eachAlone(columns, quick),
    ),
    buffers: scenario2(
      values,
      'buffers',
      'calibration: the buffer, which the text does not give, by the checkout page of Table 1.',
      quick ? lengths(50, 0, 1, 1) : lengths(800, 0, 2, 1),
      surge,
      ['checkout-1'],
      `sweep:\n  compare.*.limit, compare.priority.classLimit: ${list((quick ? [50, 150] : [50, 100, 150, 200]).map((each) => [`${3 * each}p`, `${each}p`]))}`,
    ),
  };
}

export function starter(values: Values): string {
  return `# Three classes overload a link. The first may lose 10% and the second 20%. Which queue holds them to that at all times?
# These are the first four phases of the paper's Scenario 1, in a tenth of the time. aqm reproduce brd has the full runs.
name: Bounded Random Drop
figure:
  title: 'After Fig. 5: the loss of each class as the rates change'
  measures: [groups.class-1.lossRate, groups.class-2.lossRate, groups.class-3.lossRate]
duration: 80s
points: 80
bottleneck: { rate: 10Mbps, delay: 1ms }
flows: # The paper counts classes from 1, and \`class\` counts from 0.
${cbr(0, 3)}
${cbr(1, 6, [
  [40, 9.5],
  [60, 6],
])}
${cbr(2, 1.47, [[20, 2.77]])}
compare:
  BRD: { type: brd, ${bounded(values)}, alpha: 0.125, interval: 1ms }
  JoBS: { type: jobs, ${bounded(values)} }
  PractQoS: { type: practqos, ${bounded(values)} }
`;
}
