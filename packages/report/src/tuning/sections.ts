import type { SearchRange, TunedMeasure, Tuning, Verdict } from '@aqm/scenario';
import type { Axis, Figure, Point, Reference, Series } from '../figure.js';
import { scaled } from '../numbers.js';
import type { Section } from '../page/render-page.js';
import { distinct } from '../plain.js';
import { describeBound, figuresTable, headline, notesOf, settingsText, unitOf } from './words.js';

/** Places in the palette. */
const COLORS = { missed: 7, best: 1, queues: [0, 2, 3, 4, 5, 6] } as const;

/** From this ratio of the largest value to the smallest, an axis is logarithmic. */
const WIDE: number = 20;

type Read = (verdict: Verdict) => number | null;

interface Dimension {
  readonly axis: Axis;
  readonly read: Read;
}

function measureDimension(tuning: Tuning, measure: TunedMeasure, mean: Read): Dimension {
  const unit = unitOf(tuning, measure);
  const read: Read = (verdict) => scaled(mean(verdict), unit);
  const values = [...tuning.tried, tuning.best].flatMap((verdict) => read(verdict) ?? []);
  const least = Math.min(...values);
  const scale = least > 0 && Math.max(...values) >= WIDE * least ? 'log' : 'linear';
  return { read, axis: { label: measure.path, unit: unit.name || undefined, scale, zero: false } };
}

function settingDimension({ path, unit, scale, low, high }: SearchRange): Dimension {
  return {
    read: ({ settings }) => (path in settings ? parseFloat(String(settings[path])) : null),
    axis: { label: path, unit: (unit === 'p' ? 'packets' : unit) || undefined, scale, min: low, max: high },
  };
}

/** Every try as a point, but for those whose figures would mislead. The best settings have their fresh figures. */
function seriesOf({ tried, best, met }: Tuning, x: Read, y: Read): Series[] {
  const pointsOf = (verdicts: readonly Verdict[]): Point[] =>
    verdicts.flatMap((verdict) => {
      const at = x(verdict);
      return at === null || verdict.flaw !== undefined ? [] : { x: at, y: y(verdict) };
    });
  const queues = distinct(tried.map(({ queue }) => queue));
  const meeting = queues.map((queue, place) => ({
    name: queues.length > 1 ? `${queue}, meets all` : 'meets all',
    color: COLORS.queues[place % COLORS.queues.length],
    points: pointsOf(tried.filter((each) => each.met && each.queue === queue)),
  }));
  return [
    { name: 'misses a requirement', color: COLORS.missed, points: pointsOf(tried.filter((each) => !each.met)) },
    ...meeting,
    { name: `${met ? 'best' : 'nearest'}, on fresh seeds`, color: COLORS.best, points: pointsOf([best]) },
  ].filter(({ points }) => points.length > 0);
}

function figuresOf(tuning: Tuning): { tradeOffs: Figure[]; settings: Figure[] } {
  const { objective, requirements, ranges } = tuning;
  const y = measureDimension(tuning, objective, ({ measures }) => measures[objective.path]?.mean ?? null);
  const against = (title: string, x: Dimension, references?: Reference[]): Figure => {
    const series = seriesOf(tuning, x.read, y.read);
    return { title, x: x.axis, y: y.axis, mark: 'points', legend: true, references, series };
  };
  const tradeOffs = requirements.map((requirement, index) => {
    const x = measureDimension(tuning, requirement, ({ checks }) => checks[index].estimate.mean);
    const bound = { x: requirement.value * unitOf(tuning, requirement).factor, label: describeBound(tuning, index) };
    return against(`Trade-off with ${requirement.path}`, x, [bound]);
  });
  return { tradeOffs, settings: ranges.map((range) => against(`Search of ${range.path}`, settingDimension(range))) };
}

/** What comes before the report of the best settings' own runs. */
export function tuningSections(tuning: Tuning, isSwept: boolean): Section[] {
  const { met, best } = tuning;
  const winner = best.queue === undefined ? [] : [`These are for ${best.queue}.`];
  const { tradeOffs, settings } = figuresOf(tuning);
  const drawn = tuning.tried.some(({ flaw }) => flaw === undefined);
  const search: Section = {
    heading: 'The search',
    text: 'Each point is one combination of settings, on the seeds of the search. The sections after this one show the fresh seeds.',
    figures: [...tradeOffs, ...settings],
  };
  return [
    {
      heading: met ? 'Best settings' : 'Nearest settings',
      text: met ? winner : `${headline(tuning)}.`,
      code: settingsText(best),
    },
    { heading: 'What they give', text: notesOf(tuning, isSwept), table: figuresTable(tuning) },
    ...(drawn ? [search] : []),
  ];
}
