import { rank, type RankedMeasure, type Ranking } from '@aqm/report/text';
import type { Cell, Outcome } from './findings.js';
import { FACTORS, type Metric } from './measures.js';
import type { Candidate } from './queues.js';

function rankedMeasure({ label, unit, better, read }: Metric, place: string, cells: readonly Cell[]): RankedMeasure[] {
  // A ratio is as uneven as its inverse.
  const scored = (value: number): number => (better === 'even' ? Math.min(value, 1 / value) : value * FACTORS[unit]);
  const samples = cells.map(({ runs }) => runs.map(read).map((value) => (value === null ? null : scored(value))));
  if (better === undefined || samples.flat().every((sample) => sample === null)) return [];
  const words = [place && `${place}: `, label, better === 'even' ? ', nearest to 1' : ''];
  return [{ label: words.join(''), unit, better: better === 'lower' ? better : 'higher', samples }];
}

/** Each test is a contest, with the measures of all its cases. */
export function rankingOf(outcomes: readonly Outcome[], queues: readonly Candidate[]): Ranking {
  return rank(
    queues.map(({ name }) => name),
    outcomes.map(({ test, cases }) => ({
      name: test.title,
      measures: cases.flatMap(({ name, cells }) =>
        test.metrics.flatMap((metric) => rankedMeasure(metric, name, cells)),
      ),
    })),
  );
}
