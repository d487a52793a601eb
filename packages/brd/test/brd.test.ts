import { describe, expect, test } from 'vitest';
import { brd, lossTargets, type BrdOptions } from '@aqm/brd';
import { checkConformance } from '@aqm/conformance';
import { seededRandom } from '@aqm/core';
import { lossOnLink, SIZE } from './link.js';

test.each<Partial<BrdOptions>>([
  {},
  { pushOut: true },
  { pushOut: true, rate: 1e6, threshold: 0 },
  { interval: 0.001, rate: 1e6, rateLimits: [1e5, Infinity] },
  { target: 0.005 },
  { target: 0.005, ecn: true, pushOut: false, rateLimits: [1e5, Infinity], excess: 'drop-first' },
])('conforms with %j', (extra) => {
  checkConformance((options) => brd({ lossBounds: [0.01, 0.1], ...extra, ...options }), { runs: 12 });
});

interface Mix {
  lossBounds: number[];
  loads: number[];
}

const MIXES: Mix[] = [
  { lossBounds: [0.01], loads: [0.5, 1.5] },
  { lossBounds: [0.1, 0.2], loads: [0.3, 0.6, 0.277] },
  { lossBounds: [0.01, 0.05, 0.1], loads: [0.2, 0.3, 0.3, 0.5] },
  { lossBounds: [0.01, 0.02, 0.05, 0.1], loads: [0.2, 0.2, 0.2, 0.2, 0.5] },
];

/** Each class's loss less its target, in percentage points. */
function errors(mix: Mix, capacity: number, arrivals: 'cbr' | 'poisson', options: Omit<BrdOptions, 'lossBounds'>) {
  const { lossBounds } = mix;
  const rates = mix.loads.map((load) => load * capacity);
  const phases = [3000, 150_000].map((packets) => ({ rates, seconds: (packets * 8 * SIZE) / capacity }));
  const [, losses] = lossOnLink((own) => brd({ ...own, ...options, lossBounds }), { capacity, arrivals, phases });
  return lossTargets({ ...options, rates, capacity, lossBounds }).map((target, i) => 100 * (losses[i] - target));
}

const worst = (points: number[]) => Math.max(...points.map(Math.abs));

describe.each(['cbr', 'poisson'] as const)('on a link with %s arrivals', (arrivals) => {
  test.each([
    { limit: 200 },
    { limit: 1000 },
    { limit: 20, pushOut: true },
    { limit: 1e5, unit: 'bytes' as const, pushOut: true },
  ])('each class is within a point of its target with %j', (options) => {
    for (const mix of MIXES) {
      expect(worst(errors(mix, 2e6, arrivals, { ...options, rate: 2e6 }))).toBeLessThan(1);
      expect(worst(errors(mix, 1e9, arrivals, options))).toBeLessThan(1);
    }
  });

  test('a small buffer breaks the bound through overflows, unless they push out', () => {
    expect(errors(MIXES[0], 1e7, arrivals, { limit: 10 })[0]).toBeGreaterThan(2);
    expect(errors(MIXES[0], 1e7, arrivals, { limit: 10, pushOut: true })[0]).toBeLessThan(0.5);
  });

  test('rate limits move the losses as Eq. 10 says', () => {
    const mix = { lossBounds: [0.01, 0.1], loads: [0.8, 0.5, 0.3] };
    expect(worst(errors(mix, 1e7, arrivals, { limit: 200, rateLimits: [4e6, 5e6] }))).toBeLessThan(1);
  });
});

test("the paper's 1 ms interval is too short for Poisson arrivals at 10 Mbit/s, and 50 ms is not", () => {
  expect(worst(errors(MIXES[1], 1e7, 'poisson', { limit: 200, interval: 0.001 }))).toBeGreaterThan(2);
  expect(worst(errors(MIXES[1], 1e7, 'poisson', { limit: 200, interval: 0.05 }))).toBeLessThan(1);
});

