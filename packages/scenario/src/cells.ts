import { layoutOf, type Layout } from './build/network.js';
import { studiedQueues } from './build/topology.js';
import { disciplineTable } from './disciplines/plugins.js';
import { ScenarioDocument } from './document.js';
import { flowTable } from './flows/table.js';
import { checkPossibleMeasure } from './measure-paths.js';
import type { Precision } from './precision.js';
import { Problems, type Problem } from './problem.js';
import type { LoadOptions } from './scenario.js';
import { mapping, parse, type Schema } from './schema/parts.js';
import { scenarioSchema, sweep as sweepSchema, type Settings } from './schema/scenario.js';
import { Sweep } from './sweep.js';
import { blameRange, sharesLimit, withTrial, type Trial } from './tune/trial.js';

/** What a scenario's text says for each of its cells. A cell is one compared queue, or one trial, at one point. */
export class Cells {
  readonly document: ScenarioDocument;
  readonly tables: Parameters<typeof layoutOf>[2];
  readonly sweep: Sweep;
  readonly compared: readonly (string | undefined)[];
  private readonly trials: readonly Trial[] | undefined;
  private readonly schema: Schema<Settings>;
  private latest: { readonly key: number; readonly settings: Settings } | undefined;

  constructor(text: string, { file = 'scenario', plugins = [], controls = [], flows = [], trials }: LoadOptions) {
    const document = (this.document = new ScenarioDocument(text, file));
    const tables = (this.tables = { disciplines: disciplineTable(plugins), flowTypes: flowTable(flows), controls });
    this.trials = trials;
    this.schema = scenarioSchema(tables.disciplines, tables.flowTypes, controls);
    const compared = document.value.compare === undefined ? [undefined] : document.keysOf('compare');
    this.compared = trials?.map(({ queue }) => queue) ?? compared;
    this.sweep = this.located(undefined, () => this.readSweep());
  }

  layout(cell: number): Layout {
    return this.located(cell, () => layoutOf(this.settingsAt(cell), this.queueOf(cell), this.tables));
  }

  queueOf(cell: number): string | undefined {
    return this.compared[cell % this.compared.length];
  }

  pointOf(cell: number): number {
    return Math.floor(cell / Math.max(1, this.compared.length));
  }

  writtenAt(cell: number): unknown {
    const swept = this.sweep.apply(this.pointOf(cell));
    return this.trials ? withTrial(swept, this.trials[cell % this.trials.length]) : swept;
  }

  settingsAt(cell: number): Settings {
    const key = this.trials ? cell : this.pointOf(cell);
    if (this.latest?.key === key) return this.latest.settings;
    const written = this.writtenAt(cell);
    const limitsDiffer = this.trials && !sharesLimit(this.sweep.apply(this.pointOf(cell)), written);
    this.latest = { key, settings: { ...parse(this.schema, written), limitsDiffer } };
    return this.latest.settings;
  }

  /** Checks every swept value and each measure before anything is run, and returns the files that the runs name. */
  checkPoints(precision: Precision = {}, drawn: readonly string[] = []): string[] {
    const files = new Set<string | undefined>();
    const names = { queues: new Set<string>(), groups: new Set<string>() };
    for (const point of this.sweep.coveringPoints()) {
      this.compared.forEach((_, queue) => {
        const { ways, groups } = this.layout(point * this.compared.length + queue);
        for (const way of ways) files.add(way.trace?.file);
        for (const { settings, traits } of groups)
          for (const file of [settings.file, ...(traits.files ?? [])]) files.add(file);
        for (const { name } of ways) names.queues.add(name);
        for (const { name } of groups) names.groups.add(name);
      });
    }
    for (const path of Object.keys(precision)) {
      this.located(undefined, () => checkPossibleMeasure(names, path, ['seeds', 'precision', path]));
    }
    drawn.forEach((path, index) =>
      this.located(undefined, () => checkPossibleMeasure(names, path, ['figure', 'measures', index])),
    );
    return [...files].filter((file) => file !== undefined);
  }

  /** Turns the problems that `action` finds into one error that gives their lines. */
  located<T>(cell: number | undefined, action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Problems)) throw error;
      const blame = (problem: Problem): Problem => {
        if (cell === undefined) return problem;
        const trial = this.trials?.[cell % this.trials.length];
        return this.sweep.blame(this.pointOf(cell), trial ? blameRange(this.document.value, trial, problem) : problem);
      };
      throw this.document.error(error.problems, blame);
    }
  }

  private readSweep(): Sweep {
    const { value } = this.document;
    const { sweep = {} } = parse(mapping({ sweep: sweepSchema.optional() }), { sweep: value.sweep });
    if (value.compare === undefined) return new Sweep(value, sweep, []);
    if ((value.links ?? value.study) === undefined) return new Sweep(value, sweep, ['bottleneck.queue']);
    // Which links are studied may depend on swept rates, but on no queue, and a studied link need not have one to sweep.
    const queuesAside = Object.entries(sweep).filter(
      ([key]) => !/(^|,)\s*(links|bottleneck)\b[^,]*\.queue\b/.test(key),
    );
    const written = new Sweep(value, Object.fromEntries(queuesAside), []).apply(0);
    const tried = this.trials ? withTrial(written, this.trials[0]) : written;
    const first = parse(this.schema, { ...(tried as object), compare: undefined });
    return new Sweep(
      value,
      sweep,
      studiedQueues(first).map(({ path }) => path),
    );
  }
}
