import type { Estimate, GroupResult, Results, RunResult } from '@aqm/scenario';
import type { Axis, Panel, Point } from '../figure.js';
import type { Quantity } from '@aqm/metrics';
import { scaled, unitFor, type Unit } from '../numbers.js';
import { distinct } from '../plain.js';
import { kindOf, type ShownMeasure } from '../results/measures.js';
import { describePoint, type StudyResults } from '../results/study.js';

export const MOST_QUEUES: number = 16;
export const MOST_GROUPS: number = 6;

/** One compared queue at the sweep point that is shown in detail. */
export interface ChartedRun {
  readonly name: string;
  readonly color: number;
  readonly runs: readonly RunResult[];
  readonly measures: Readonly<Record<string, Estimate>>;
  readonly detail: Results['details'][number];
  /** The run that `detail` is of. */
  readonly run: RunResult;
}

/** The first sweep point that has details. */
export function casesOf(study: StudyResults): ChartedRun[] {
  const pointOf = ({ params }: Pick<RunResult, 'params'>): string => describePoint(params, study.swept);
  const details = study.details.filter(
    ({ run }) => pointOf(study.runs[run]) === pointOf(study.runs[study.details[0].run]),
  );
  return study.names.slice(0, MOST_QUEUES).flatMap((name, color) => {
    const detail = details.find(({ run }) => study.runs[run].name === name);
    if (detail === undefined) return [];
    const run = study.runs[detail.run];
    const same = (other: Pick<RunResult, 'name' | 'params'>): boolean =>
      other.name === name && pointOf(other) === pointOf(run);
    return {
      name,
      color,
      runs: study.runs.filter(same),
      measures: study.summary.find(same)?.measures ?? {},
      detail,
      run,
    };
  });
}

export function groupsWhere(cases: readonly ChartedRun[], wanted: (group: GroupResult) => boolean): string[] {
  const names = cases.flatMap(({ run }) => Object.keys(run.groups).filter((name) => wanted(run.groups[name])));
  return distinct(names).slice(0, MOST_GROUPS);
}

export function estimatePoint(x: Point['x'], estimate: Estimate | undefined, unit: Unit): Point {
  return { x, y: scaled(estimate?.mean, unit), low: scaled(estimate?.low, unit), high: scaled(estimate?.high, unit) };
}

/** No measure is negative, and no share is over 100%, though its interval may be. */
export function measureAxis({ label, unit }: ShownMeasure): Axis {
  return { label, unit: unit.name, min: 0, ...(unit.name === '%' && { ceiling: 100 }) };
}

/** Gives the groups' like measures one axis, so that equal values look equal in neighbouring panels. */
export function sharedAxes(): (measure: ShownMeasure) => Axis {
  const axes = new Map<string, Axis>();
  return (measure) => {
    const key = `${kindOf(measure)} ${measure.unit.name}`;
    const axis = axes.get(key) ?? measureAxis(measure);
    axes.set(key, axis);
    return axis;
  };
}

/** Panels whose y is in base units, put into the unit that suits them all. */
export function inUnits(label: string, quantity: Quantity, panels: readonly Panel[]): { y: Axis; panels: Panel[] } {
  const values = panels.flatMap((panel) => panel.series.flatMap((series) => series.points.map((point) => point.y)));
  const unit = unitFor(quantity, values);
  return {
    y: { label, unit: unit.name },
    panels: panels.map((panel) => ({
      ...panel,
      series: panel.series.map((series) => ({
        ...series,
        points: series.points.map(({ x, y }) => ({ x, y: scaled(y, unit) })),
      })),
    })),
  };
}

/** At most `most` items, evenly spread and with both ends. */
export function thin<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
}
