import type { Results } from '@aqm/scenario';
import { plural, printable } from '../plain.js';
import { flowsTable } from '../results/flows.js';
import { measuredTable } from '../results/measured.js';
import { activeNotes, headlinesOf, subjectsOf, type Subject } from '../results/measures.js';
import { describeRuns, studyOf, type StudyResults } from '../results/study.js';
import {
  comparisonTable,
  DIFFERENCE_NOTE,
  INTERVAL_NOTE,
  measureRows,
  nameOf,
  pairedRows,
  sweepTable,
} from '../results/tables.js';
import { treesOf, treesTable } from '../results/trees.js';
import type { Table } from '../table.js';
import { DEFAULT_WIDTH, formatTable, type TextOptions } from './format-table.js';
import { bold, wrap } from '../lines.js';

const MOST_SUBJECTS: number = 12;
const MOST_CLASSES: number = 16;
const MOST_FLOWS: number = 4;
const MOST_SWEEP_ROWS: number = 48;

/** Differences are given for the headline measures only, so that the main table stays on the screen. */
function comparisonTables(study: StudyResults, subjects: readonly Subject[]): Table[] {
  const paired = pairedRows(study);
  const measures = headlinesOf(subjects, MOST_SUBJECTS).map(({ title, measure }) => ({ ...measure, label: title }));
  const firstRuns = study.runs.filter(({ seed }) => seed === study.seeds[0]);
  return [
    comparisonTable(subjects, study.summary),
    treesTable(treesOf(study, MOST_CLASSES)),
    paired.length > 0 ? { columns: ['', ...paired.map(nameOf)], rows: measureRows(measures, paired) } : undefined,
    flowsTable(firstRuns, MOST_FLOWS),
  ].filter((table) => table !== undefined);
}

/** The table that `aqm run` prints, with no line break at the end. Warnings are left to the caller. */
export function formatResults(results: Results, { width = DEFAULT_WIDTH, color = false }: TextOptions = {}): string {
  const study = studyOf(results);
  const { subjects, omitted } = subjectsOf(study, MOST_SUBJECTS);
  const sweep = study.swept.length > 0;
  const cut = sweep && study.summary.length > MOST_SWEEP_ROWS;
  const paired = cut ? [] : pairedRows(study);
  const tables = sweep
    ? [study.summary, paired]
        .filter((rows) => rows.length > 0)
        .map((rows) => sweepTable(study, subjects, rows.slice(0, MOST_SWEEP_ROWS)))
    : comparisonTables(study, subjects);

  if (results.measured) tables.push(measuredTable(results.measured));

  const notes = results.measured?.notes.map(printable) ?? [];
  if (study.seeds.length > 1) notes.push(INTERVAL_NOTE);
  if (paired.length > 0) notes.push(DIFFERENCE_NOTE);
  notes.push(...activeNotes(study));
  if (cut) {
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
