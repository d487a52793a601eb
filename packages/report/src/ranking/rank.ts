import { estimate, pairedDifference } from '@aqm/metrics';

type Samples = readonly (number | null)[];

/** By unit: a difference up to this never counts, however small the values are. */
export const NEGLIGIBLE = { ms: 0.5, s: 0.005, 'Mbit/s': 0.01, '%': 0.1, '': 0.01 } as const;

export interface RankedMeasure {
  readonly label: string;
  readonly better: 'lower' | 'higher';
  readonly unit: keyof typeof NEGLIGIBLE;
  /** For each entrant, its value with each seed. Null stands for a run in which nothing arrived to be measured. */
  readonly samples: readonly Samples[];
}

/** A workload or a test, which every entrant met with the same seeds. */
export interface Contest {
  readonly name: string;
  readonly measures: readonly RankedMeasure[];
}

export interface Ranking {
  readonly contests: readonly {
    readonly name: string;
    readonly measures: readonly {
      readonly label: string;
      /** The leader first, then those near it that it is not clearly better than. */
      readonly best: readonly string[];
      /** Those further behind, whose runs vary too much to prove it. */
      readonly unsure: readonly string[];
    }[];
    /** Those that others beat on every measure of this contest. */
    readonly beaten: readonly { readonly name: string; readonly by: readonly string[] }[];
  }[];
  /** In the order given. */
  readonly entrants: readonly {
    readonly name: string;
    /** Of the measures on which any entrants differ, those at which it is among the best. */
    readonly bestAt: number;
    /** Those that beat it on every measure of all the contests. */
    readonly beatenBy: readonly string[];
  }[];
}

/** Shares of the larger of two means. */
export const LEAST_SHARE: number = 0.02;
export const NEAR_SHARE: number = 0.1;

/** How one entrant stands to another. It is `behind` if its mean is worse, whether or not the seeds prove that. */
type Standing = 'ahead' | 'level' | 'behind';

function gaps(samples: Samples): number {
  return samples.filter((sample) => sample === null).length;
}

function signOf({ better }: RankedMeasure): number {
  return better === 'higher' ? 1 : -1;
}

/** `share` is the least difference that counts, and `widths` the half-widths of its interval that a lead must exceed. */
function standing(
  measure: RankedMeasure,
  one: number,
  other: number,
  { share = LEAST_SHARE, widths = 1 } = {},
): Standing {
  const [ours, theirs] = [measure.samples[one], measure.samples[other]];
  if (gaps(ours) !== gaps(theirs)) return gaps(ours) < gaps(theirs) ? 'ahead' : 'behind';
  const { mean, high } = pairedDifference(ours, theirs);
  const size = Math.max(...[ours, theirs].map((samples) => Math.abs(estimate(samples).mean ?? 0)));
  if (mean === null || Math.abs(mean) <= Math.max(NEGLIGIBLE[measure.unit], share * size)) return 'level';
  if (signOf(measure) * mean < 0) return 'behind';
  return Math.abs(mean) > widths * ((high ?? mean) - mean) ? 'ahead' : 'level';
}

/** Noise alone cannot put an entrant among the best, since its mean must be near the leader's too. */
function bestOf(measure: RankedMeasure, names: readonly string[]): Ranking['contests'][number]['measures'][number] {
  const order = measure.samples
    .map((samples, entrant) => ({ entrant, missing: gaps(samples), mean: estimate(samples).mean ?? 0 }))
    .sort((a, b) => a.missing - b.missing || signOf(measure) * (b.mean - a.mean))
    .map(({ entrant }) => entrant);
  const unbeaten = order.filter((entrant) => standing(measure, order[0], entrant) !== 'ahead');
  const near = unbeaten.filter((entrant) => standing(measure, entrant, order[0], { share: NEAR_SHARE }) !== 'behind');
  const [best, unsure] = [near, unbeaten.filter((entrant) => !near.includes(entrant))];
  return { label: measure.label, best: best.map((at) => names[at]), unsure: unsure.map((at) => names[at]) };
}

/** Pareto dominance. Any deficit in the mean forbids it, and the lead needs more proof, since any measure may give it. */
function beats(measures: readonly RankedMeasure[], one: number, other: number): boolean {
  const standings = measures.map((measure) => standing(measure, one, other, { widths: 2 }));
  return standings.includes('ahead') && !standings.includes('behind');
}

/** Who is best at each measure, and who is beaten on all of them, judged seed by seed. */
export function rank(entrants: readonly string[], contests: readonly Contest[]): Ranking {
  const victors = (measures: readonly RankedMeasure[], entrant: number): string[] =>
    entrants.filter((_, other) => beats(measures, other, entrant));
  const judged = contests.map(({ name, measures }) => ({
    name,
    measures: measures.map((each) => bestOf(each, entrants)),
    beaten: entrants.map((name, entrant) => ({ name, by: victors(measures, entrant) })).filter(({ by }) => by.length),
  }));
  const telling = judged.flatMap(({ measures }) => measures).filter(({ best }) => best.length < entrants.length);
  const all = contests.flatMap(({ measures }) => measures);
  return {
    contests: judged,
    entrants: entrants.map((name, entrant) => ({
      name,
      bestAt: telling.filter(({ best }) => best.includes(name)).length,
      beatenBy: victors(all, entrant),
    })),
  };
}