test("a fixed interval gives the paper's moving average, through empty intervals too", () => {
  const queue = brd({ limit: 10, lossBounds: [1], rate: 100, interval: 1, alpha: 0.25 });
  queue.enqueue({ size: 1000 }, 0);
  queue.enqueue({ size: 500 }, 1.5);
  expect(queue.targets[0]).toBeCloseTo(1 - 100 / 2000, 12);
  queue.enqueue({ size: 0 }, 4.25);
  expect(queue.targets[0]).toBeCloseTo(1 - 100 / ((0.75 * 2000 + 0.25 * 4000) * 0.75 ** 2), 12);
  queue.enqueue({ size: 0 }, 1e15);
  expect(queue.targets).toEqual([0, 0]);
});

test.each([1e7, undefined])('a day of near silence does not slow the answer to an overload (rate: %s)', (rate) => {
  const overload = { rates: [5e6, 15e6], seconds: 2 };
  const phases = [{ rates: [100, 100], seconds: 86_400 }, overload, overload];
  const factory = (own: object) => brd({ ...own, limit: 200, lossBounds: [0.01], rate });
  const [[quiet], [onset], [later]] = lossOnLink(factory, { capacity: 1e7, arrivals: 'cbr', phases });
  expect(quiet).toBe(0);
  // Until the estimate catches up, overflows take half of every class or more.
  expect(onset).toBeLessThan(0.2);
  expect(later).toBeLessThan(0.025);
});

test.each([
  [undefined, 11],
  [0.25, 6],
  [3, 4],
])('with threshold %s, random drops start once %i wait', (threshold, waiting) => {
  const queue = brd({ limit: 20, lossBounds: [], rate: 1, threshold, random: () => 0 });
  for (let now = 0; now < 30; now++) queue.enqueue({ size: 1000 }, now);
  expect(queue.stats.dropsByReason).toEqual({ early: 30 - waiting });
});

test('with no overload in sight, an overflow pushes out the newest packet of the lowest class', () => {
  const dropped: unknown[] = [];
  const queue = brd({ limit: 3, lossBounds: [0, 0], pushOut: true, onDrop: (...drop) => dropped.push(drop) });
  const packets = [2, 2, 1, 0, 2].map((level, id) => ({ size: 1, class: level, id }));
  for (const packet of packets) queue.enqueue(packet, 0);
  expect(dropped).toEqual([
    [packets[1], 'push-out'],
    [packets[4], 'overflow'],
  ]);
});

test.each([
  [{ lossBounds: undefined }, 'lossBounds must be a list of numbers'],
  [{ alpha: 0 }, 'alpha must be'],
  [{ interval: 0 }, 'interval must be'],
  [{ threshold: 11 }, 'threshold must be'],
  [{ limit: Infinity }, 'threshold must be at least 1 when there is no limit'],
  [{ rate: -1 }, 'rate must be'],
  [{ pushOut: 'yes' }, 'pushOut must be'],
  [{ random: 1 }, 'random must be'],
  [{ target: 0 }, 'target must be a number above 0'],
  [{ target: 0.015, threshold: 0.5 }, 'threshold must be left out beside a target'],
  [{ ecn: true }, 'ecn must be false without a target'],
  [{ excess: 'drop' }, 'excess must be one of demote, drop-first'],
])('refuses %j', (bad, message) => {
  expect(() => brd({ limit: 10, lossBounds: [0.1], ...(bad as object) })).toThrow(message);
});

