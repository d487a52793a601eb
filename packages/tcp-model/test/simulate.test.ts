import { expect, test } from 'vitest';
import { simulate, solve, type ModelOptions } from '../src/index.js';

const mixed: ModelOptions = {
  connections: [
    { count: 2, wMax: 4 },
    { wMax: 6, variant: 'sack', pathLoss: 0.05 },
  ],
  rMin: 4,
  rMax: 9,
  pMax: 0.8,
};

test('the simulation agrees with the exact solution in every distribution', () => {
  const exact = solve(mixed);
  const estimate = simulate({ ...mixed, rounds: 5000 });
  for (const name of ['window', 'threshold', 'transmitted', 'queue', 'average'] as const) {
    for (const pick of [(of) => of[name], (of) => of.overTime[name]]) {
      const [truth, found, ci95] = [exact, estimate, estimate.ci95].map(pick);
      expect(ci95.mean).toBeLessThan(0.01 * truth.mean);
      expect(Math.abs(found.mean - truth.mean)).toBeLessThan(2 * ci95.mean);
      expect(Math.abs(found.cv - truth.cv)).toBeLessThan(2 * ci95.cv);
      truth.pmf.forEach((chance, k) => expect(Math.abs(found.pmf[k] - chance)).toBeLessThan(2 * ci95.pmf[k] + 1e-4));
    }
  }
  expect(Math.abs(estimate.fairness - exact.fairness)).toBeLessThan(2 * estimate.ci95.fairness);
});

test('about 95% of the intervals hold the exact value', () => {
  const { mean } = solve({ loss: 0.1 }).window;
  const estimates = Array.from({ length: 100 }, (_, seed) => simulate({ loss: 0.1, seed, rounds: 200 }));
  const held = estimates.filter(({ window, ci95 }) => Math.abs(window.mean - mean) <= ci95.window.mean).length;
  expect(held).toBeGreaterThan(88);
  expect(held).toBeLessThan(100);
});

test('a seed fixes the result', () => {
  const run = (seed: number) => simulate({ seed, rounds: 50 });
  expect(run(7)).toEqual(run(7));
  expect(run(8).window).not.toEqual(run(7).window);
});

test('200 connections at a fixed loss each behave like one', () => {
  const { window, ci95 } = simulate({ connections: 200, loss: 0.1, rounds: 200 });
  expect(Math.abs(window.mean - 3.6728160731)).toBeLessThan(2 * ci95.window.mean);
});

test('a measure that is undefined has no interval', () => {
  expect(simulate({ loss: 1, rounds: 10 }).ci95).toMatchObject({ overTime: null, fairness: null, lossRate: 0 });
});
