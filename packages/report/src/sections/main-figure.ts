import { measureAt } from '@aqm/metrics';
import type { Measure } from '@aqm/scenario';
import type { Figure, Panel } from '../figure.js';
import { scaled, unitFor } from '../numbers.js';
import type { Section } from '../page/render-page.js';
import type { Headline } from '../results/measures.js';
import type { StudyResults } from '../results/study.js';
import { casesOf, measureAxis, type ChartedRun } from './common.js';
import { headlineBars } from './comparison.js';
import { overTime, stepOf, TIME } from './over-time.js';
import { sweepFigures } from './sweep.js';

/** The measures whose time series has another name. */
const SERIES: Readonly<Record<string, string>> = { 'delay.mean': 'meanDelay', 'rtt.mean': 'rtt' };

interface Chosen extends Headline {
  readonly seriesOf: (each: ChartedRun) => readonly Measure[] | undefined;
}

function chosenOf({ summary }: StudyResults, path: string): Chosen[] {
  const row = measureAt(path);
  if (row === undefined) return [];
  const { scope, leaf, label, quantity } = row;
  const subject = path.split('.').slice(1, -leaf.split('.').length).join('.') || 'all flows';
  const unit = unitFor(
    quantity,
    summary.map(({ measures }) => measures[path]?.mean ?? null),
  );
  const seriesOf: Chosen['seriesOf'] = ({ detail }) => {
    const all = (scope === 'system' ? undefined : detail[scope][subject]) as Record<string, Measure[]> | undefined;
    return all?.[SERIES[leaf] ?? leaf];
  };
  return [{ subject, title: `${subject}: ${label}`, measure: { path, label, unit, rank: 'headline' }, seriesOf }];
}

function courseOf(study: StudyResults, chosen: readonly Chosen[]): Figure | undefined {
  const cases = casesOf(study);
  if (cases.length === 0 || !chosen.every(({ seriesOf }) => seriesOf(cases[0]))) return undefined;
  const panels = chosen.map(({ title, measure, seriesOf }): Panel => {
    const series = cases.map((each) => {
      const values = seriesOf(each)?.map((value) => scaled(value, measure.unit));
      return { name: each.name, color: each.color, points: overTime(each.detail, values) };
    });
    return { title, y: measureAxis(measure), series };
  });
  const caption = `Means over steps of ${stepOf(cases)}${study.seeds.length > 1 ? `, for seed ${study.seeds[0]}` : ''}.`;
  return { title: '', caption, x: TIME, y: { label: 'value' }, panels };
}

/** The scenario's own `figure`: along its sweep, or else over time, or as bars if a measure has no time series. */
export function mainFigureSections(study: StudyResults): Section[] {
  const { title = study.scenario.name, measures = [] } = study.figure ?? {};
  const chosen = measures.flatMap((path) => chosenOf(study, path));
  if (chosen.length === 0) return [];
  const drawn =
    study.swept.length > 0 ? sweepFigures(study, chosen) : [courseOf(study, chosen) ?? headlineBars(study, chosen)];
  const figures = drawn.map((figure) => ({
    ...figure,
    name: 'figure',
    caption: [figure.caption, study.seeds.length === 1 && 'One seed, so no intervals.'].filter(Boolean).join(' '),
    title: drawn.length > 1 ? `${title}. ${figure.title}` : title,
  }));
  const empty = measures.filter((path) => study.summary.every((row) => (row.measures[path]?.mean ?? null) === null));
  return [{ heading: 'Main figure', text: empty.map((path) => `No run has a value of ${path}.`), figures }];
}
