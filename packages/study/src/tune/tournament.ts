import { InputError } from '@aqm/core';
import { LIMITS, type Finalist, type Results, type Scenario, type Tuning } from '@aqm/scenario';
import type { LoadOptions, Trial, TuningProblem } from '@aqm/scenario';
import { Contest, scoreOf, type Confirmed, type Seeds } from './contest.js';
import type { RoundRunner } from './round.js';
import { byMerit } from './search.js';
import { searchWarnings } from './warnings.js';

export interface Tuned extends Tuning {
  /** The runs of the best settings on the fresh seeds, as `results.json` holds them. */
  readonly results: Results;
}

interface Entry extends Confirmed {
  readonly contest: Contest;
}

/** Fewer would give no interval worth the name. */
const LEAST_FRESH_SEEDS: number = 3;

/** The search uses the scenario's seeds, and the fresh ones follow them. */
function seedsOf(scenario: Scenario): Seeds {
  const [first, count] = [scenario.plan(0).seed, scenario.grid.seeds];
  return { search: { first, count }, fresh: { first: first + count, count: Math.max(count, LEAST_FRESH_SEEDS) } };
}

/** If every first leader is confirmed. `scenario` has one trial. */
function plannedRuns(problem: TuningProblem, contests: readonly Contest[], scenario: Scenario): number {
  const { search, fresh } = seedsOf(scenario);
  const points = scenario.runCount / search.count;
  const planned = contests.reduce((sum, { tries }) => sum + points * (tries * search.count + fresh.count), 0);
  if (planned <= LIMITS.runs) return planned;
  throw problem.error(
    `would make ${planned} runs, more than the limit of ${LIMITS.runs}. Use fewer tries, seeds or swept values`,
  );
}

/** The best first. A queue that no range reaches is only there to be compared with. */
function inOrder(problem: TuningProblem, entries: readonly Entry[]): Entry[] {
  const rank = ({ contest, verdict }: Entry): number => (contest.tries === 0 ? 2 : verdict.met ? 0 : 1);
  return entries.toSorted(
    (a, b) => rank(a) - rank(b) || byMerit(scoreOf(problem, a.verdict), scoreOf(problem, b.verdict)),
  );
}

/** `scenario` has a trial for each entry. `warnings` is told if the best has come from a tc line and has none. */
function finalistOf(scenario: Scenario, entries: readonly Entry[], place: number, warnings: string[]): Finalist {
  const { verdict, outputs } = entries[place];
  const runs = outputs.map((seeds, point) => (point * entries.length + place) * seeds.length);
  const finalist = { ...verdict, written: scenario.writtenQueue(runs[0]) };
  try {
    const [{ line, warnings: own }, ...later] = runs.map((index) => scenario.toTc(index));
    const differs = later.some((other) => other.line !== line) ? ["the line is that of the sweep's first point"] : [];
    return { ...finalist, tc: { line, warnings: [...own, ...differs] } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isPasted = Object.hasOwn(finalist.written ?? {}, 'tc');
    if (place === 0 && isPasted) warnings.push(`No tc line gives these settings: ${error.message}`);
    return finalist;
  }
}

function resultsOf(scenario: Scenario, entries: readonly Entry[]): Results {
  const points = entries[0].outputs.keys();
  return scenario.results([...points].flatMap((point) => entries.flatMap(({ outputs }) => outputs[point])));
}

/** The contests of all the compared queues, from their plan to their results, wherever the runs are made. */
export class Tournament {
  /** A trial that the scenario accepts. */
  readonly anyTrial: Trial;
  private readonly contests: readonly Contest[];
  private entries: readonly Entry[] = [];

  constructor(private readonly problem: TuningProblem) {
    this.contests = problem.contenders.map((contender) => new Contest(problem, contender));
    this.anyTrial = this.contests[0].anyTrial;
  }

  /** Here and below, `base` is the scenario with `anyTrial`. */
  plannedRuns(base: Scenario): number {
    return plannedRuns(this.problem, this.contests, base);
  }

  /** Returns the options that load the scenario of the finalists. */
  async decide(base: Scenario, runner: RoundRunner): Promise<Pick<LoadOptions, 'trials' | 'seed' | 'seeds'>> {
    const seeds = seedsOf(base);
    const entries: Entry[] = [];
    // The measures are checked on the first run, which should be of a queue that is tuned.
    for (const contest of this.contests.toSorted((a, b) => Math.sign(b.tries) - Math.sign(a.tries))) {
      entries.push({ contest, ...(await contest.decide(runner, seeds)) });
    }
    this.entries = inOrder(this.problem, entries);
    const trials = this.entries.map(({ verdict: { queue, settings } }) => ({ queue, settings }));
    return { trials, seed: seeds.fresh.first, seeds: seeds.fresh.count };
  }

  outcome(base: Scenario, final: Scenario, { runCount }: RoundRunner): Tuned {
    const { problem, contests, entries } = this;
    const seeds = seedsOf(base);
    const warnings = problem.asksPrecision
      ? [
          `A search does not follow seeds.precision, since all tries need the same seeds. Each had ${seeds.search.count}.`,
        ]
      : [];
    const [best, ...others] = entries.map((_, place) => finalistOf(final, entries, place, warnings));
    const { objective, requirements, ranges } = problem;
    const tuning: Tuning = {
      met: best.met,
      best,
      others,
      rejected: contests.flatMap(({ rejected }) => rejected),
      tried: contests.flatMap(({ tried }) => tried),
      objective,
      requirements,
      ranges,
      seeds,
      runCount,
      warnings: [...searchWarnings(problem, entries[0].contest, best), ...warnings],
    };
    return { ...tuning, results: { ...resultsOf(final, entries), tuning } };
  }
}
