import { seededRandom } from '@aqm/core';
import * as metrics from '@aqm/metrics';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('percentiles are within 0.8% of those of the sorted samples', () => {
  const sample = fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 1e6, noNaN: true }));
  fc.assert(
    fc.property(fc.array(sample, { minLength: 1, size: 'large' }), fc.nat(100), (samples, percent) => {
      const histogram = new metrics.Histogram();
      samples.forEach((value) => histogram.add(value));
      const exact = samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil((percent / 100) * samples.length) - 1)];
      expect(Math.abs(histogram.quantile(percent / 100) - exact)).toBeLessThanOrEqual(0.008 * exact);
    }),
  );
});

test('a measure with no samples is null', () => {
  const histogram = new metrics.Histogram();
  const { lossRate, conditionalLossRate } = metrics.lossSummary([]);
  const measures = [histogram.mean, histogram.max, histogram.quantile(0.5), lossRate, conditionalLossRate];
  measures.push(metrics.jainIndex([0, 0]), new metrics.Jitter().mean, metrics.estimate([null]).mean);
  expect(new Set(measures)).toEqual(new Set([null]));
  expect(() => histogram.add(NaN)).toThrow('got NaN');
});

test('bursts are counted in sequence order, whatever the order of recording and whichever are unknown', () => {
  const outcomes = fc.array(fc.tuple(fc.constantFrom('x', 'x', '.', '.', '?'), fc.nat()), { size: 'medium' });
  fc.assert(
    fc.property(outcomes, (packets) => {
      const flow = new metrics.LossProcess(7);
      for (const [index, [fate]] of [...packets.entries()].sort((a, b) => a[1][1] - b[1][1])) {
        if (fate !== '?') flow.record(7 + index, fate === 'x');
      }
      const expected = {};
      const text = packets.map(([fate]) => fate).join('');
      for (const burst of text.match(/x+/g) ?? []) expected[burst.length] = (expected[burst.length] ?? 0) + 1;
      expect(metrics.LossProcess.summarize([flow]).burstLengths).toEqual(expected);
    }),
    { numRuns: 500 },
  );
});

test('the parameters of a Gilbert chain are recovered', () => {
  const random = seededRandom(1);
  let lost = false;
  const summary = metrics.lossSummary(Array.from({ length: 400_000 }, () => (lost = random() < (lost ? 0.4 : 0.05))));
  expect(summary.conditionalLossRate).toBeCloseTo(0.4, 1.8);
  expect(summary.onsetRate).toBeCloseTo(0.05, 2.5);
  expect(summary.lossRate).toBeCloseTo(0.05 / (1 - 0.4 + 0.05), 2.5);
});

test('a level is averaged over time, not over its changes', () => {
  const level = new metrics.TimeAverage(10);
  level.set(4, 13);
  expect(level.summary(14)).toEqual({ mean: 1, std: Math.sqrt(3), max: 4 });
});

test.each([
  [1, 12.706],
  [2, 4.303],
  [7, 2.365],
  [31, 2.04],
  [1000, 1.962],
])('the interval with %i degrees of freedom uses the tabulated t of %f', (degrees, t) => {
  // One sample of n and the rest 0 have a mean of 1 and a standard error of 1.
  const { mean, high } = metrics.estimate([degrees + 1, ...new Array(degrees).fill(0)]);
  expect(high - mean).toBeCloseTo(t, 3);
});

test('pairing removes what two series share', () => {
  expect(metrics.pairedDifference([11, 52, null, 93], [10, 51, 5, 92])).toEqual({ n: 3, mean: 1, low: 1, high: 1 });
});

test('closed forms', () => {
  expect(metrics.jainIndex([1, 0, 0, 0])).toBe(0.25);
  expect(metrics.goodput(1000, 2)).toBe(4000);
  expect(metrics.utilization(1000, 8000, 4)).toBe(0.25);
  expect(metrics.rFactor(0.2773, 0.02)).toBeCloseTo(94.2 - 6.6552 - 11 - 7.8709, 3);
  expect([0, 50, 80, 100].map(metrics.mos)).toEqual([1, 2.575, expect.closeTo(4.024, 6), 4.5]);
  const flows = [1, 3].map((share) => ({ bytes: share, delay: share / 4 }));
  expect(metrics.satisfactionIndex(flows, 1)).toBe(1);
  expect(metrics.satisfactionIndex(flows, 2)).toBe(0.75);
  const jitter = new metrics.Jitter();
  [5, 7, 3].forEach((delay) => jitter.add(delay));
  expect(jitter.mean).toBe(3);
});

test('the Hurst estimate is 0.5 for noise, and near (3 − shape) / 2 for Pareto on/off sources', () => {
  const random = seededRandom(2);
  const counts = new Float64Array(2 ** 17);
  expect(metrics.varianceTime(counts.map(random)).hurst).toBeCloseTo(0.5, 1);
  for (let source = 0; source < 50; source++) {
    for (let time = 0, on = source % 2; time < counts.length; on = 1 - on) {
      const end = Math.min(counts.length, time + Math.round((1 - random()) ** (-1 / 1.4)));
      while (time < end) counts[time++] += on;
    }
  }
  expect(metrics.varianceTime(counts, { minScale: 16 }).hurst).toBeCloseTo(0.8, 0.8);
});
