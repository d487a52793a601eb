import { InputError } from '@aqm/core';
import { simulate, type Detail, type GroupSamples, type Observers } from '@aqm/sim';
import type { InputFile } from '@aqm/traffic';
import { withActiveTime } from './active-time.js';
import { networkSpec, type Layout } from './build/network.js';
import { shaperRate } from './build/shaping.js';
import { lineRate, studiedQueues } from './build/topology.js';
import { Cells } from './cells.js';
import type { Plugin } from './disciplines/plugins.js';
import { Capture } from './export/capture.js';
import { ns2Script } from './export/ns2.js';
import { tcLine, tcScript } from './export/tc.js';
import type { FlowPlugin } from './flows/adaptive.js';
import type { ControlPlugin } from './flows/plugins.js';
import { identityOf, runLayout, type RunIdentity } from './identity.js';
import { LIMITS } from './limits.js';
import { outlineOf, type GroupOutline } from './outline.js';
import { firstRound, neededRuns, type MadeRuns, type RunGrid } from './precision.js';
import { refuse } from './problem.js';
import type { IdleSettings, MainFigure, Params, Results, RunResult } from './results.js';
import { namingSlips } from './slips/explain.js';
import { assembleResults } from './summary.js';
import type { TcLine, TcScript } from './tc/index.js';
import type { Trial } from './tune/trial.js';
import { VERSION } from './version.js';
import { warningsOf } from './warnings/table.js';

export interface LoadOptions {
  /** What messages call the scenario, and its name if it has none. */
  readonly file?: string;
  /** Replaces the scenario's first seed. */
  readonly seed?: number;
  /** Replaces the scenario's number of seeds, or its ceiling and precision. */
  readonly seeds?: number;
  readonly plugins?: readonly Plugin[];
  readonly controls?: readonly ControlPlugin[];
  readonly flows?: readonly FlowPlugin[];
  /** Settings to try. Each takes the place of a compared queue, with a run at every point and seed. */
  readonly trials?: readonly Trial[];
}

export interface RunOptions extends Observers {
  /** Opens a file by the name that the scenario gives it. */
  readonly open?: (file: string) => InputFile;
  /** Is given, piece by piece, a pcap file of what leaves the studied queue in the measured time. It replaces `onDeparture`. */
  readonly onCapture?: (bytes: Uint8Array) => void;
}

/** Plain data, so that it can come from a worker or a disk. */
export interface RunOutput {
  readonly run: RunResult;
  readonly detail?: Detail;
  /** By group, for every seed of a point that has a `detail`. */
  readonly samples?: Readonly<Record<string, GroupSamples>>;
  readonly idle?: IdleSettings;
}

/** Time series are kept for the first seed of as many sweep points as make up this many runs. */
const DETAILED_RUNS = 48;

/** A checked scenario: a numbered list of runs, each of which can be made alone, in any order and anywhere. */
export class Scenario {
  readonly name: string;
  /** If it asks for a precision, this is the most that it may need. */
  readonly runCount: number;
  readonly grid: RunGrid;
  /** The files that its runs read, as it names them. */
  readonly files: readonly string[];
  /** Of the scenario as it is written. Its results give them with each run's own. */
  readonly warnings: readonly string[];
  /** The codes of the warnings that its results leave out. A single run still has them. */
  readonly ignoreWarnings: readonly string[];
  /** What its report draws first. */
  readonly figure: MainFigure | undefined;
  /** Whether it has a `tune`, which its own runs take no notice of. */
  readonly tunes: boolean;
  private readonly cells: Cells;
  private readonly pluginTypes: readonly string[];
  private readonly firstSeed: number;
  private readonly seeds: number;

