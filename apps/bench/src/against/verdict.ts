import type { Section } from '@aqm/report';
import { formatEstimate, plural } from '@aqm/report/text';
import { reportRegression } from '../terminal/failure.js';
import type { Outcome } from '../terminal/output.js';
import { FALSE_ALARMS, type Change } from './judge.js';

export interface Comparison {
  /** As the user named it. */
  readonly build: string;
  /** What it cannot run, each with the cause. */
  readonly lacks: readonly string[];
  readonly changes: readonly Change[];
}

const ORDER: readonly Change['verdict'][] = ['worse', 'unsure', 'better', 'same'];

const METHOD: string =
  'A measure that seemed to have changed was measured again, until it was confirmed or cleared. The chance that noise ' +
  `alone confirms any is at most ${100 * FALSE_ALARMS}%.`;

/** Joins the names that have one cause. */
function grouped(lacks: readonly string[]): string {
  const parts = lacks.map((each) => each.split(/: (.*)/s));
  const namesWith = (cause: string): string[] => parts.flatMap(([name, own]) => (own === cause ? name : []));
  return [...new Set(parts.map(([, cause]) => cause))]
    .map((cause) => `${namesWith(cause).join(', ')} (${cause})`)
    .join('; ');
}

function tableOf(build: string, changes: readonly Change[]): Section['table'] {
  return {
    columns: ['queue', 'measure', 'verdict', build, 'this build', 'ratio'],
    labelColumns: 3,
    rows: changes.map(({ name, measure, unit, ours, theirs, ratio, verdict }) => [
      name,
      unit ? `${measure} (${unit})` : measure,
      verdict,
      theirs,
      ours,
      formatEstimate(ratio, { name: '', factor: 1 }),
    ]),
  };
}

/** Adds the comparison to an outcome, and has a regression end the program with its exit code. */
export function withComparison(outcome: Outcome, comparison: Comparison | undefined): Outcome {
  if (!comparison) return outcome;
  const { build, lacks, changes } = comparison;
  const [worse, unsure, better] = ORDER.map((verdict) => changes.filter((change) => change.verdict === verdict));
  if (worse.length > 0) reportRegression();
  const shown = [...worse, ...unsure, ...better];
  const verdict: Section = {
    heading: `Against ${build}: ${worse.length > 0 ? plural(worse.length, 'regression') : 'no regression'}`,
    text: [
      `Of ${plural(changes.length, 'measure')}: ${worse.length} worse, ${better.length} better, ${unsure.length} unsure. ${METHOD}`,
      ...(lacks.length > 0 ? [`Not compared, since ${build} lacks them: ${grouped(lacks)}.`] : []),
    ],
    table: shown.length > 0 ? tableOf(build, shown) : undefined,
  };
  return {
    ...outcome,
    data: { ...outcome.data, against: { ...comparison, regressions: worse.length } },
    sections: [
      verdict,
      ...outcome.sections,
      { heading: `Every measure against ${build}`, table: tableOf(build, changes) },
    ],
    summary: [...outcome.summary, verdict],
  };
}
