// Where PIE in Linux 6.12 differs from RFC 8033.
import { expect, test } from 'vitest';
import { serveSteadily } from '../../../test/support/link.js';
import { pie } from '../src/index.js';

const make = (options) => pie({ limit: 10_000, rules: 'linux', meanPacketSize: 1000, ...options });
const offer = (queue, count, now) => {
  for (let index = 0; index < count; index++) queue.enqueue({ size: 1000 }, now);
};

test.each([
  ['rfc', true],
  ['linux', false],
])('by the rules of %s, whether the burst allowance runs out while nothing departs is %s', (rules, drops) => {
  const queue = make({ rules, alpha: 1e9 });
  offer(queue, 10, 0);
  queue.dequeue(0.02);
  offer(queue, 10, 1);
  expect([queue.probability, queue.stats.drops > 0]).toEqual([1, drops]);
});

test('departures spend the allowance, and a calm queue gets it back', () => {
  let now = 0;
  const firstDrops = [];
  const queue = make({ alpha: 1e9, onDrop: () => (firstDrops[Math.floor(now / 10)] ??= now % 10) });
  for (const start of [0, 10]) {
    serveSteadily(queue, [{ rate: 2000, until: 0.3 }], 1, { start, onTick: (time) => (now = start + time) });
  }
  expect(firstDrops).toHaveLength(2);
  for (const time of firstDrops) expect(time).toBeGreaterThan(0.15);
  for (const time of firstDrops) expect(time).toBeLessThan(0.17);
});

test('an idle queue loses 1/64 of its probability at each update', () => {
  const queue = make({ alpha: 0, beta: 0, boostAbove: 0.1, tUpdate: 1 });
  offer(queue, 2, 0);
  queue.dequeue(0.5);
  queue.dequeue(5.5);
  queue.dequeue(7.5);
  const { probability } = queue;
  queue.dequeue(17.5);
  expect(queue.probability / probability).toBeCloseTo((63 / 64) ** 10, 9);
});

test.each([
  [10, 0],
  [100, 0.1],
])('with %i packets waiting, the rate estimator sees a delay of %f s: it needs 16 KiB', (packets, wait) => {
  const queue = make({ estimator: 'rate', maxBurst: 100 });
  offer(queue, packets, 0);
  serveSteadily(queue, [{ rate: 1000 }], 1);
  expect(Math.abs(queue.state.wait - wait)).toBeLessThan(0.003);
});

test('a queue that holds a packet does not decay, even at a delay of 0', () => {
  const queue = make({ alpha: 0, beta: 0, boostAbove: 0.1, tUpdate: 1, maxBurst: 100 });
  offer(queue, 2, 0);
  queue.dequeue(0.5);
  queue.dequeue(5.5);
  offer(queue, 1, 5.5);
  queue.dequeue(17.5);
  // Five updates saw the first packet's sojourn time, and each added 0.02.
  expect(queue.probability).toBeCloseTo(0.1, 9);
});