describe('with a target', () => {
  const infeasible: Mix[] = [
    { lossBounds: [0.01], loads: [1.5, 0.5] },
    { lossBounds: [0.01, 0.1], loads: [0.5, 1, 0.5] },
  ];

  test.each([...MIXES, ...infeasible])('open-loop classes lose what Eq. 7 says: %j', (mix) => {
    // The controller's output wanders, and Eq. 7 is not linear, so this is looser than the paper's BRD.
    for (const rate of [2e7, undefined]) {
      expect(worst(errors(mix, 2e7, 'poisson', { limit: 1000, target: 0.015, rate }))).toBeLessThan(1.5);
    }
  });

  test('nothing is dropped below the capacity', () => {
    const phases = [{ rates: [4e6, 4e6], seconds: 30 }];
    const factory = (own) => brd({ ...own, limit: 1000, lossBounds: [0.01], target: 0.015 });
    expect(lossOnLink(factory, { capacity: 1e7, arrivals: 'poisson', phases })).toEqual([[0, 0]]);
  });

  test('after an outage, the last class loses what has waited six targets, and the others nothing', () => {
    const dropped = [];
    const queue = brd({
      limit: 99,
      lossBounds: [0],
      target: 1,
      onDrop: ({ id }, reason) => dropped.push([id, reason]),
    });
    [1, 0, 1, 0, 0].forEach((level, id) => queue.enqueue({ size: 1, class: level, id }, id === 0 ? 0 : 0.2));
    expect(queue.dequeue(6.1)).toMatchObject({ id: 1 });
    expect(dropped).toEqual([[0, 'delay']]);
  });
});

test.each([
  // Rates, then losses. Class 0 may send 3 of the 10, and the excess has only what is left.
  [
    [12, 2],
    [1 / 3, 0],
  ],
  [
    [12, 7],
    [3 / 4, 0],
  ],
  [
    [12, 14],
    [3 / 4 + 0.01 / 4, 1 - 7.03 / 14],
  ],
  [
    [2, 14],
    [0.01, 1 - 8.02 / 14],
  ],
])('with its excess dropped first, a class gains nothing at the cost of another: %j', (rates, losses) => {
  const targets = lossTargets({ rates, capacity: 10, lossBounds: [0.01], rateLimits: [3], excess: 'drop-first' });
  expect(targets).toEqual(losses.map((loss) => expect.closeTo(loss, 12)));
});

/** Class 0's loss when `take` items leave at once every `period` milliseconds. `offer` gives a millisecond's arrivals. */
function lossInBatches(options, take, period, offer) {
  let [sent, lost] = [0, 0];
  const onDrop = (item) => void (item.class === 0 && item.counts && lost++);
  const queue = brd({ limit: 1000, random: seededRandom(1, 'queue'), onDrop, ...options });
  for (let ms = 0; ms < 120_000; ms++) {
    for (const item of offer(ms)) {
      item.counts = ms > 20_000;
      if (item.class === 0 && item.counts) sent++;
      queue.enqueue(item, ms / 1000);
    }
    if (ms % period === 0) for (let n = 0; n < take; n++) queue.dequeue(ms / 1000);
  }
  return lost / sent;
}

test.each([3, 20, 100, 250])('a consumer that takes %i items at once does not break the bound', (batch) => {
  const random = seededRandom(batch);
  const offer = () => [0, 1].map(() => ({ size: 1000, class: random() < 0.25 ? 0 : 1 }));
  for (const options of [{}, { pushOut: true }, { target: 0.3 }]) {
    expect(lossInBatches({ lossBounds: [0.01], ...options }, batch, batch, offer)).toBeLessThan(0.015);
  }
});

test('a burst of large protected items that fits the buffer loses no more than the bound, unless a rate is given', () => {
  const offer = (ms) =>
    Array.from({ length: ms % 2000 < 100 ? 30 : 0 }, (_, n) =>
      n < 3 ? { size: 1500, class: 0 } : { size: 150, class: 1 },
    );
  const options = { lossBounds: [0.01], pushOut: true };
  expect(lossInBatches(options, 50, 50, offer)).toBeLessThan(0.012);
  expect(lossInBatches({ ...options, rate: 8000 * 285 }, 50, 50, offer)).toBeGreaterThan(0.1);
});
