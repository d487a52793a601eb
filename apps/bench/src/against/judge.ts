import { estimate, type Estimate } from '@aqm/metrics';

/** One measure of both builds, taken side by side or with one seed. Null: nothing arrived to be measured. */
export type Pair = readonly [ours: number | null, theirs: number | null];

export interface Measure {
  readonly label: string;
  readonly unit: string;
  readonly better: 'lower' | 'higher';
  /** The smallest change worth reporting is over both of these: a share of the smaller value, and an amount. */
  readonly leastShare: number;
  readonly negligible: number;
}

/** One measure of one entrant. */
export interface Watched {
  readonly name: string;
  readonly measure: Measure;
  readonly pairs: readonly Pair[];
}

export interface Change {
  readonly name: string;
  readonly measure: string;
  readonly unit: string;
  readonly ours: number | null;
  readonly theirs: number | null;
  /** Ours over theirs, pair by pair. */
  readonly ratio: Estimate;
  /** `unsure`: the confirming round neither confirmed nor cleared it. */
  readonly verdict: 'worse' | 'better' | 'unsure' | 'same';
}

/** The most that the chance may be of reporting any change in a comparison that has none. */
export const FALSE_ALARMS: number = 0.01;
/** The share of pairs in which a real change is expected to show. Another value would cost power, but not validity. */
const SHOWS: number = 0.85;
const CLEARED: number = 0.02;
export const MOST_PAIRS: number = 40;

/** 1 if ours is worse by a change worth reporting, -1 if it is better by one, and else 0. */
function directionOf([ours, theirs]: Pair, { better, leastShare, negligible }: Measure): number {
  if (ours === null || theirs === null) return Number(ours === null) - Number(theirs === null);
  const least = Math.max(negligible, leastShare * Math.min(Math.abs(ours), Math.abs(theirs)));
  return Math.abs(ours - theirs) > least ? Math.sign(better === 'lower' ? ours - theirs : theirs - ours) : 0;
}

/** The direction in which at least half of the first pairs point. */
function suspicionOf({ pairs, measure }: Watched): number {
  const directions = pairs.map((pair) => directionOf(pair, measure));
  return [1, -1].find((way) => 2 * directions.filter((each) => each === way).length >= pairs.length) ?? 0;
}

function changeOf({ name, measure }: Watched, pairs: readonly Pair[], verdict: Change['verdict']): Change {
  const [ours, theirs] = [0, 1].map((side) => estimate(pairs.map((pair) => pair[side])).mean);
  const ratio = estimate(pairs.map(([over, under]) => (over === null || !under ? null : over / under)));
  return { name, measure: measure.label, unit: measure.unit, ours, theirs, ratio, verdict };
}

/**
 * The first pairs only pick suspects. Each is then put to Wald's sequential sign test on fresh pairs, which `draw` gives.
 * If a change shows in at most half of all pairs, Ville's inequality bounds the chance that the likelihood ratio ever
 * reaches k by 1 / k, however the noise is distributed. Bonferroni's correction for the number of suspects sets k.
 */
export async function judge<W extends Watched>(
  watched: readonly W[],
  draw: (suspects: readonly W[], drawn: number) => Promise<readonly (readonly Pair[])[]>,
): Promise<Change[]> {
  const trials = watched.map((each) => ({ each, way: suspicionOf(each), evidence: 1, pairs: [] as Pair[] }));
  const suspects = trials.filter(({ way }) => way !== 0);
  const enough = suspects.length / FALSE_ALARMS;
  const isOpen = ({ evidence, pairs }: (typeof trials)[number]): boolean =>
    evidence > CLEARED && evidence < enough && pairs.length < MOST_PAIRS;
  for (let open = suspects; open.length > 0; open = open.filter(isOpen)) {
    const fresh = await draw(
      open.map(({ each }) => each),
      open[0].pairs.length,
    );
    open.forEach((trial, index) => {
      for (const pair of fresh[index]) {
        if (isOpen(trial))
          trial.evidence *= 2 * (directionOf(pair, trial.each.measure) === trial.way ? SHOWS : 1 - SHOWS);
        trial.pairs.push(pair);
      }
    });
  }
  return trials.map(({ each, way, evidence, pairs }) => {
    if (way === 0) return changeOf(each, each.pairs, 'same');
    if (evidence >= enough) return changeOf(each, pairs, way > 0 ? 'worse' : 'better');
    return changeOf(each, pairs, evidence > CLEARED ? 'unsure' : 'same');
  });
}
