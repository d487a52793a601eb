import type { Figure, Series } from '../figure.js';
import { unitFor } from '../numbers.js';
import type { Case } from './common.js';
import { studiedDetail } from './over-time.js';

type Pair = readonly [wait: number, goodput: number];

/** Two samples span only a line. */
const FEWEST_SEEDS: number = 3;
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

function seedPairs({ runs }: Case): Pair[] {
  return runs.flatMap(({ queues, studied, system }): Pair[] => {
    const wait = queues[studied]?.delay.mean ?? null;
    return wait === null ? [] : [[wait, system.goodputBps]];
  });
}

function stepPairs(each: Case): Pair[] {
  const goodputAt = (step: number): number =>
    Object.values(each.detail.groups).reduce((sum, group) => sum + group.goodputBps[step], 0);
  return (studiedDetail(each)?.meanDelay ?? []).flatMap((wait, step): Pair[] =>
    wait === null ? [] : [[wait, goodputAt(step)]],
  );
}

/** The trade that a queue makes for flows that back off. */
export function ellipseFigures(cases: readonly Case[]): Figure[] {
  if (cases.length < 2 || !Object.values(cases[0].run.groups).some((group) => group.tcp)) return [];
  const overSeeds = cases[0].runs.length >= FEWEST_SEEDS;
  const shapes = cases.flatMap((each) => {
    const pairs = seedPairs(each);
    const centre: Pair = [meanOf(pairs, ([wait]) => wait), meanOf(pairs, ([, goodput]) => goodput)];
    return pairs.length > 0 ? { ...each, centre, outline: ellipse(overSeeds ? pairs : stepPairs(each), centre) } : [];
  });
  const time = unitFor(
    'time',
    shapes.map(({ centre }) => centre[0]),
  );
  const rate = unitFor(
    'rate',
    shapes.map(({ centre }) => centre[1]),
  );
  const series = shapes.flatMap(({ name, color, centre, outline }): Series[] => {
    const points = [centre, ...outline].map(([x, y]) => ({
      x: Math.max(0, x) * time.factor,
      y: Math.max(0, y) * rate.factor,
    }));
    return [
      { name, color, mark: 'outline', points: points.slice(1) },
      { name, color, mark: 'points', points: [points[0]] },
    ];
  });
  // A tenth of the goodput is always in view, so that a trifling difference does not fill the chart.
  const min = 0.9 * Math.max(...shapes.map(({ centre }) => centre[1])) * rate.factor;
  const spread = overSeeds ? 'across seeds' : 'over time';
  return [
    {
      title: 'Delay against goodput',
      caption: `Up and to the left is better. Points are means, and ellipses one standard deviation ${spread}.`,
      x: { label: `mean wait at ${cases[0].run.studied}`, unit: time.name, zero: true },
      y: { label: 'total goodput', unit: rate.name, zero: false, min },
      series,
    },
  ];
}
