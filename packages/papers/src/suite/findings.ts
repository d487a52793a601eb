import type { Ranking } from '@aqm/report/text';
import type { Detail, Estimate, Results, RunResult } from '@aqm/scenario';
import { meanOf } from '../samples.js';
import { VERSION } from '../version.js';
import { FACTORS, type Metric } from './measures.js';
import type { Candidate } from './queues.js';
import { rankingOf } from './ranking.js';
import { LEFT_OUT, type Omission, type Test } from './rfc7928.js';

/** Over all seeds together. Each run's own warning about this is too strict for a mean of seeds, and is left out. */
export const FEW_LOSSES: number = 30;

export interface Value extends Estimate {
  /** A loss rate that rests on fewer than `FEW_LOSSES` losses, but on some. */
  readonly fewLosses?: true;
}

export interface MeasureRow {
  readonly measure: string;
  readonly unit: string;
  /** In that unit, for each queue in order. */
  readonly values: readonly Value[];
}

export interface TestFindings extends Pick<Test, 'name' | 'section' | 'title'> {
  readonly cases: readonly { readonly name: string; readonly measures: readonly MeasureRow[] }[];
}

/** What `aqm suite --json` prints and `suite.json` holds. */
export interface Findings {
  readonly version: 1;
  readonly aqmVersion: string;
  readonly suite: 'rfc7928';
  readonly quick: boolean;
  readonly seeds: number;
  readonly queues: readonly Candidate[];
  readonly tests: readonly TestFindings[];
  /** A contest for each of `tests`. Stored findings may lack this. */
  readonly ranking?: Ranking;
  readonly leftOut: readonly Omission[];
  readonly warnings: readonly string[];
}

/** One queue in one case: a run for each seed, and the series of the first. */
export interface Cell {
  readonly queue: string;
  readonly runs: readonly RunResult[];
  readonly detail: Detail | undefined;
}

export interface Outcome {
  readonly test: Test;
  readonly cases: readonly { readonly name: string; readonly cells: readonly Cell[] }[];
}

export function outcomeOf(test: Test, { runs, summary, details }: Results, queues: number): Outcome {
  const seeds = runs.length / summary.length;
  const cells = summary.map(({ name }, cell) => ({
    queue: name,
    runs: runs.slice(cell * seeds, (cell + 1) * seeds),
    detail: details.find(({ run }) => run === cell * seeds),
  }));
  const cases = Array.from({ length: cells.length / queues }, (_, point) => ({
    name: test.cases?.[point] ?? '',
    cells: cells.slice(point * queues, (point + 1) * queues),
  }));
  return { test, cases };
}

export function valueOf({ runs }: Cell, { read, unit, losses }: Metric): Value {
  const lost = runs.reduce((sum, run) => sum + (losses?.(run) ?? 0), 0);
  const estimate = meanOf(runs, (run) => {
    const value = read(run);
    return value === null ? null : value * FACTORS[unit];
  });
  return lost > 0 && lost < FEW_LOSSES ? { ...estimate, fewLosses: true } : estimate;
}

function testFindings({ test, cases }: Outcome): TestFindings {
  const rows = (cells: readonly Cell[]): MeasureRow[] =>
    test.metrics.map((metric) => ({
      measure: metric.label,
      unit: metric.unit,
      values: cells.map((cell) => valueOf(cell, metric)),
    }));
  const { name, section, title } = test;
  return { name, section, title, cases: cases.map(({ name, cells }) => ({ name, measures: rows(cells) })) };
}

/** Each once for a queue. Those that differ only in their figures are the same warning. */
function warningsOf(outcomes: readonly Outcome[]): string[] {
  const kinds = new Map<string, { readonly line: string; readonly tests: Set<string> }>();
  for (const { test, cases } of outcomes) {
    for (const { name, warnings, warningCodes } of cases.flatMap(({ cells }) => cells.flatMap((cell) => cell.runs))) {
      for (const warning of warnings.filter((_, index) => warningCodes?.[index] !== 'few-losses')) {
        const key = `${name}: ${warning.replace(/[\d.]+/g, '')}`;
        const kind = kinds.get(key) ?? { line: `${name}: ${warning}`, tests: new Set<string>() };
        kinds.set(key, kind);
        kind.tests.add(test.name);
      }
    }
  }
  return [...kinds.values()].map(({ line, tests }) =>
    tests.size === outcomes.length ? line : `${line} (in ${[...tests].join(', ')})`,
  );
}

export function findingsOf(outcomes: readonly Outcome[], queues: readonly Candidate[], quick: boolean): Findings {
  return {
    version: 1,
    aqmVersion: VERSION,
    suite: 'rfc7928',
    quick,
    seeds: outcomes[0].cases[0].cells[0].runs.length,
    queues,
    tests: outcomes.map(testFindings),
    ranking: rankingOf(outcomes, queues),
    leftOut: LEFT_OUT,
    warnings: warningsOf(outcomes),
  };
}
