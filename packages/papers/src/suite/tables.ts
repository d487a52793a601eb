import { stringify } from 'yaml';
import {
  formatCsv,
  formatEstimate,
  formatTable,
  RANKING_METHOD,
  standingsTable,
  wrap,
  type Table,
  type TextOptions,
} from '@aqm/report/text';
import { FEW_LOSSES, type Findings, type MeasureRow, type TestFindings, type Value } from './findings.js';
import { HEADLINE_METRICS, SETUP, TITLE } from './rfc7928.js';

const QUICK_NOTE: string = 'Quick form: one seed and shorter runs, so small differences mean nothing.';
export const FEW_LOSSES_NOTE: string = `* rests on fewer than ${FEW_LOSSES} losses in all.`;

export function precisionNote({ quick, seeds }: Findings): string {
  return quick ? QUICK_NOTE : `Figures are means of ${seeds} seeds.`;
}

export function rankingNote({ seeds }: Findings): string {
  return seeds > 1 ? RANKING_METHOD : `${RANKING_METHOD} One seed gives no interval, so this ranking may be chance.`;
}

function cellOf(value: Value, withInterval: boolean): string {
  const shown = withInterval ? value : { ...value, low: null, high: null };
  return formatEstimate(shown, { name: '', factor: 1 }) + (value.fewLosses ? '*' : '');
}

function rowOf({ measure, unit, values }: MeasureRow, withInterval: boolean): string[] {
  return [unit ? `${measure} (${unit})` : measure, ...values.map((value) => cellOf(value, withInterval))];
}

export function headingOf({ section, title }: Pick<TestFindings, 'section' | 'title'>): string {
  return `${title} (${section})`;
}

export function testTable({ queues }: Findings, { cases }: TestFindings): Table {
  return {
    columns: ['measure', ...queues.map(({ name }) => name)],
    rows: cases.flatMap(({ name, measures }) => [
      ...(name ? [name] : []),
      ...measures.filter(({ values }) => values.some(({ n }) => n > 0)).map((row) => rowOf(row, true)),
    ]),
  };
}

/** The leading measures of every case, without their intervals. */
export function summaryTable({ queues, tests }: Findings): Table {
  return {
    columns: ['case', 'measure', ...queues.map(({ name }) => name)],
    labelColumns: 2,
    rows: tests.flatMap((test) => [
      headingOf(test),
      ...test.cases.flatMap(({ name, measures }) =>
        measures.slice(0, HEADLINE_METRICS).map((row, index) => [index === 0 ? name : '', ...rowOf(row, false)]),
      ),
    ]),
  };
}

export function queuesTable({ queues }: Findings): Table {
  const describe = (settings: Readonly<Record<string, unknown>>): string => {
    if ('tc' in settings) return `${String(settings.tc)} (Linux's defaults, and the line's own buffer)`;
    if (Object.keys(settings).length === 1) return `${String(settings.type)} with its defaults`;
    return stringify(settings, { collectionStyle: 'flow', lineWidth: 0 }).trim();
  };
  return {
    columns: ['queue', 'settings'],
    rows: queues.map(({ name, settings }) => [name, describe(settings)]),
    labelColumns: 2,
  };
}

export function leftOutTable({ leftOut }: Findings): Table {
  return {
    columns: ['section', 'left out', 'why'],
    rows: leftOut.map(({ section, what, why }) => [section, what, why]),
    labelColumns: 3,
  };
}

/** A row for each queue at each measure of each case. */
export function findingsCsv({ queues, tests }: Findings): string {
  const rows = tests.flatMap((test) =>
    test.cases.flatMap(({ name, measures }) =>
      measures.flatMap(({ measure, unit, values }) =>
        values.map(({ n, mean, low, high }, queue) => [
          queues[queue].name,
          test.name,
          name,
          measure,
          unit,
          n,
          mean,
          low,
          high,
        ]),
      ),
    ),
  );
  return formatCsv([['queue', 'test', 'case', 'measure', 'unit', 'n', 'mean', 'low', 'high'], ...rows]);
}

export function formatFindings(findings: Findings, options: TextOptions): string {
  const paragraph = (text: string): string => wrap(text, options.width ?? 100).join('\n');
  const summary = formatTable(summaryTable(findings), options);
  const { ranking, queues } = findings;
  return [
    paragraph(TITLE),
    paragraph(`${SETUP} ${precisionNote(findings)}`),
    formatTable(queuesTable(findings), options),
    formatTable(leftOutTable(findings), options),
    /\d\*/.test(summary) ? `${summary}\n${FEW_LOSSES_NOTE}` : summary,
    ...(ranking && queues.length > 1
      ? [paragraph(rankingNote(findings)), formatTable(standingsTable(ranking, 'tests'), options)]
      : []),
  ].join('\n\n');
}
