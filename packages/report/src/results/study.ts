import type { Estimate, Params, Results, SummaryRow } from '@aqm/scenario';
import { distinct, plural } from '../plain.js';

/** Results, with the shape of the experiment worked out. */
export interface StudyResults extends Results {
  /** The compared queues. */
  readonly names: readonly string[];
  readonly seeds: readonly number[];
  /** The paths that take more than one value. */
  readonly swept: readonly string[];
  /** The same, with those that are swept together in one list. */
  readonly axes: readonly (readonly string[])[];
  /** The key in `queues` of the link under study. */
  readonly studied: string;
}

export function paramText(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

function sweptValues(rows: readonly SummaryRow[], path: string): string[] {
  return distinct(rows.map((row) => paramText(row.params[path])));
}

export function describePoint(params: Params, paths: readonly string[]): string {
  return paths.map((path) => `${path} = ${paramText(params[path])}`).join(', ');
}

/** A measure over the time in use, if the run has idle time, or else over the whole. */
export function estimateInUse(measures: SummaryRow['measures'], prefix: string, leaf: string): Estimate | undefined {
  return measures[`${prefix}.active.${leaf}`] ?? measures[`${prefix}.${leaf}`];
}

/**
 * Results do not say which paths shared a key of `sweep`, but their points do: they hold every combination of two keys'
 * values, and list the paths key by key.
 */
function axesOf(rows: readonly SummaryRow[], swept: readonly string[]): string[][] {
  const count = (paths: readonly string[]): number =>
    distinct(rows.map((row) => describePoint(row.params, paths))).length;
  const axes: string[][] = [];
  swept.forEach((path, index) => {
    if (index === 0 || count(swept.slice(0, index)) * count(swept.slice(index)) === count(swept)) axes.push([]);
    axes[axes.length - 1].push(path);
  });
  return axes;
}

export function studyOf(results: Results): StudyResults {
  const paths = distinct(results.summary.flatMap((row) => Object.keys(row.params)));
  const swept = paths.filter((path) => sweptValues(results.summary, path).length > 1);
  return {
    ...results,
    names: distinct(results.summary.map((row) => row.name)),
    seeds: distinct(results.runs.map((run) => run.seed)),
    swept,
    axes: axesOf(results.summary, swept),
    studied: results.runs[0]?.studied ?? '',
  };
}

export function describeSeeds({ seeds }: StudyResults): string {
  if (seeds.length === 1) return `seed ${seeds[0]}`;
  const consecutive = seeds.every((seed, index) => seed === seeds[0] + index);
  return consecutive ? `seeds ${seeds[0]} to ${seeds.at(-1)}` : `seeds ${seeds.join(', ')}`;
}

/** How many seeds the means are of, as in "5 seeds" or "10 to 64 seeds". */
export function countSeeds({ summary, seeds }: StudyResults): string {
  const fewest = summary.reduce((least, row) => Math.min(least, row.seeds ?? least), seeds.length);
  return `${fewest < seeds.length ? `${fewest} to ` : ''}${plural(seeds.length, 'seed')}`;
}

export function describeRuns(study: StudyResults): string {
  const differ = study.summary.some(({ seeds }) => seeds !== study.summary[0].seeds);
  return `${plural(study.runs.length, 'run')}, ${differ ? `${countSeeds(study)} at each point` : describeSeeds(study)}`;
}
