import { GROWN } from './loads.js';
import type { Memory } from './memory.js';
import { RemoteProbe } from './remote-probe.js';
import type { Part, Subject } from './subject.js';

export interface Timed {
  readonly nanoseconds: number;
  /** The packets that waited at the end. */
  readonly backlog: number;
}

/** What one process measured, of the parts that it was asked for. */
export interface Sample {
  time?: Timed & { readonly allocatedBytes: number };
  memory?: Memory;
  /** `ratio` is to the usual load, timed by turns with these. */
  growth?: Readonly<Record<keyof typeof GROWN, Timed & { readonly ratio: number }>>;
}

/** One entrant, in one build or in both. */
export interface Job {
  readonly subjects: readonly Subject[];
  readonly parts: readonly Part[];
}

/** The slices to warm up with, and to time. */
export type Effort = Readonly<Record<'time' | 'growth', readonly [warmUp: number, timed: number]>>;

interface Runner {
  readonly subject: Subject;
  readonly parts: readonly Part[];
  readonly probe: RemoteProbe;
  readonly sample: Sample;
}

/** The jobs whose processes are alive at once. */
const HEAT: number = 4;

/** Without the slowest quarter, where a late compilation or an interrupt falls. */
function trimmedMean(values: readonly number[]): number {
  const kept = values.toSorted((a, b) => a - b).slice(0, Math.floor(0.75 * values.length));
  return kept.reduce((sum, value) => sum + value) / kept.length;
}

/** All warm up together. Then only one runs at a time, for milliseconds, so that a slow spell of the machine meets all. */
async function race(runners: readonly Runner[], part: keyof Effort, effort: Effort): Promise<Timed[][]> {
  const [warmUp, timed] = effort[part];
  await Promise.all(runners.map(({ probe, subject }) => probe.call('warmUp', subject.tasks[part], warmUp)));
  const slices = new Map(runners.map((runner) => [runner, [] as number[][]]));
  for (let slice = 0; slice < timed; slice++) {
    for (const [{ probe }, own] of slice % 2 ? [...slices].reverse() : slices) own.push(await probe.call('slice'));
  }
  return Promise.all(
    [...slices].map(async ([{ probe }, own]) =>
      (await probe.call('backlogs')).map((backlog, task) => ({
        nanoseconds: trimmedMean(own.map((times) => times[task])),
        backlog,
      })),
    ),
  );
}

async function heat(runners: readonly Runner[], effort: Effort): Promise<void> {
  const [timed, weighed, grown] = (['time', 'memory', 'growth'] as const).map((part) =>
    runners.filter(({ parts, subject }) => parts.includes(part) && subject.tasks[part].length > 0),
  );
  await Promise.all(runners.map(({ probe, subject }) => probe.call('open', subject.source)));
  // This comes first, while the process has seen one queue: a plug-in may make a new class for each.
  const times = await race(timed, 'time', effort);
  await Promise.all(
    timed.map(async ({ probe, sample }, index) => {
      sample.time = { ...times[index][0], allocatedBytes: await probe.call('allocation') };
    }),
  );
  await Promise.all(
    weighed.map(
      async ({ probe, sample, subject }) => (sample.memory = await probe.call('memory', subject.tasks.memory)),
    ),
  );
  const growths = await race(grown, 'growth', effort);
  growths.forEach(([usual, ...larger], index) => {
    const ratios = larger.map((each) => ({ ...each, ratio: each.nanoseconds / usual.nanoseconds }));
    grown[index].sample.growth = Object.fromEntries(
      Object.keys(GROWN).map((key, at) => [key, ratios[at]]),
    ) as Sample['growth'];
  });
}

/** Measures each job once, in new processes. Odd turns go in the opposite order. */
export async function takeTurn(
  jobs: readonly Job[],
  turn: number,
  effort: Effort,
  onDone: (jobs: readonly Job[]) => void = () => {},
): Promise<Sample[][]> {
  const ordered = <T>(items: readonly T[]): readonly T[] => (turn % 2 ? items.toReversed() : items);
  const samples = new Map(jobs.map((job) => [job, job.subjects.map((): Sample => ({}))]));
  const waiting = ordered([...samples].filter(([{ parts }]) => parts.length > 0));
  for (let first = 0; first < waiting.length; first += HEAT) {
    const entered = waiting.slice(first, first + HEAT);
    const runners = entered
      .flatMap(([{ subjects, parts }, own]) =>
        ordered(subjects.map((subject, side) => ({ subject, parts, sample: own[side] }))),
      )
      .map((runner) => ({ ...runner, probe: new RemoteProbe(runner.subject.fail) }));
    try {
      await heat(runners, effort);
    } finally {
      for (const { probe } of runners) probe.close();
    }
    onDone(entered.map(([job]) => job));
  }
  return [...samples.values()];
}
