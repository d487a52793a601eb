import { expect, test } from 'vitest';
import { brd } from '@aqm/brd';
import { seededRandom, type Discipline } from '@aqm/core';
import { taskQueue } from '@aqm/live';
import { pie } from '@aqm/pie';

/** Poisson arrivals, a quarter of class 0, on 8 slots with exponential service, on a simulated clock. */
async function overload(queue: Discipline, capacity: number, load: number, seconds: number) {
  const random = seededRandom(2);
  const exponential = (mean: number) => -mean * Math.log(1 - random());
  const clock = { time: 0, now: () => clock.time };
  const waits: number[] = [];
  const tasks = taskQueue({ queue, concurrency: 8, clock, onStart: (waited) => clock.time > 2 && waits.push(waited) });
  const running: { end: number; finish: () => void }[] = [];
  const task = () =>
    new Promise<void>((finish) => running.push({ end: clock.time + exponential(8 / capacity), finish }));
  for (let arrival = 0; clock.time < seconds;) {
    running.sort((a, b) => b.end - a.end);
    clock.time = Math.min(arrival, running.at(-1)?.end ?? Infinity);
    if (clock.time < arrival) running.pop()?.finish();
    else {
      tasks.run(task, { class: random() < 0.25 ? 0 : 1 }).catch(() => {});
      arrival += exponential(1 / (load * capacity));
    }
    for (let step = 0; step < 3; step++) await undefined;
  }
  const { byClass, completed } = tasks.stats;
  return {
    served: completed / seconds / capacity,
    protectedLoss: byClass[0].dropped / byClass[0].submitted,
    p99: waits.sort((a, b) => a - b)[Math.floor(0.99 * waits.length)],
  };
}

test('at twice the capacity, BRD holds class 0 to its bound without being told the capacity', async () => {
  const queue = brd({ limit: 100, lossBounds: [0.01], pushOut: true, random: seededRandom(1) });
  const { served, protectedLoss } = await overload(queue, 800, 2, 20);
  expect(protectedLoss).toBeCloseTo(0.01, 2);
  expect(served).toBeGreaterThan(0.97);
});

test.each([200, 2000])(
  'at twice a capacity of %i a second, PIE keeps waits short in a long queue',
  async (capacity) => {
    const { served, p99 } = await overload(pie({ limit: 1000, random: seededRandom(1) }), capacity, 2, 15);
    expect(p99).toBeLessThan(0.15);
    expect(served).toBeGreaterThan(0.9);
  },
);
