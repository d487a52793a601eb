// The rules of SFB in its paper and in Linux 6.12.
import { seededRandom } from '@aqm/core';
import { expect, test } from 'vitest';
import { sfb } from '../src/index.js';

const make = (options) => sfb({ limit: 1000, random: seededRandom(1), ...options });
const offer = (queue, count, fields = {}, now = 0) =>
  Array.from({ length: count }, () => queue.enqueue({ size: 1000, flow: 1, ...fields }, now)).filter(Boolean).length;

test.each([
  [{}, 25, 20],
  [{ flowTarget: 7 }, 9, 7],
  [{ flowLimit: 8 }, 8, 7],
])(
  'with %o a flow may queue %i packets, and each arrival beyond %i raises its probability',
  (options, most, target) => {
    const queue = make({ ...options, random: () => 0.999 });
    expect(offer(queue, 30)).toBe(most);
    expect(queue.stats.dropsByReason).toEqual({ overflow: 30 - most });
    expect(queue.state.probability).toBeCloseTo(((30 - target) * 33) / 65_535, 9);
    expect(offer(queue, 1, { flow: 2 })).toBe(1);
  },
);

test('an arrival at an empty bin lowers its probability, and one at a full queue moves nothing', () => {
  const queue = make({ limit: 3, flowTarget: 1, flowLimit: 9, increment: 0.1, decrement: 0.03, random: () => 0.999 });
  offer(queue, 10);
  expect(queue.state.probability).toBeCloseTo(0.2, 9);
  while (queue.dequeue(0));
  offer(queue, 1);
  expect(queue.state.probability).toBeCloseTo(0.17, 9);
});

test.each([
  [0.25, 0, 0.25],
  [0.75, 0.5, 0.25],
])('at a probability of %f, a share of %f is dropped and %f marked', (increment, dropped, marked) => {
  const queue = make({ flowTarget: 1, flowLimit: 1, increment, decrement: 0 });
  offer(queue, 2);
  for (let count = 0; count < 4000; count++) {
    queue.dequeue(0);
    offer(queue, 1, { ecn: 2 });
  }
  expect(Math.abs((queue.stats.dropsByReason.early ?? 0) / 4000 - dropped)).toBeLessThan(0.025);
  expect(Math.abs(queue.stats.marks / 4000 - marked)).toBeLessThan(0.025);
});

test('penalized flows share one bucket, which starts full', () => {
  const queue = make({ flowTarget: 1, flowLimit: 100, increment: 1, penaltyBurst: 5 });
  expect([offer(queue, 20), offer(queue, 20, { flow: 2 })]).toEqual([1 + 5, 1]);
  expect(offer(queue, 20, { flow: 2 }, 0.35)).toBe(3);
  expect(Object.keys(queue.stats.dropsByReason)).toEqual(['penalty']);
});

test.each([
  [0, 0],
  [5, 1],
])('with a warmup of %i s, a flood has a probability of %i after the hash changes', (warmup, probability) => {
  const queue = make({ flowTarget: 1, flowLimit: 1, increment: 0.5, decrement: 0, rehash: 10, warmup });
  offer(queue, 3);
  offer(queue, 3, {}, 9);
  queue.dequeue(9);
  offer(queue, 1, { flow: 2 }, 10.1);
  expect(queue.state.probability).toBe(probability);
});

test("a flow's count stays exact across changes of the hash and cancellations", () => {
  const queue = make({ flowLimit: 5, increment: 0, rehash: 10, warmup: 5 });
  const cancelled = { size: 1000, flow: 1 };
  offer(queue, 4);
  queue.enqueue(cancelled, 6);
  queue.remove(cancelled);
  queue.dequeue(7);
  expect([11, 30].map((now) => offer(queue, 9, {}, now))).toEqual([2, 0]);
  while (queue.dequeue(30));
  expect(offer(queue, 9, {}, 30)).toBe(5);
});
