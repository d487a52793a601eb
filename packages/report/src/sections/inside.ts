import type { CloseUp, Measure, QueueDetail } from '@aqm/scenario';
import type { Axis, Figure, Panel, Point, Series } from '../figure.js';
import { groupBy } from '../plain.js';
import type { ChartedRun } from './common.js';
import { overTime, stepOf, TIME } from './over-time.js';
import { AVERAGE_QUEUE, familyOf, THRESHOLD } from './state-families.js';

const MOST_FIGURES: number = 8;
const MOST_PANELS: number = 6;
const MOST_LINES: number = 9;
const MOST_WINDOWS: number = 3;
/** Places in the palette, after those of the windows. */
const COLORS = { marks: 3, drops: 6, queue: [5, 4, 7] } as const;

type State = NonNullable<QueueDetail['state']>;

function isConstant(values: readonly Measure[]): boolean {
  return values.every((value) => value === values[0]);
}

/** A threshold is a labelled line across the chart, unless it moves. */
function withThresholds(
  state: State,
  names: readonly string[],
  pointsOf: (values: readonly Measure[]) => readonly Point[],
): Panel {
  const isLine = (name: string): boolean => THRESHOLD.test(name) && isConstant(state[name]);
  const levels = groupBy(names.filter(isLine), (name) => state[name][0] ?? 0);
  return {
    references: [...levels].map(([y, labels]) => ({ y, label: labels.join(', ') })),
    series: names
      .filter((name) => !isLine(name))
      .slice(0, MOST_LINES)
      .map((name) => ({ name, points: pointsOf(state[name]), dashed: THRESHOLD.test(name) || name === 'maxP' })),
  };
}

/** For each compared queue, the numbers of its `state`. How full a plain FIFO is shows in its length already. */
export function stateFigures(cases: readonly ChartedRun[]): Figure[] {
  const figures = cases.flatMap(({ name, detail, run }): Figure[] => {
    const queue = detail.queues[run.studied];
    const { state } = queue ?? {};
    if (state === undefined || Object.keys(state).join() === 'filled') return [];
    const families = [...groupBy(Object.keys(state), (key) => familyOf(key, queue).title).values()];
    const panels = families.slice(0, MOST_PANELS).map((names) => {
      const { title, y, factor = 1 } = familyOf(names[0], queue);
      const inUnit = (values: readonly Measure[]): Measure[] => values.map((value) => value && value * factor);
      return { title, y, ...withThresholds(state, names, (values) => overTime(detail, inUnit(values), 1)) };
    });
    return [
      {
        title: `Inside ${name}`,
        caption: `The state of the queue at ${run.studied}, sampled every ${stepOf(cases)}.`,
        legend: true,
        x: TIME,
        y: { label: 'value' },
        panels,
      },
    ];
  });
  return figures.slice(0, MOST_FIGURES);
}

function finePoints({ start, step }: CloseUp, values: readonly Measure[]): Point[] {
  return values.map((y, index) => ({ x: start + (index + 1) * step, y }));
}

/** Dots on the lines, at the steps in which their packets were dropped or marked. */
function signalSeries(
  lines: readonly (Pick<CloseUp['flows'][number], 'drops' | 'marks'> & { points: readonly Point[] })[],
): Series[] {
  const dots = (name: string, kind: 'drops' | 'marks'): Series => ({
    name,
    color: COLORS[kind],
    mark: 'points',
    points: lines.flatMap((line) => line[kind].flatMap((step) => line.points[step] ?? [])),
  });
  return [dots('drop', 'drops'), dots('ECN mark', 'marks')].filter(({ points }) => points.length > 0);
}

function windowPanel(closeUp: CloseUp): Panel {
  // The first flow of each group comes before any group's second.
  const lines = closeUp.flows
    .toSorted((a, b) => a.flow - b.flow)
    .slice(0, MOST_WINDOWS)
    .map((flow) => ({ ...flow, points: finePoints(closeUp, flow.window) }));
  const series = lines.map(({ group, flow, points }, color) => ({ name: `${group} ${flow}`, color, points }));
  return { series: [...series, ...signalSeries(lines)] };
}

function queuePanel(closeUp: CloseUp, { run, detail }: ChartedRun): Panel {
  const queue = closeUp.queues[run.studied] as CloseUp['queues'][string] | undefined;
  if (queue === undefined) return { series: [] };
  const points = finePoints(closeUp, queue.length);
  const state = (detail.queues[run.studied]?.unit === 'packets' && queue.state) || {};
  const names = Object.keys(state).filter((name) => familyOf(name, { state }).title === AVERAGE_QUEUE);
  const { series, references } = withThresholds(state, names, (values) => finePoints(closeUp, values));
  const lines = [{ name: 'waiting', points }, ...series]
    .slice(0, COLORS.queue.length)
    .map((line, index) => ({ ...line, color: COLORS.queue[index] }));
  return { references, series: [...lines, ...signalSeries([{ ...queue, points }])] };
}

export function closeUpFigures(cases: readonly ChartedRun[]): Figure[] {
  return cases.slice(0, MOST_FIGURES).flatMap((each): Figure[] => {
    const { closeUp } = each.detail;
    if (closeUp === undefined) return [];
    const y = (label: string): Axis => ({ label, unit: 'packets' });
    const queue = { title: `queue at ${each.run.studied}`, y: y('queue length'), ...queuePanel(closeUp, each) };
    const windows = { title: 'TCP’s windows', y: y('window'), ...windowPanel(closeUp) };
    return [
      {
        title: `Close-up of ${each.name}`,
        caption: 'Drops and marks stand at the moment when they happen. A sender learns of them a round trip later.',
        x: TIME,
        y: y('packets'),
        panels: closeUp.flows.length > 0 ? [windows, queue] : [queue],
      },
    ];
  });
}
