import { InputError } from '@aqm/core';
import type { Contender, SeedRange, Trial, TuningProblem, Verdict } from '@aqm/scenario';
import { isFeasible, type Score } from './propose.js';
import type { Outputs, RoundRunner } from './round.js';
import { byMerit, defaultTries, Search, type Values } from './search.js';

/** Settings on the fresh seeds. */
export interface Confirmed {
  readonly verdict: Verdict;
  readonly outputs: Outputs;
}

export interface Seeds {
  readonly search: SeedRange;
  readonly fresh: SeedRange;
}

/** Each one more would be another chance for luck to pass the fresh seeds. */
const MOST_FINALISTS: number = 4;

/** Slacks are taken relative to their bounds, so that misses of different measures can be added up. */
export function scoreOf({ objective, requirements }: TuningProblem, verdict: Verdict): Omit<Score, 'position'> {
  const { mean } = verdict.measures[objective.path];
  const sign = objective.aim === 'minimize' ? 1 : -1;
  return {
    cost: mean === null || verdict.flaw !== undefined ? null : sign * mean,
    slacks: verdict.checks.map(({ slack }, index) => slack && slack / (Math.abs(requirements[index].value) || 1)),
  };
}

/** The search for one queue's settings, and their confirmation. */
export class Contest {
  readonly tried: Verdict[] = [];
  readonly rejected: Verdict[] = [];
  /** Why the scenario refused each combination that it did. */
  readonly refusals: string[] = [];
  readonly tries: number;
  /** A trial that the scenario accepts. */
  readonly anyTrial: Trial;
  private readonly search: Search;
  private readonly opening: readonly Values[];

  constructor(
    private readonly problem: TuningProblem,
    readonly contender: Contender,
  ) {
    const { ranges } = contender;
    this.tries = ranges.length === 0 ? 0 : (problem.tries ?? defaultTries(ranges.length));
    this.search = new Search(ranges, (values) => {
      const refusal = problem.refusal(this.trial(values));
      if (refusal !== undefined) this.refusals.push(refusal);
      return refusal === undefined;
    });
    this.opening = this.search.start(Math.max(1, this.tries));
    if (this.opening.length === 0) throw new InputError(this.refusals[0]);
    this.anyTrial = this.trial(this.opening[0]);
  }

  /** The best settings that hold on both sets of seeds, or else the nearest. A queue with no range is only measured. */
  async decide(runner: RoundRunner, seeds: Seeds): Promise<Confirmed> {
    if (this.tries === 0) return this.confirm(runner, seeds.fresh, []);
    let round = this.opening;
    while (round.length > 0) {
      await this.attempt(runner, seeds.search, round);
      round = this.tried.length < this.tries ? this.search.next(this.tries - this.tried.length) : [];
    }
    if (this.search.hasFeasible()) return this.confirmLeaders(runner, seeds);
    const { verdict, outputs } = await this.confirm(runner, seeds.fresh, this.search.ranked()[0].values);
    return { verdict: { ...verdict, met: false }, outputs };
  }

  /**
   * The best settings lie at the edge of a requirement, where chance decides. When the fresh seeds take some of a
   * leader's slack, the next leader must have that much to spare, and one more round looks for the best such.
   */
  private async confirmLeaders(runner: RoundRunner, seeds: Seeds): Promise<Confirmed> {
    const failed = new Map<Values, Confirmed>();
    let margins = this.problem.requirements.map(() => 0);
    for (;;) {
      const eligible = this.search.tried.filter((each) => isFeasible(each) && !failed.has(each.values));
      const leaders = this.search.ranked(margins).map(({ values }) => eligible.find((each) => each.values === values));
      const leader = leaders.find(Boolean);
      if (leader === undefined) break;
      const confirmed = await this.confirm(runner, seeds.fresh, leader.values);
      if (confirmed.verdict.met) return confirmed;
      failed.set(leader.values, confirmed);
      this.rejected.push(confirmed.verdict);
      if (failed.size === MOST_FINALISTS) break;
      const { slacks } = scoreOf(this.problem, confirmed.verdict);
      margins = margins.map((margin, index) => {
        const slack = slacks[index] ?? 0;
        return slack < 0 ? Math.max(margin, (leader.slacks[index] ?? 0) - slack) * failed.size : margin;
      });
      await this.attempt(runner, seeds.search, this.search.next(Infinity, margins));
    }
    const score = ({ verdict }: Confirmed): Omit<Score, 'position'> => scoreOf(this.problem, verdict);
    return [...failed.values()].sort((a, b) => byMerit(score(a), score(b)))[0];
  }

  private async attempt(runner: RoundRunner, seeds: SeedRange, round: readonly Values[]): Promise<void> {
    if (round.length === 0) return;
    const trials = round.map((values) => this.trial(values));
    (await runner.run({ trials, seeds, detailed: false })).forEach((outputs, index) => {
      const verdict = this.judge(trials[index], outputs);
      this.tried.push(verdict);
      this.search.record(round[index], scoreOf(this.problem, verdict));
    });
  }

  private async confirm(runner: RoundRunner, seeds: SeedRange, values: Values): Promise<Confirmed> {
    const trial = this.trial(values);
    const [outputs] = await runner.run({ trials: [trial], seeds, detailed: true });
    return { verdict: this.judge(trial, outputs), outputs };
  }

  private trial(values: Values): Trial {
    return this.problem.trial(this.contender, values);
  }

  private judge(trial: Trial, outputs: Outputs): Verdict {
    return this.problem.judge(
      trial,
      outputs.map((point) => point.map(({ run }) => run)),
    );
  }
}
