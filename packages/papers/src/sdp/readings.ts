import { estimate, type Estimate } from '@aqm/metrics';
import type { Axis, Panel } from '@aqm/report';
import type { GroupResult, Measure, Results, RunResult } from '@aqm/scenario';
import { differenceOf, meanOf, point, quotient, type Reading, type Runs } from '../samples.js';

export type QueueKind = 'big' | 'small' | 'voice' | 'sensor';

/** A kind's groups are named after it, such as big-1 and big-2. */
function total(run: RunResult, kind: QueueKind | '', read: (group: GroupResult) => number): number {
  return Object.entries(run.groups).reduce((sum, [name, group]) => sum + (name.startsWith(kind) ? read(group) : 0), 0);
}

/** Of every kind, if none is given. */
export function flows(kind: QueueKind | '' = ''): (run: RunResult) => number {
  return (run) => total(run, kind, (group) => group.flowCount);
}

/** The paper's Meangoodput, in kbit/s for each flow. */
export function goodput(kind: QueueKind): Reading {
  return (run) =>
    quotient(
      total(run, kind, (group) => group.goodputBps / 1000),
      flows(kind)(run),
    );
}

/** In percent. */
export function loss(kind: QueueKind): Reading {
  return (run) =>
    quotient(
      total(run, kind, (group) => 100 * group.lostPackets),
      total(run, kind, (group) => group.sentPackets),
    );
}

export const rFactor: Reading = (run) => run.groups.voice.voice?.rFactor ?? null;

/** With headers and retransmissions. */
function deliveredBytes({ deliveredPackets, sentBytes, sentPackets }: GroupResult): number {
  return sentPackets > 0 ? (deliveredPackets * sentBytes) / sentPackets : 0;
}

/**
 * Jain's index of throughput, as section VII has it. Each group's spread between flows is that of its goodput, since a
 * result has no other.
 */
export const fairness: Reading = (run) => {
  const squares = total(run, '', (group) =>
    group.fairness ? deliveredBytes(group) ** 2 / (group.flowCount * group.fairness) : 0,
  );
  return quotient(total(run, '', deliveredBytes) ** 2, flows()(run) * squares);
};

/** What a small flow delivers over what a big one does. */
export const smallOverBig: Reading = (run) => {
  const [small, big] = (['small', 'big'] as const).map((kind) =>
    quotient(total(run, kind, deliveredBytes), flows(kind)(run)),
  );
  return quotient(small, big);
};

export const RIVALS: readonly string[] = ['drop-tail', 'RED', 'NCQ+'];

/** The runs of a scenario along the x axis of its figures. */
export class Curves {
  constructor(
    private readonly runs: Results['runs'],
    private readonly x: (run: RunResult) => number,
  ) {}

  /** The part of the axis that passes the test. */
  where(test: (x: number) => boolean): Curves {
    return new Curves(
      this.runs.filter((run) => test(this.x(run))),
      this.x,
    );
  }

  /** For each point of the axis, the queue's runs in order of seed. */
  points(queue: string): Runs[] {
    const own = this.runs.filter((run) => run.name === queue);
    return [...new Set(own.map(this.x))].map((x) => own.filter((run) => this.x(run) === x));
  }

  /** A queue's mean along the axis, with one sample for each seed. */
  mean(queue: string, read: Reading): Estimate {
    return this.paired(queue, (_, theirs) => read(theirs));
  }

  /** A queue's value at the last point less that at the first. */
  change(queue: string, read: Reading): Estimate {
    const points = this.points(queue);
    return differenceOf(points[points.length - 1], points[0], read);
  }

  /** SDP's value over a rival's. */
  ratio(rival: string, read: Reading): Estimate {
    return this.paired(rival, (ours, theirs) => quotient(read(ours), read(theirs)));
  }

  /** SDP's value less a rival's. */
  lead(rival: string, read: Reading): Estimate {
    return this.paired(rival, (ours, theirs) => {
      const [a, b] = [read(ours), read(theirs)];
      return a === null || b === null ? null : a - b;
    });
  }

  panel(title: string, y: Axis, read: Reading): Panel {
    const drawn = ['SDP', ...RIVALS].filter((name) => this.points(name).length > 0);
    const series = drawn.map((name) => ({
      name,
      points: this.points(name).map((runs) => point(this.x(runs[0]), meanOf(runs, read))),
    }));
    return { title, y, series };
  }

  /** Each seed gives one sample: its mean along the axis. */
  private paired(rival: string, compare: (ours: RunResult, theirs: RunResult) => Measure): Estimate {
    const [ours, theirs] = [this.points('SDP'), this.points(rival)];
    return estimate(
      ours[0].map((_, seed) => estimate(ours.map((runs, index) => compare(runs[seed], theirs[index][seed]))).mean),
    );
  }
}

const NAMES: Readonly<Record<QueueKind, string>> = {
  big: 'big FTP',
  small: 'small FTP',
  voice: 'calls',
  sensor: 'sensors',
};

export function goodputPanel(curves: Curves, kind: QueueKind): Panel {
  return curves.panel(NAMES[kind], { label: 'goodput of a flow', unit: 'kbit/s' }, goodput(kind));
}

export function lossPanel(curves: Curves, kind: QueueKind): Panel {
  return curves.panel(NAMES[kind], { label: 'loss', unit: '%' }, loss(kind));
}
