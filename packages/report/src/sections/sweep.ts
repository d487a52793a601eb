import type { SummaryRow } from '@aqm/scenario';
import type { Figure, Series } from '../figure.js';
import { distinct, groupBy } from '../plain.js';
import type { Headline, ShownMeasure } from '../results/measures.js';
import { countSeeds, describePoint, type StudyResults } from '../results/study.js';
import { estimatePoint, measureAxis, MOST_QUEUES, sharedAxes, thin } from './common.js';
import { jointAxis } from './sweep-axis.js';

const MOST_VALUES: number = 60;
const MOST_SETTINGS: number = 6;
const MOST_FIGURES: number = 6;

/**
 * Each headline measure against the axis of the sweep that has the most values. Settings of the other axes become curves
 * when a single queue is studied, and panels when several are compared.
 */
export function sweepFigures(study: StudyResults, headlines: readonly Headline[]): Figure[] {
  const stepsOf = (paths: readonly string[]): string[] =>
    distinct(study.summary.map((row) => describePoint(row.params, paths)));
  const [paths] = study.axes.toSorted((a, b) => stepsOf(b).length - stepsOf(a).length);
  const others = study.swept.filter((path) => !paths.includes(path));
  const allSteps = stepsOf(paths);
  const steps = new Set(thin(allSteps, MOST_VALUES));
  const rows = study.summary.filter((row) => steps.has(describePoint(row.params, paths)));
  const { axis: x, place, note } = jointAxis(paths, rows);
  const allSettings = [...groupBy(rows, (row) => describePoint(row.params, others))];
  const settings = thin(allSettings, MOST_SETTINGS);

  const curve = (name: string, own: readonly SummaryRow[], { path: key, unit }: ShownMeasure): Series => ({
    name,
    points: own.map((row) => estimatePoint(place(row), row.measures[key], unit)),
  });
  const byQueue = (own: readonly SummaryRow[], measure: ShownMeasure): Series[] =>
    [...groupBy(own, (row) => row.name)].slice(0, MOST_QUEUES).map(([name, each]) => curve(name, each, measure));
  const caption = [
    study.seeds.length > 1 && `Means of ${countSeeds(study)}, with 95% intervals.`,
    note,
    steps.size < allSteps.length && `${steps.size} of the ${allSteps.length} values are drawn.`,
    settings.length < allSettings.length &&
      `${settings.length} of the ${allSettings.length} settings of ${others.join(' and ')} are drawn.`,
  ];
  const shared = {
    x,
    mark: steps.size > 20 ? 'line' : 'line-points',
    caption: caption.filter(Boolean).join(' '),
  } as const;

  if (others.length > 0 && study.names.length > 1) {
    return headlines.slice(0, MOST_FIGURES).map(({ title, measure }) => ({
      ...shared,
      title,
      name: `sweep ${title}`,
      y: measureAxis(measure),
      panels: settings.map(([setting, own]) => ({ title: setting, series: byQueue(own, measure) })),
    }));
  }
  const axisOf = sharedAxes();
  const panels = headlines.map(({ title, measure }) => ({
    title,
    y: axisOf(measure),
    series: others.length > 0 ? settings.map(([setting, own]) => curve(setting, own, measure)) : byQueue(rows, measure),
  }));
  return [{ ...shared, title: `${study.scenario.name}, by ${x.label}`, name: 'sweep', y: { label: 'value' }, panels }];
}
