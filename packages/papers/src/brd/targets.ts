import { brd, lossTargets } from '@aqm/brd';
import type { Figure } from '@aqm/report';
import { around, check } from '../claim.js';
import type { Part } from '../paper.js';

const MEGA: number = 1e6;
const CLASS_1_RATES: readonly number[] = Array.from({ length: 241 }, (_, step) => step / 20);

/** For each rate of class 1, the three targets in the setting of Figs. 1 and 2. */
function targetCurve(rateLimits?: number[]): number[][] {
  return CLASS_1_RATES.map((rate) =>
    lossTargets({ capacity: 10 * MEGA, lossBounds: [0.01, 0.1], rates: [rate * MEGA, 5 * MEGA, 3 * MEGA], rateLimits }),
  );
}

/** How many neighbours in the lists fall, rounding aside. */
function falls(lists: readonly number[][]): number {
  return lists.flatMap((list) => list.filter((value, index) => value < list[index - 1] - 1e-12)).length;
}

/** The periods after a step from 1 to 2 packets a period until the queue's estimate has covered 90% of it. */
function periodsToFollow(alpha: number): number | null {
  const [size, capacity, stepAt] = [125, 500, 500];
  const queue = brd({ limit: 1, lossBounds: [1], rate: capacity, alpha, interval: 1 });
  for (let period = 0; period < 2 * stepAt; period++) {
    const now = period === 0 ? 0 : period + 0.5;
    queue.enqueue({ size }, now);
    // With no bound in force, the target is 1 − capacity / rate.
    if (capacity / (1 - queue.targets[0]) > 1.9 * 8 * size) return period - stepAt;
    if (period >= stepAt) queue.enqueue({ size }, now);
  }
  return null;
}

/** Figs. 1 and 2, and the estimator of section 4.2. These need no simulation. */
export function targetFindings(): Part {
  const [original, limited] = [targetCurve(), targetCurve([4 * MEGA, 5 * MEGA])];
  const byClass = (curve: number[][]): number[][] => [0, 1, 2].map((level) => curve.map((targets) => targets[level]));
  const worst = (curve: number[][], level: number): number => 100 * Math.max(...byClass(curve)[level]);
  const figure: Figure = {
    name: 'figs-1-2',
    title: 'Figs. 1 and 2: target loss as class 1 grows',
    caption: 'The link carries 10 Mbit/s, classes 2 and 3 offer 5 and 3 Mbit/s, and the bounds are 1% and 10%.',
    x: { label: 'rate of class 1', unit: 'Mbit/s' },
    y: { label: 'target loss', unit: '%' },
    panels: Object.entries({ BRD: original, 'with limits of 4 and 5 Mbit/s': limited }).map(([title, curve]) => ({
      title,
      series: byClass(curve).map((targets, level) => ({
        name: `class ${level + 1}`,
        points: targets.map((target, step) => ({ x: CLASS_1_RATES[step], y: 100 * target })),
      })),
    })),
  };
  return {
    claims: [
      {
        id: 'rate-limits',
        claim: 'Rate limits keep class 1 from starving the others, and the targets stay ordered and monotone',
        where: 'section 4.3, Figs. 1 and 2',
        paper: 'classes 3 and 2 reach 100% without limits only',
        criterion:
          'Up to 12 Mbit/s of class 1, the greatest target of classes 2 and 3 is 100% without limits and less with ' +
          'them. With them, no target is below that of a better class, and none falls as the rate grows',
        checks: [
          ...[1, 2].flatMap((level) => [
            check(`% for class ${level + 1}, no limits`, worst(original, level), { above: 99.9 }),
            check(`% for class ${level + 1}, with limits`, worst(limited, level), { below: 99.9 }),
          ]),
          check('targets out of order', falls(limited), { below: 1 }),
          check('targets that fall', falls(byClass(limited)), { below: 1 }),
        ],
        apart: 'arithmetic',
      },
      {
        id: 'estimate',
        claim: 'The estimate covers 90% of a step in 8 periods with α = 0.25, and in 17 with α = 0.125',
        where: 'section 4.2',
        paper: '8 and 17',
        criterion: 'The queue needs that many periods, give or take the one in which the step falls',
        checks: [
          check('α 0.25', periodsToFollow(0.25), around(8, 1.5)),
          check('α 0.125', periodsToFollow(0.125), around(17, 1.5)),
        ],
        apart: 'arithmetic',
      },
    ],
    topics: [
      { heading: 'Targets', claims: ['rate-limits'], figures: [figure] },
      {
        heading: 'The estimate of a rate',
        claims: ['estimate'],
        table: {
          columns: ['α', 'periods to cover 90% of a step'],
          rows: [0.25, 0.125].map((alpha) => [String(alpha), periodsToFollow(alpha)]),
        },
      },
    ],
  };
}