  constructor(text: string, { file, seed, seeds, plugins }?: LoadOptions);
  constructor(
    readonly text: string,
    { file = 'scenario', seed, seeds, plugins = [], controls = [], flows = [], trials }: LoadOptions = {},
  ) {
    const cells = (this.cells = new Cells(text, { file, plugins, controls, flows, trials }));
    this.tunes = cells.document.value.tune !== undefined;
    this.pluginTypes = [...[...plugins, ...flows].map(({ type }) => type), ...controls.map(({ variant }) => variant)];
    const first = cells.located(0, () => cells.settingsAt(0));
    this.name = first.name ?? file.replace(/^.*[\\/]|\.[^.]*$/g, '');
    const replaced = first.compare && first.bottleneck ? cells.located(0, () => studiedQueues(first)) : [];
    this.warnings = replaced
      .filter(({ isWritten }) => isWritten)
      .map(({ path }) => `${path} has no effect: each entry of compare replaces it.`);
    this.ignoreWarnings = first.ignoreWarnings ?? [];
    this.figure = first.figure;
    this.firstSeed = seed ?? first.seed ?? 1;
    const written = first.seeds ?? 1;
    const { atMost, precision } = typeof written === 'number' ? { atMost: written, precision: undefined } : written;
    // Trials are compared with each other and across points, so all need the same seeds.
    const fixed = seeds ?? (precision && trials ? firstRound(atMost) : undefined);
    this.seeds = fixed ?? atMost;
    const runCount = (this.runCount = cells.sweep.size * cells.compared.length * this.seeds);
    this.grid = {
      runCount,
      queues: cells.compared.length,
      seeds: this.seeds,
      ...(precision && !fixed && { precision }),
    };
    if (runCount > LIMITS.runs) {
      const message = `${this.grid.precision ? 'may make' : 'makes'} ${runCount} runs, more than the limit of ${LIMITS.runs} runs`;
      cells.located(undefined, () => refuse([cells.sweep.size > this.seeds ? 'sweep' : 'seeds'], message));
    }
    this.files = cells.checkPoints(precision, first.figure?.measures);
  }

  /** What tells a run from the others. */
  plan(index: number): { readonly name: string; readonly seed: number; readonly params: Params } {
    const { point, compared, seed } = this.coordinates(index);
    return { name: compared ?? this.layout(index).main.queue.type, seed, params: this.cells.sweep.params(point) };
  }

  /** With the seed, the contents of its files and the code, all that decides the run's measures and warnings. */
  identity(index: number): RunIdentity {
    return identityOf(this.layout(index), { files: this.files, plugins: this.pluginTypes });
  }

  /** Whether the run's output has time series and distributions. */
  hasDetail(index: number): boolean {
    return this.coordinates(index).seed === this.firstSeed && this.isDetailedPoint(index);
  }

  /** The run's links of a steady rate, each with that and the most that its shapers let through, which may be Infinity. */
  shaping(index: number): { readonly link: string; readonly lineBps: number; readonly shapedBps: number }[] {
    return this.layout(index).ways.flatMap((way) => {
      const lineBps = lineRate(way);
      return lineBps === undefined ? [] : { link: way.name, lineBps, shapedBps: shaperRate(way) };
    });
  }

  /** The run's groups that have flows. */
  outline(index: number): GroupOutline[] {
    return outlineOf(this.layout(index));
  }

  /** The first run of each compared queue. */
  firstRuns(): { readonly name: string; readonly index: number }[] {
    return this.cells.compared.map((_, queue) => ({
      name: this.plan(queue * this.seeds).name,
      index: queue * this.seeds,
    }));
  }

  /** The run as a Tcl script for ns-2. */
  toNs2(index: number): string {
    const { cell, seed } = this.coordinates(index);
    return this.cells.located(cell, () => ns2Script(this.layout(index), seed));
  }

  /** The run's studied queue in the words of Linux's tc. */
  toTc(index: number): TcLine {
    return this.cells.located(this.coordinates(index).cell, () => tcLine(this.layout(index)));
  }

  /** The commands that give a device the run's studied queue, which may be a tree. */
  toTcScript(index: number, dev: string): TcScript {
    return this.cells.located(this.coordinates(index).cell, () => tcScript(this.layout(index), dev));
  }

  /** The run's studied queue as a scenario would have it, with its swept and tried values in place. */
  writtenQueue(index: number): unknown {
    const document = this.cells.writtenAt(this.coordinates(index).cell);
    return this.layout(index).main.queuePath.reduce<unknown>(
      (value, step) => (value as Record<PropertyKey, unknown> | undefined)?.[step],
      document,
    );
  }

