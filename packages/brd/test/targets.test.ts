import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lossTargets } from '@aqm/brd';

const percent = (values: number[]) => values.map((value) => Number((100 * value).toFixed(2)));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Whole percentages and rates, so that ties, zeros and the borders between the cases of Eq. 7 all come up. */
const cases = (most: number, leastRate: number) =>
  fc.integer({ min: 2, max: most }).chain((classes) => {
    const list = <T>(item: fc.Arbitrary<T>, length: number) => fc.array(item, { minLength: length, maxLength: length });
    return fc.record({
      capacity: fc.integer({ min: 1, max: 15 * classes }),
      rates: list(fc.integer({ min: leastRate, max: 20 }), classes),
      lossBounds: list(fc.nat(20), classes - 1).map((steps) => steps.sort((a, b) => a - b).map((step) => step / 20)),
      rateLimits: list(fc.oneof(fc.nat(20), fc.constant(Infinity)), classes - 1),
    });
  });

/** Eqs. 1 to 6 by search: any one class takes what Eq. 3 leaves it, and the others try every value on a grid. */
function search(rates: number[], capacity: number, bounds: number[]): { spread: number; best: number[] } {
  const found = { spread: Infinity, best: [] as number[] };
  const grid = Array.from({ length: 21 }, (_, step) => step / 20);
  const near = (a: number, b: number) => Math.abs(a - b) < 1e-9;
  // Eq. 6 can only mean the first class over its bound, since it puts all later ones over theirs.
  const firstOver = (p: number[]) => p.findIndex((value, j) => value > bounds[j] + 1e-9);
  const feasible = (p: number[]) =>
    p.every(
      (value, j) =>
        value > -1e-9 &&
        value < 1 + 1e-9 &&
        (j === 0 || p[j - 1] < value + 1e-9) &&
        (j !== firstOver(p) || p.every((other, i) => i === j || near(other, i < j ? bounds[i] : 1))),
    );
  // NaN stands for the one free value, which any set of classes may share.
  const visit = (chosen: number[]) => {
    if (chosen.length < rates.length) {
      const least = Math.max(0, ...chosen.filter((value) => value >= 0));
      for (const value of [NaN, ...grid]) if (!(value < least)) visit([...chosen, value]);
      return;
    }
    const freeRate = sum(rates.filter((_, i) => Number.isNaN(chosen[i])));
    const carried = sum(rates.map((rate, i) => rate * (1 - chosen[i]) || 0));
    const p = chosen.map((value) => (Number.isNaN(value) ? 1 - (capacity - carried) / freeRate : value));
    const spread = p.at(-1) - p[0];
    if (freeRate > 0 && spread < found.spread && feasible(p)) Object.assign(found, { spread, best: p });
  };
  visit([]);
  return found;
}

test('Eq. 7 is the optimum that a search finds', () => {
  const property = fc.property(cases(4, 1), ({ rates, capacity, lossBounds }) => {
    const expected = sum(rates) <= capacity ? rates.map(() => 0) : search(rates, capacity, lossBounds).best;
    const targets = lossTargets({ rates, capacity, lossBounds });
    expect(targets).toEqual(expected.map((value) => expect.closeTo(value, 8)));
  });
  fc.assert(property, { numRuns: 150 });
});

test.each([
  [
    [3, 6, 1.47],
    [4.49, 4.49, 4.49],
  ],
  [
    [3, 6, 2.77],
    [10, 16.76, 16.76],
  ],
  [
    [3, 9.5, 2.77],
    [10, 23.16, 100],
  ],
  [
    [3, 7, 10],
    [10, 20, 83],
  ],
  [
    [0.6, 1.4, 2],
    [0, 0, 0],
  ],
  [
    [20, 1, 1],
    [50, 100, 100],
  ],
])("the paper's first scenario at %j Mbit/s", (rates, expected) => {
  expect(percent(lossTargets({ rates, capacity: 10, lossBounds: [0.1, 0.2] }))).toEqual(expected);
});

test('excess over a rate limit cascades down', () => {
  // 8, 5, 3 become 4, 5, 7, which lose 1%, 10% and 78%. Class 1 passes on 4/9 of what reaches it, and class 0 half.
  const second = (5 / 9) * 0.1 + (4 / 9) * 0.78;
  const targets = lossTargets({ rates: [8, 5, 3], capacity: 10, lossBounds: [0.01, 0.1], rateLimits: [4, 5] });
  expect(percent(targets)).toEqual(percent([(0.01 + second) / 2, second, 0.78]));
});

test.each([false, true])('targets are ordered, monotone and fill the link (rate limits: %s)', (limited) => {
  const property = fc.property(cases(8, 0), fc.nat(), fc.integer({ min: 1, max: 9 }), (all, which, more) => {
    const input = { ...all, rateLimits: limited ? all.rateLimits : undefined };
    const { rates, capacity } = input;
    const targets = lossTargets(input);
    const raised = lossTargets({
      ...input,
      rates: rates.with(which % rates.length, rates[which % rates.length] + more),
    });
    targets.forEach((target, level) => {
      expect(target).toBeGreaterThan((targets[level - 1] ?? 0) - 1e-9);
      expect(target).toBeLessThan(Math.min(1, raised[level]) + 1e-9);
    });
    expect(sum(rates.map((rate, level) => rate * (1 - targets[level])))).toBeCloseTo(Math.min(capacity, sum(rates)), 8);
  });
  fc.assert(property, { numRuns: 2000 });
});

test('bad input is named', () => {
  const good = { rates: [1, 2], capacity: 1, lossBounds: [0.1] };
  expect(() => lossTargets({ ...good, rates: [1] })).toThrow('rates must be a list of 2 numbers, got [1]');
  expect(() => lossTargets({ ...good, rates: [1, NaN] })).toThrow('rates[1] must be');
  expect(() => lossTargets({ ...good, capacity: 0 })).toThrow('capacity must be');
  expect(() => lossTargets({ ...good, lossBounds: [10] })).toThrow('lossBounds[0] must be');
  expect(() => lossTargets({ ...good, lossBounds: [0.2, 0.1] })).toThrow('rising order');
  expect(() => lossTargets({ ...good, rateLimits: [1, 2] })).toThrow('rateLimits must be a list of 1 number,');
});
