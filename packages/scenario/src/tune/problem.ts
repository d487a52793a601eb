import { InputError, likelyWord } from '@aqm/core';
import { ScenarioDocument } from '../document.js';
import { LIMITS } from '../limits.js';
import { checkMeasure } from '../measure-paths.js';
import { isRecord, Problems, refuse, type Path } from '../problem.js';
import type { RunResult } from '../results.js';
import { Scenario, type LoadOptions } from '../scenario.js';
import { mapping, parse } from '../schema/parts.js';
import { tune as tuneSchema, type TuneSettings } from '../schema/tune.js';
import { namingSlips } from '../slips/explain.js';
import { measuresOf } from '../summary.js';
import { judge } from './judge.js';
import { readObjective, readRequirements } from './measures.js';
import { overrunOf } from './overrun.js';
import { readRange, written } from './range.js';
import { checkSearchable, placeOf, targetsOf, type Trial } from './trial.js';
import type { Objective, Requirement, SearchRange, Verdict } from './tuning.js';

/** An entry of `compare`, or the scenario's only queue, with the ranges that reach it. */
export interface Contender {
  readonly queue?: string;
  readonly ranges: readonly SearchRange[];
}

const EXAMPLE = 'tune: { search: { bottleneck.queue.limit: [2p, 1000p] }, minimize: queues.bottleneck.delay.mean }';

/** A scenario's `tune`, checked. The scenario itself need only be whole once a trial is written into it. */
export class TuningProblem {
  readonly objective: Objective;
  readonly requirements: readonly Requirement[];
  readonly ranges: readonly SearchRange[];
  readonly contenders: readonly Contender[];
  readonly tries: number | undefined;
  /** Whether the scenario's `seeds` asks for a precision, which tries cannot follow, since all need the same seeds. */
  readonly asksPrecision: boolean;
  private readonly document: ScenarioDocument;
  private readonly rates: readonly SearchRange[];

  constructor(
    private readonly text: string,
    private readonly options: LoadOptions = {},
  ) {
    this.document = new ScenarioDocument(text, options.file ?? 'scenario');
    const tune = this.located(() => this.readSettings());
    this.objective = this.located(() => readObjective(tune));
    this.requirements = this.located(() => readRequirements(tune));
    this.tries = tune.tries;
    this.asksPrecision = options.seeds === undefined && isRecord(this.document.value.seeds);
    const ranges = this.located(() => this.readRanges(tune));
    this.rates = ranges.filter(({ unit }) => unit.endsWith('bps'));
    const queues = isRecord(this.document.value.compare) ? this.document.keysOf('compare') : [undefined];
    const reaching = (queue: string | undefined): SearchRange[] =>
      ranges.filter(({ path }) => this.targets(path).some(([head, name]) => head !== 'compare' || name === queue));
    const contenders = queues.map((queue) => ({ queue, ranges: reaching(queue) }));
    this.ranges = ranges.map((range) => ({ ...range, whole: range.whole || this.needsWhole(range, contenders) }));
    this.contenders = contenders.map(({ queue, ranges: own }) => ({
      queue,
      ranges: own.map((range) => this.ranges[ranges.indexOf(range)]),
    }));
  }

  /** `values` has a number for each of the contender's ranges, in its unit. */
  trial({ queue, ranges }: Contender, values: readonly number[]): Trial {
    const settings = Object.fromEntries(ranges.map((range, index) => [range.path, written(range, values[index])]));
    return { queue, settings };
  }

  /** Why these settings are not to be tried, if at some point of its sweep the scenario cannot or should not have them. */
  refusal(trial: Trial): string | undefined {
    try {
      const scenario = this.load(trial);
      for (let index = 0; index < scenario.runCount; index++) scenario.identity(index);
      return this.rates.length > 0 ? overrunOf(scenario, () => this.load(this.slowest(trial))) : undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  /** Which measures there are is known only from a run. */
  checkMeasures(run: RunResult): void {
    const known = [...measuresOf(run).keys()];
    this.located(() => {
      checkMeasure(known, this.objective.path, ['tune', this.objective.aim]);
      for (const { path } of this.requirements) checkMeasure(known, path, ['tune', 'require', path]);
    });
  }

  /** `points` has the trial's runs at each point of the sweep, a seed each. */
  judge(trial: Trial, points: readonly (readonly RunResult[])[]): Verdict {
    return judge(this.objective, this.requirements, trial, points);
  }

  /** An error at the line of `tune`. */
  error(message: string): InputError {
    return this.document.error([{ path: ['tune'], message }]);
  }

  private load(trial: Trial): Scenario {
    return new Scenario(this.text, { ...this.options, seeds: 1, trials: [trial] });
  }

  /** The trial with each searched rate at the lower end of its range. */
  private slowest({ queue, settings }: Trial): Trial {
    const rates = this.rates.filter(({ path }) => path in settings);
    const lowest = Object.fromEntries(rates.map((range) => [range.path, written(range, range.low)]));
    return { queue, settings: { ...settings, ...lowest } };
  }

  private readSettings(): TuneSettings {
    const { value } = this.document;
    if (value.tune !== undefined) return parse(mapping({ tune: tuneSchema }), { tune: value.tune }).tune;
    const misspelt = Object.keys(value).find((key) => likelyWord(key, ['tune']) && key !== 'name');
    if (misspelt) refuse([misspelt], 'unknown key. Did you mean "tune"?');
    return refuse([], `the scenario does not say what to tune. Add, for example:\n${EXAMPLE}`);
  }

  private readRanges({ search, require = {} }: TuneSettings): SearchRange[] {
    for (const [key, entries] of Object.entries({ search, require })) {
      const { length } = Object.keys(entries);
      const most = key === 'search' ? LIMITS.searched : LIMITS.required;
      if (length > most) refuse(['tune', key], `has ${length} entries, more than the limit of ${most}`);
    }
    const { value } = this.document;
    const swept = Object.keys(isRecord(value.sweep) ? value.sweep : {});
    const taken = new Set(swept.flatMap((key) => targetsOf(value, key, ['sweep', key])).map(String));
    return Object.entries(search).map(([key, ends]) => {
      checkSearchable(value, key);
      for (const target of this.targets(key).map(String)) {
        if (taken.has(target)) refuse(placeOf(key), 'this setting is already swept or searched');
        taken.add(target);
      }
      return readRange(key, ends, placeOf(key));
    });
  }

  private targets(key: string): Path[] {
    return targetsOf(this.document.value, key);
  }

  /** `[1, 20]` may be of flows or of a gain. Only the setting's own check can tell, so it is offered a fraction. */
  private needsWhole(range: SearchRange, contenders: readonly Contender[]): boolean {
    if (!Number.isInteger(range.low) || !Number.isInteger(range.high)) return false;
    return contenders.some((contender) => {
      const refusalAt = (end: 'low' | 'high'): string | undefined => {
        const values = contender.ranges.map((each) => (each === range ? each.low + 0.5 : each[end]));
        return this.refusal(this.trial(contender, values));
      };
      const isAsked = (refusal: string = ''): boolean => refusal.includes(`${range.path}: must be a whole number`);
      return contender.ranges.includes(range) && (isAsked(refusalAt('low')) || isAsked(refusalAt('high')));
    });
  }

  private located<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Problems)) throw error;
      throw this.document.error(error.problems);
    }
  }
}

/** Reads and checks a scenario's `tune`, for `tune` of `@aqm/study`. Bad input throws an `InputError` with its line. */
export function loadTuningProblem(text: string, options?: LoadOptions): TuningProblem {
  return namingSlips(text, (each) => new TuningProblem(each, options));
}
