import type { Figure, Panel, Series } from '../figure.js';
import { unitFor, type Unit } from '../numbers.js';
import { estimateInUse } from '../results/study.js';
import { groupsWhere, type ChartedRun } from './common.js';

type Pair = readonly [delay: number, goodput: number];

const CORNERS: number = 48;

function meanOf(pairs: readonly Pair[], term: (pair: Pair) => number): number {
  return pairs.reduce((sum, pair) => sum + term(pair), 0) / pairs.length;
}

/** The contour at one standard deviation: the unit circle under the Cholesky factor of the sample covariance. */
export function ellipse(samples: readonly Pair[], [centreX, centreY]: Pair): Pair[] {
  if (samples.length < 2) return [];
  const means = [meanOf(samples, ([x]) => x), meanOf(samples, ([, y]) => y)];
  const covariance = (i: number, j: number): number =>
    (meanOf(samples, (pair) => (pair[i] - means[i]) * (pair[j] - means[j])) * samples.length) / (samples.length - 1);
  const width = Math.sqrt(covariance(0, 0));
  const shear = width > 0 ? covariance(0, 1) / width : 0;
  const height = Math.sqrt(Math.max(0, covariance(1, 1) - shear ** 2));
  return Array.from({ length: CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CORNERS;
    return [centreX + width * Math.cos(angle), centreY + shear * Math.cos(angle) + height * Math.sin(angle)];
  });
}

/** The means over all seeds, and then the outline around them. Empty if the group delivered nothing. */
function shapeOf({ measures, detail }: ChartedRun, group: string): Pair[] {
  const [delay, goodput] = ['delay.mean', 'goodputBps'].map(
    (leaf) => estimateInUse(measures, `groups.${group}`, leaf)?.mean ?? null,
  );
  if (delay === null || goodput === null) return [];
  const { meanDelay = [], goodputBps = [] } = detail.groups[group] ?? {};
  const steps = meanDelay.flatMap((each, step): Pair[] => (each === null ? [] : [[each, goodputBps[step]]]));
  return [[delay, goodput], ...ellipse(steps, [delay, goodput])];
}

function panelOf(cases: readonly ChartedRun[], group: string, time: Unit): Panel {
  const shapes = cases.map((each) => shapeOf(each, group));
  const best = Math.max(0, ...shapes.map(([centre]) => centre?.[1] ?? 0));
  const rate = unitFor('rate', [best]);
  const series = cases.flatMap(({ name, color }, index): Series[] => {
    const points = shapes[index].map(([x, y]) => ({
      x: Math.max(0, x) * time.factor,
      y: Math.max(0, y) * rate.factor,
    }));
    return [
      { name, color, mark: 'outline', points: points.slice(1) },
      { name, color, mark: 'points', points: points.slice(0, 1) },
    ];
  });
  // A tenth of the goodput is always in view, so that a trifling difference does not fill the chart.
  return { title: group, y: { label: 'goodput', unit: rate.name, zero: false, min: 0.9 * best * rate.factor }, series };
}

/** The trade that a queue makes for flows that take what they can get. */
export function ellipseFigures(cases: readonly ChartedRun[]): Figure[] {
  const groups = groupsWhere(cases, (group) => group.tcp !== undefined && group.completion === undefined);
  if (cases.length < 2 || groups.length === 0) return [];
  const time = unitFor(
    'time',
    groups.flatMap((group) => cases.map(({ run }) => run.groups[group]?.delay.mean)),
  );
  return [
    {
      title: 'Delay against goodput',
      caption:
        'Up and to the left is better. Points are means; ellipses are one standard deviation over time in the first seed.',
      x: { label: 'one-way delay', unit: time.name, zero: true },
      y: { label: 'goodput' },
      panels: groups.map((group) => panelOf(cases, group, time)),
    },
  ];
}
