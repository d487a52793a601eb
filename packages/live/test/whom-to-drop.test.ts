import { brd } from '@aqm/brd';
import { seededRandom } from '@aqm/core';
import { expect, test } from 'vitest';
import { loss, pool, shapes, simulate } from './support/virtual.js';

// Ten slots serve 200 tasks a second. A fifth of the tasks are protected.
test.each([
  [0.7, 0.2],
  [1.5, 0.2],
  [4, 0.2],
  [2, 1],
])('at a load of %f, BRD holds tasks to their bound and to a target of %f s', async (load, target) => {
  const queue = brd({ limit: 1000, lossBounds: [0.01], target, random: seededRandom(1) });
  const between = await simulate(
    { concurrency: 10, queue },
    {
      backEnd: pool(() => 10),
      rate: () => 200 * load,
      job: (random) => ({ class: random() < 0.2 ? 0 : 1, cost: 0.05 * shapes.exponential(random) }),
      seconds: 60,
    },
  );
  const fates = between(20, 55);
  const waits = fates.flatMap(({ waited }) => waited ?? []);
  const wait = waits.reduce((sum, each) => sum + each) / waits.length;
  expect(loss(fates, 0)).toBeLessThan(0.013);
  expect(loss(fates)).toBeCloseTo(Math.max(0, 1 - 1 / load), 1);
  expect(wait).toBeLessThan(1.5 * target);
});
