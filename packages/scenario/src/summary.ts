import { estimate, measureAt, pairedDifference } from '@aqm/metrics';
import { poolSamples, type Measure } from '@aqm/sim';
import { neededCells, pointsOf, shortfallsOf, type Precision } from './precision.js';
import { isRecord } from './problem.js';
import type { DifferenceRow, Pooled, Results, RunResult, SummaryRow } from './results.js';
import type { RunOutput } from './scenario.js';
import { withSharedWarnings } from './warnings/across-runs.js';
import { precisionWarnings, type JudgedCell } from './warnings/imprecise.js';

/** Every number of a run by its dotted path, except for the lists and the burst lengths. */
export function measuresOf({ queues, groups, system }: RunResult): Map<string, Measure> {
  const measures = new Map<string, Measure>();
  const visit = (value: unknown, path: string, depth: number): void => {
    if (typeof value === 'number' || value === null) measures.set(path, value);
    if (!isRecord(value)) return;
    for (const key in value) if (depth !== 1 || key !== 'burstLengths') visit(value[key], `${path}.${key}`, depth + 1);
  };
  for (const [key, value] of Object.entries({ queues, groups, system })) visit(value, key, 0);
  return measures;
}

/** The runs of one queue at one point, a seed each. */
export class SeedSamples {
  private readonly seeds: Map<string, Measure>[];

  constructor(readonly runs: readonly RunResult[]) {
    this.seeds = runs.map(measuresOf);
  }

  paths(): Set<string> {
    return new Set(this.seeds.flatMap((measures) => [...measures.keys()]));
  }

  samples(path: string): Measure[] {
    const absent = (): Measure => (measureAt(path)?.zeroIfAbsent ? 0 : null);
    return this.seeds.map((measures) => (measures.has(path) ? (measures.get(path) as Measure) : absent()));
  }
}

function summaryRow(cell: SeedSamples): SummaryRow {
  const { name, params } = cell.runs[0];
  return {
    name,
    params,
    measures: Object.fromEntries([...cell.paths()].map((path) => [path, estimate(cell.samples(path))])),
  };
}

function differenceRow(cell: SeedSamples, baseline: SeedSamples): DifferenceRow {
  const { name, params } = cell.runs[0];
  const paths = [...new Set([...baseline.paths(), ...cell.paths()])];
  const measures = paths.map((path) => [path, pairedDifference(cell.samples(path), baseline.samples(path))] as const);
  return { name, baseline: baseline.runs[0].name, params, measures: Object.fromEntries(measures) };
}

/** `points` has the runs of each compared queue at each point. */
function summarize(points: readonly (readonly RunResult[])[][]): Pick<Results, 'summary' | 'differences'> {
  const summary: SummaryRow[] = [];
  const differences: DifferenceRow[] = [];
  for (const point of points) {
    const cells = point.map((runs) => new SeedSamples(runs));
    summary.push(...cells.map(summaryRow));
    differences.push(...cells.slice(1).map((cell) => differenceRow(cell, cells[0])));
  }
  return { summary, differences };
}

/** What made a list of runs, and how many compared queues and seeds each of its sweep points has. */
export interface ResultsOrigin extends Pick<Results, 'aqmVersion' | 'scenario' | 'figure'> {
  readonly queues: number;
  readonly seeds: number;
  /** If given, `seeds` is a ceiling. */
  readonly precision?: Precision;
  /** Of the scenario as a whole. */
  readonly warnings?: readonly string[];
  /** The codes of the warnings to leave out. */
  readonly ignoreWarnings?: readonly string[];
}

function runsOf(outputs: readonly RunOutput[]): RunResult[] {
  return outputs.map(({ run }) => run);
}

function withSeeds(row: SummaryRow, { seeds, shortfalls }: JudgedCell): SummaryRow {
  const imprecise = shortfalls.filter(({ always }) => always === undefined).map(({ path }) => path);
  return { ...row, seeds, imprecise };
}

/** Runs that an earlier release saved have no samples. */
function pool(cell: readonly RunOutput[]): { pooled?: Pooled } {
  const seeds = cell.flatMap(({ samples }) => (samples ? [samples] : []));
  if (cell.length < 2 || seeds.length < cell.length) return {};
  const groups = Object.keys(seeds[0]).map((name) => [name, poolSamples(seeds.map((each) => each[name]))] as const);
  return { pooled: { seeds: seeds.length, groups: Object.fromEntries(groups) } };
}

/** Puts together the outputs of a scenario's runs, each at its run's number, without loading the scenario. */
export function assembleResults(origin: ResultsOrigin, outputs: readonly (RunOutput | undefined)[]): Results {
  const { precision = {} } = origin;
  const grid = { ...origin, runCount: outputs.length };
  const outputAt = (index: number): RunOutput => {
    if (outputs[index]) return outputs[index];
    throw new RangeError(`Run ${index} is needed, and has no output`);
  };
  const points = pointsOf(grid).map((point) => neededCells(grid, outputs, point).map((cell) => cell.map(outputAt)));
  const cells = points.flat();
  const judged = cells.map((cell): JudgedCell => {
    const { name, params } = cell[0].run;
    return { name, params, seeds: cell.length, shortfalls: shortfallsOf(runsOf(cell), precision) };
  });
  const warnings = precisionWarnings(judged, precision, origin.queues);
  const used = cells.flatMap((cell, place) => cell.map((output) => ({ ...output, cell, ofCell: warnings[place] })));
  const { summary, differences } = summarize(points.map((point) => point.map(runsOf)));
  return {
    version: 1,
    aqmVersion: origin.aqmVersion,
    scenario: origin.scenario,
    ...(origin.figure && { figure: origin.figure }),
    runs: withSharedWarnings(used, origin),
    summary: origin.precision ? summary.map((row, place) => withSeeds(row, judged[place])) : summary,
    differences,
    details: used.flatMap(({ detail, cell }, run) => (detail ? [{ run, ...detail, ...pool(cell) }] : [])),
  };
}
