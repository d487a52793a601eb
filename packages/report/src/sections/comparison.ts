import type { Figure } from '../figure.js';
import type { Section } from '../page/render-page.js';
import { plural } from '../plain.js';
import { headlinesOf, type Headline, type Subject } from '../results/measures.js';
import type { StudyResults } from '../results/study.js';
import { comparisonTable, DIFFERENCE_NOTE, INTERVAL_NOTE, pairedRows, sweepTable } from '../results/tables.js';
import { estimatePoint, sharedAxes, MOST_QUEUES } from './common.js';
import { sweepFigures } from './sweep.js';

const MOST_HEADLINES: number = 9;
const MOST_ROWS: number = 100;
/** As many as fit a phone. */
const MOST_COLUMNS_TOGETHER: number = 4;

export function headlineBars(study: StudyResults, headlines: readonly Headline[]): Figure {
  const rows = study.summary.slice(0, MOST_QUEUES);
  const axisOf = sharedAxes();
  return {
    name: 'comparison',
    title: `${study.scenario.name} at a glance`,
    caption: study.seeds.length > 1 ? `Means of ${study.seeds.length} seeds, with 95% intervals.` : undefined,
    x: { label: 'queue' },
    y: { label: 'value' },
    mark: 'bars',
    horizontal: true,
    legend: false,
    panels: headlines.map(({ title, measure }) => ({
      title,
      y: axisOf(measure),
      series: rows.map(({ name, measures }) => ({
        name,
        points: [estimatePoint(name, measures[measure.path], measure.unit)],
      })),
    })),
  };
}

export function tableSections(study: StudyResults, subjects: readonly Subject[]): Section[] {
  const sweep = study.swept.length > 0;
  const paired = pairedRows(study);
  const together = !sweep && study.summary.length + paired.length <= MOST_COLUMNS_TOGETHER;
  const section = (heading: string, rows: StudyResults['summary'], notes: readonly (string | false)[]): Section => {
    const shown = rows.slice(0, MOST_ROWS);
    const cut = rows.length > shown.length && `These are the first ${MOST_ROWS} of ${plural(rows.length, 'row')}.`;
    const text = [...notes, cut].filter(Boolean).join(' ');
    const table = sweep ? sweepTable(study, subjects, shown) : comparisonTable(subjects, shown);
    return { heading, text: text ? [text] : [], table };
  };
  const intervals = study.seeds.length > 1 && INTERVAL_NOTE;
  if (together || paired.length === 0) {
    return [section('Measures', [...study.summary, ...paired], [intervals, paired.length > 0 && DIFFERENCE_NOTE])];
  }
  return [section('Measures', study.summary, [intervals]), section('Differences', paired, [DIFFERENCE_NOTE])];
}

/** None for a single queue at a single setting. */
export function comparisonSections(study: StudyResults, subjects: readonly Subject[]): Section[] {
  if (study.swept.length > 0) {
    const figures = sweepFigures(study, headlinesOf(subjects, MOST_HEADLINES));
    return [{ heading: study.names.length > 1 ? 'Comparison' : 'Sweep', figures }];
  }
  const headlines = headlinesOf(subjects, MOST_HEADLINES, ['headline', 'spare']);
  return study.names.length > 1 ? [{ heading: 'Comparison', figures: [headlineBars(study, headlines)] }] : [];
}
