import type { RankedMeasure } from '@aqm/report';
import type { GroupResult, RunResult } from '@aqm/scenario';
import { LOSS_BOUNDS, type Link } from '../entrants/rule.js';

export interface LeagueMeasure extends Pick<RankedMeasure, 'label' | 'unit'> {
  /** Without it, the measure is shown and not ranked. */
  readonly better?: RankedMeasure['better'];
  /** In its unit. */
  read(run: RunResult): number | null;
}

export interface Workload {
  readonly name: string;
  readonly title: string;
  readonly text: string;
  readonly link: Link;
  /** As a scenario writes them. The first replaces the link's rate. */
  readonly capacity?: object;
  readonly flows: readonly object[];
  /** The first is a delay and the second a goodput, which the chart sets against each other. */
  readonly measures: readonly LeagueMeasure[];
}

export const LINK: Link = { rate: 10e6, limit: 200 };

export const SETUP: string =
  "The link has 10 Mbit/s, a round trip of 40 ms and a buffer of 200 packets. TCP is Linux's CUBIC. No sender uses ECN, " +
  'so an L4S queue shows only its classic side. Where a workload has labels, it has them in every form, and each queue reads its own.';

const FACTORS = { ms: 1e3, s: 1, 'Mbit/s': 1e-6, '%': 100, '': 1 } as const;

function measure(
  label: string,
  unit: LeagueMeasure['unit'],
  better: LeagueMeasure['better'],
  read: (groups: Readonly<Record<string, GroupResult>>, run: RunResult) => number | null | undefined,
): LeagueMeasure {
  return {
    label,
    unit,
    better,
    read(run) {
      const value = read(run.groups, run) ?? null;
      return value === null ? null : value * FACTORS[unit];
    },
  };
}

function wait(group: string): LeagueMeasure {
  return measure(`${group}: mean wait`, 'ms', 'lower', (groups) => groups[group].queueingDelay);
}

function beyondBound(group: string, bound: number): LeagueMeasure {
  return measure(`${group}: loss beyond ${100 * bound}%`, '%', 'lower', (groups) =>
    Math.max(0, (groups[group].lossRate ?? 1) - bound),
  );
}

const GOODPUT: LeagueMeasure = measure(
  'downloads: goodput',
  'Mbit/s',
  'higher',
  ({ downloads }) => downloads.goodputBps,
);
const MOS: LeagueMeasure = measure('calls: quality, MOS', '', 'higher', ({ calls }) => calls.voice?.mos);

const FAVOURED = { class: 0, dscp: 'EF', precedence: 0 } as const;
/** Traffic that asks for nothing: the last class, best effort, and out of profile. */
const ORDINARY = { class: 2, dscp: 0, precedence: 1 } as const;
const TCP = { ...ORDINARY, start: ['0s', '2s'], sendJitter: '2ms' } as const;

function downloads(count: number): object {
  return { name: 'downloads', type: 'tcp', count, ...TCP };
}

function calls(count: number, labels: object): object {
  return { name: 'calls', type: 'voice', count, start: ['0s', '1s'], jitter: 0.1, ...labels };
}

function poisson(name: string, count: number, megabits: number, labels: object): object {
  return { name, type: 'poisson', count, rate: `${megabits}Mbps`, packetSize: '1000B', ...labels };
}

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'calls',
    title: 'Calls beside downloads',
    text: 'Eight calls beside eight downloads. The calls are in the best class, and mark every second packet as important.',
    link: LINK,
    flows: [downloads(8), calls(8, { ...FAVOURED, importance: [1, -1] })],
    measures: [
      wait('calls'),
      GOODPUT,
      MOS,
      measure('calls: loss', '%', 'lower', ({ calls }) => calls.lossRate),
      measure(
        'calls: lost right after a loss',
        '%',
        'lower',
        ({ calls }) => (calls.lossRate ?? 1) * (calls.conditionalLossRate ?? 0),
      ),
      wait('downloads'),
    ],
  },
  {
    name: 'video',
    title: 'Video beside downloads',
    text: 'Video of 2 Mbit/s over UDP beside eight downloads, which is nearly twice an equal share. It is in the best class, and marks its frames as important by their type.',
    link: LINK,
    flows: [downloads(8), { name: 'video', type: 'video', rate: '2Mbps', ...FAVOURED, importance: 'frame-type' }],
    measures: [
      wait('video'),
      GOODPUT,
      measure('video: frames not decodable', '%', 'lower', ({ video }) => 1 - (video.video?.decodable ?? 0)),
    ],
  },
  {
    name: 'web',
    title: 'Web pages under load',
    text: 'Three people load pages of ten objects, 200 kB in all, beside four downloads. Nothing is labelled.',
    link: LINK,
    flows: [
      downloads(4),
      {
        name: 'pages',
        type: 'web',
        count: 3,
        size: '20kB',
        objects: { count: 9, size: '20kB' },
        gap: { dist: 'exponential', mean: '1s' },
        ...TCP,
      },
    ],
    measures: [
      wait('pages'),
      measure('all: goodput', 'Mbit/s', 'higher', (_, { system }) => system.goodputBps),
      measure('pages: mean load time', 's', 'lower', ({ pages }) => pages.completion?.mean),
      measure('pages: p95 load time', 's', 'lower', ({ pages }) => pages.completion?.p95),
    ],
  },
  {
    name: 'flood',
    title: 'An unresponsive flood',
    text: 'One UDP flow at 120% of the capacity, beside four downloads and four calls. Nothing is labelled.',
    link: LINK,
    flows: [downloads(4), calls(4, ORDINARY), poisson('flood', 1, 12, ORDINARY)],
    measures: [wait('calls'), GOODPUT, MOS],
  },
  {
    name: 'classes',
    title: 'Classes in overload',
    text:
      'Twelve unresponsive flows of 1 Mbit/s: two gold, four silver and six bronze. Gold may lose 1% and silver 5%, and ' +
      'bronze should lose no more than that takes. Gold and silver are in profile.',
    link: LINK,
    flows: [
      poisson('gold', 2, 1, FAVOURED),
      poisson('silver', 4, 1, { class: 1, dscp: 'AF21', precedence: 0 }),
      poisson('bronze', 6, 1, { ...ORDINARY, dscp: 'CS1' }),
    ],
    measures: [
      measure('all: mean wait', 'ms', 'lower', (_, { queues, studied }) => queues[studied].delay.mean),
      measure(
        'gold and silver: goodput',
        'Mbit/s',
        undefined,
        ({ gold, silver }) => gold.goodputBps + silver.goodputBps,
      ),
      beyondBound('gold', LOSS_BOUNDS[0]),
      beyondBound('silver', LOSS_BOUNDS[1]),
      measure('bronze: loss', '%', 'lower', ({ bronze }) => bronze.lossRate),
    ],
  },
  {
    name: 'cellular',
    title: 'A cellular link',
    text: 'Two downloads and two calls on a link whose rate is drawn anew every 200 ms, from 1 to 19 Mbit/s. Nothing is labelled.',
    link: { limit: LINK.limit },
    capacity: { vary: { every: '200ms', rate: ['1Mbps', '19Mbps'] } },
    flows: [downloads(2), calls(2, ORDINARY)],
    measures: [wait('downloads'), GOODPUT, MOS],
  },
];