  run(index: number, { open = refuseFile, ...observers }: RunOptions = {}): RunOutput {
    const { cell, seed } = this.coordinates(index);
    const { tables } = this.cells;
    const layout = runLayout(this.layout(index));
    const ofFiles = new Set<string>();
    const ofFilters = new Map<string, Set<string>>();
    const warn = (message: string): unknown => ofFiles.add(message);
    const onUnanswered = (sentence: string, group: string): unknown =>
      ofFilters.set(sentence, (ofFilters.get(sentence) ?? new Set<string>()).add(group));
    const environment = { seed, ...tables, open, warn, onUnanswered };
    const capture = observers.onCapture && new Capture(layout, observers.onCapture);
    const watching = capture ? { ...observers, onDeparture: capture.onDeparture } : observers;
    const simulation = this.cells.located(cell, () => simulate(networkSpec(layout, environment), watching));
    capture?.finish();
    const measurements = withActiveTime(simulation.measurements, layout, () => simulation.detail());
    const evidence = simulation.evidence();
    const { idle, ...warnings } = warningsOf({
      layout,
      result: measurements,
      evidence,
      disciplines: tables.disciplines,
      ofFiles,
      ofFilters,
    });
    const run = { ...this.plan(index), studied: layout.main.name, ...measurements, ...warnings };
    return {
      run,
      ...(this.hasDetail(index) && { detail: simulation.detail() }),
      ...(this.isDetailedPoint(index) && { samples: simulation.samples() }),
      ...(idle && { idle }),
    };
  }

  /** The runs to make next, given those that are made. There are none when the results can be put together. */
  nextRuns(made: MadeRuns = []): number[] {
    return neededRuns(this.grid, made).filter((index) => !made[index]);
  }

  /** Puts together the outputs of the runs, each at its run's number. Those that no precision needs are left out. */
  results(outputs: readonly (RunOutput | undefined)[]): Results {
    const { name, text, grid, runCount, figure, warnings, ignoreWarnings } = this;
    if (grid.precision ? outputs.length > runCount : outputs.length !== runCount) {
      throw new RangeError(`Expected ${runCount} runs, got ${outputs.length}`);
    }
    const origin = { aqmVersion: VERSION, scenario: { name, text }, ...grid, figure, warnings, ignoreWarnings };
    return assembleResults(
      origin,
      Array.from({ length: runCount }, (_, index) => outputs[index]),
    );
  }

  /** Makes every run that is needed, on this thread. */
  runAll(options?: RunOptions): Results {
    const outputs: RunOutput[] = [];
    for (let next = this.nextRuns(); next.length > 0; next = this.nextRuns(outputs)) {
      for (const index of next) outputs[index] = this.run(index, options);
    }
    return this.results(outputs);
  }

  private coordinates(index: number): { cell: number; point: number; compared: string | undefined; seed: number } {
    if (!(Number.isInteger(index) && index >= 0 && index < this.runCount)) {
      throw new RangeError(`A run's number must be from 0 to ${this.runCount - 1}, got ${index}`);
    }
    const cell = Math.floor(index / this.seeds);
    return {
      cell,
      point: this.cells.pointOf(cell),
      compared: this.cells.queueOf(cell),
      seed: this.firstSeed + (index % this.seeds),
    };
  }

  private isDetailedPoint(index: number): boolean {
    return this.coordinates(index).point < Math.max(1, Math.floor(DETAILED_RUNS / this.cells.compared.length));
  }

  private layout(index: number): Layout {
    return this.cells.layout(this.coordinates(index).cell);
  }
}

function refuseFile(file: string): never {
  throw new InputError(`cannot read ${file}: the run was given no way to open files`);
}

/** Reads and checks a scenario in YAML or JSON. Bad input throws an `InputError` that gives the line and the cause. */
export function loadScenario(text: string, options?: LoadOptions): Scenario {
  return namingSlips(text, (each) => new Scenario(each, options));
}
