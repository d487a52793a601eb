import { describe, expect, test } from 'vitest';
import { jobs, practQos, type JobsOptions } from '@aqm/brd';
import { checkConformance } from '@aqm/conformance';
import { lossOnLink } from './link.js';

function losses(make: typeof jobs, options: Partial<JobsOptions>, ...megabits: number[][]) {
  const phases = megabits.map((rates) => ({ rates: rates.map((rate) => rate * 1e6), seconds: 30 }));
  const factory = (own: object) => make({ ...own, limit: 50, lossBounds: [0.1, 0.2], ...options });
  return lossOnLink(factory, { capacity: 1e7, arrivals: 'cbr', phases });
}

const about = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));

describe.each([jobs, practQos])('%o', (make) => {
  test('conforms', () => {
    checkConformance((options) => make({ ...options, lossBounds: [0.01, 0.1] }), { runs: 12 });
  });

  test('shares loss equally, or by weight, while no bound is reached', () => {
    expect(losses(make, {}, [3, 6, 1.47])[0]).toEqual(about(0.0449, 0.0449, 0.0449));
    const unit = 0.47 / (3 + 2 * 6 + 4 * 1.47);
    expect(losses(make, { weights: [1, 2, 4] }, [3, 6, 1.47])[0]).toEqual(about(unit, 2 * unit, 4 * unit));
  });

  test('holds classes to their bounds', () => {
    const [[first, second]] = losses(make, {}, [3, 7, 10]);
    expect(first).toBeCloseTo(0.1, 2);
    expect(second).toBeLessThan(0.205);
  });

  test('forgets the past when the queue empties', () => {
    expect(losses(make, {}, [3, 7, 10], [1, 1, 1], [3, 6, 1.47])[2]).toEqual(about(0.0449, 0.0449, 0.0449));
  });

  test('refuses weights that do not match the classes', () => {
    expect(() => make({ limit: 1, lossBounds: [0.1], weights: [1] })).toThrow('weights must be a list of 2 numbers');
  });
});

test('when the load rises JoBS lets class 0 pass its bound, and PractQoS does not, as in the paper', () => {
  const rise = [
    [3, 6, 1.47],
    [3, 6, 2.77],
  ];
  expect(losses(jobs, {}, ...rise)[1][0]).toBeGreaterThan(0.14);
  expect(losses(practQos, {}, ...rise)[1]).toEqual(about(0.1, 0.1676, 0.1676));
});

test("when not every bound can hold, PractQoS gives up the lowest class's first", () => {
  expect(losses(practQos, {}, [3, 9.5, 2.77])[0]).toEqual(about(0.1, 0.2316, 1));
});
