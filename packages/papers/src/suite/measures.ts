import type { GroupResult, Measure, QueueResult, RunResult } from '@aqm/scenario';
import { quotient, type Reading } from '../samples.js';

/** What a unit in the tables makes of seconds, bits per second or a share. */
export const FACTORS = { ms: 1e3, s: 1, 'Mbit/s': 1e-6, '%': 100, '': 1 } as const;

export interface Metric {
  readonly label: string;
  readonly unit: keyof typeof FACTORS;
  readonly read: Reading;
  /** `even` is a ratio near 1. Without this, the metric is not ranked. */
  readonly better?: 'lower' | 'higher' | 'even';
  /** For a loss rate, the losses that it rests on. */
  readonly losses?: Reading;
}

/** A group that a case leaves out has no figures, not figures of zero. */
function ofGroup(name: string, read: (group: GroupResult) => Measure | undefined): Reading {
  return ({ groups }) => (groups[name]?.flowCount ? (read(groups[name]) ?? null) : null);
}

function ofQueue(name: string | undefined, read: (queue: QueueResult) => Measure): Reading {
  return (run: RunResult) => read(run.queues[name ?? run.studied]);
}

type LinkMetrics = Record<'wait' | 'longWait' | 'utilization' | 'loss', Metric>;

/** By default, of the studied link. */
export function link(name?: string, prefix: string = ''): LinkMetrics {
  return {
    wait: {
      label: `${prefix}mean wait`,
      unit: 'ms',
      better: 'lower',
      read: ofQueue(name, (queue) => queue.delay.mean),
    },
    longWait: {
      label: `${prefix}p99 wait`,
      unit: 'ms',
      better: 'lower',
      read: ofQueue(name, (queue) => queue.delay.p99),
    },
    utilization: {
      label: `${prefix}utilization`,
      unit: '%',
      better: 'higher',
      read: ofQueue(name, (queue) => queue.utilization),
    },
    loss: {
      label: `${prefix}loss`,
      unit: '%',
      better: 'lower',
      read: ofQueue(name, (queue) => queue.lossRate),
      losses: ofQueue(name, (queue) => queue.drops),
    },
  };
}

type GroupMetrics = Record<'goodput' | 'wait' | 'jitter' | 'loss' | 'completion' | 'fairness' | 'mos', Metric>;

export function group(name: string): GroupMetrics {
  const metric = (
    label: string,
    unit: Metric['unit'],
    better: Metric['better'],
    read: (group: GroupResult) => Measure | undefined,
  ): Metric => ({
    label: `${name} ${label}`,
    unit,
    better,
    read: ofGroup(name, read),
  });
  return {
    goodput: metric('goodput', 'Mbit/s', 'higher', (each) => each.goodputBps),
    wait: metric('mean wait', 'ms', 'lower', (each) => each.queueingDelay),
    jitter: metric('jitter (mean PDV)', 'ms', 'lower', (each) => each.delayVariation),
    loss: {
      ...metric('loss', '%', 'lower', (each) => each.lossRate),
      losses: ofGroup(name, (each) => each.lostPackets),
    },
    completion: metric('mean completion', 's', 'lower', (each) => each.completion?.mean),
    fairness: metric('fairness', '', 'higher', (each) => each.fairness),
    mos: metric('MOS', '', 'higher', (each) => each.voice?.mos),
  };
}

export const totalGoodput: Metric = {
  label: 'goodput',
  unit: 'Mbit/s',
  better: 'higher',
  read: (run) => run.system.goodputBps,
};

export function goodputRatio(part: string, whole: string): Metric {
  const [above, below] = [part, whole].map((name) => group(name).goodput.read);
  return {
    label: `goodput, ${part} over ${whole}`,
    unit: '',
    better: 'even',
    read: (run) => quotient(above(run), below(run)),
  };
}

/** For what one flow can only gain at another's cost, and for what a flood gets. */
export function unranked(...metrics: readonly Metric[]): Metric[] {
  return metrics.map((metric) => ({ ...metric, better: undefined }));
}
