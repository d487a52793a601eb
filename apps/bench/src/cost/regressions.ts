import { judge, MOST_PAIRS, type Change, type Measure, type Pair } from '../against/judge.js';
import { progressOf, type OnProgress } from '../terminal/progress.js';
import type { Part, Subject } from './subject.js';
import { takeTurn, type Effort, type Sample } from './turn.js';

interface CostMeasure extends Measure {
  /** What a process must measure for it. */
  readonly part?: Part;
  read(sample: Sample, subject: Subject): number | null | undefined;
}

function measure(
  label: string,
  unit: string,
  negligible: number,
  part: Part | undefined,
  read: CostMeasure['read'],
): CostMeasure {
  // With a large backlog the time depends on the processor's cache, which other tenants share.
  return { label, unit, better: 'lower', leastShare: part === 'growth' ? 0.25 : 0.1, negligible, part, read };
}

const MEASURES: readonly CostMeasure[] = [
  measure('time for a packet', 'ns', 0, 'time', ({ time }) => time?.nanoseconds),
  measure('allocation for a packet', 'B', 8, 'time', ({ time }) => time?.allocatedBytes),
  measure('memory when empty', 'B', 2000, 'memory', ({ memory }) => memory?.emptyBytes),
  measure('memory for a queued packet', 'B', 4, 'memory', ({ memory }) => memory?.bytesPerQueuedPacket),
  measure('memory for a flow', 'B', 32, 'memory', ({ memory }) => memory?.bytesPerFlow),
  measure('time at 1,000 × the backlog', 'ns', 0, 'growth', ({ growth }) => growth?.backlog1000.nanoseconds),
  measure(
    'time at 1,000 × backlog and flows',
    'ns',
    0,
    'growth',
    ({ growth }) => growth?.backlogAndFlows1000.nanoseconds,
  ),
  measure('bundle', 'B', 200, undefined, (_, { bundleBytes }) => bundleBytes),
];

/** An entrant in both builds, ours first. */
export interface Duel {
  readonly name: string;
  readonly subjects: readonly Subject[];
  /** Of each turn. */
  readonly samples: readonly (readonly Sample[])[];
}

function pairsOf({ subjects }: Duel, measure: CostMeasure, turns: Duel['samples']): Pair[] {
  return turns.flatMap((samples) => {
    const [ours, theirs] = samples.map((sample, side) => measure.read(sample, subjects[side]));
    return typeof ours === 'number' && typeof theirs === 'number' ? [[ours, theirs] as const] : [];
  });
}

export function costChanges(duels: readonly Duel[], effort: Effort): Promise<Change[]> {
  const watched = duels
    .flatMap((duel) =>
      MEASURES.map((measure) => ({ name: duel.name, duel, measure, pairs: pairsOf(duel, measure, duel.samples) })),
    )
    .filter(({ pairs }) => pairs.length > 0);
  let progress: OnProgress | undefined;
  return judge(watched, async (suspects, drawn) => {
    (progress ??= progressOf('confirming changes'))({ share: drawn / MOST_PAIRS });
    const open = [...new Set(suspects.map(({ duel }) => duel))];
    const jobs = open.map((duel) => ({
      subjects: duel.subjects,
      parts: suspects.flatMap((suspect) => (suspect.duel === duel && suspect.measure.part) || []),
    }));
    const samples = await takeTurn(jobs, drawn, effort);
    return suspects.map(({ duel, measure }) => pairsOf(duel, measure, [samples[open.indexOf(duel)]]));
  });
}
