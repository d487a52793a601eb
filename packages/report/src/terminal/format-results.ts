import type { Results } from '@aqm/scenario';
import { plural, printable } from '../plain.js';
import { subjectsOf, type Subject } from '../results/measures.js';
import { describeRuns, studyOf, type Study } from '../results/study.js';
import { comparisonTable, DIFFERENCE_NOTE, INTERVAL_NOTE, pairedRows, sweepTable } from '../results/tables.js';
import type { Table } from '../table.js';
import { DEFAULT_WIDTH, fitsWidth, formatTable, type TextOptions } from './format-table.js';
import { bold, wrap } from '../lines.js';

const MOST_SUBJECTS: number = 12;
const MOST_SWEEP_ROWS: number = 48;

function comparisonTables(study: Study, subjects: readonly Subject[], width: number): Table[] {
  const paired = pairedRows(study);
  const together = comparisonTable(subjects, [...study.summary, ...paired]);
  if (paired.length === 0 || fitsWidth(together, width)) return [together];
  return [comparisonTable(subjects, study.summary), comparisonTable(subjects, paired)];
}

/** The table that `aqm run` prints, with no line break at the end. Warnings are left to the caller. */
export function formatResults(results: Results, { width = DEFAULT_WIDTH, color = false }: TextOptions = {}): string {
  const study = studyOf(results);
  const { subjects, omitted } = subjectsOf(study, MOST_SUBJECTS);
  const sweep = study.swept.length > 0;
  const paired = pairedRows(study);
  const tables = sweep
    ? [study.summary, paired]
        .filter((rows) => rows.length > 0)
        .map((rows) => sweepTable(study, subjects, rows.slice(0, MOST_SWEEP_ROWS)))
    : comparisonTables(study, subjects, width);

  const notes: string[] = [];
  if (study.seeds.length > 1) notes.push(INTERVAL_NOTE);
  if (paired.length > 0) notes.push(DIFFERENCE_NOTE);
  if (sweep && study.summary.length > MOST_SWEEP_ROWS) {
    notes.push(
      `These are the first ${MOST_SWEEP_ROWS} of ${plural(study.summary.length, 'row')}; --out DIR saves all.`,
    );
  } else if (omitted > 0) {
    notes.push(`Queues and groups not shown: ${omitted}; --out DIR saves all.`);
  }

  const title = wrap(`${printable(study.scenario.name)}: ${describeRuns(study)}`, width);
  return [
    title.map((line) => bold(line, color)).join('\n'),
    ...tables.map((table) => formatTable(table, { width, color })),
    notes.flatMap((note) => wrap(note, width)).join('\n'),
  ]
    .join('\n\n')
    .trimEnd();
}
