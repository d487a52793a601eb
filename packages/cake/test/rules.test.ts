// The rules of CAKE and COBALT in Linux 6.12.
import { seededRandom } from '@aqm/core';
import { expect, test } from 'vitest';
import { serveSteadily } from '../../../test/support/link.js';
import { cake, cobalt } from '../src/index.js';

const offer = (queue, count, now, fields = {}) => {
  for (let index = 0; index < count; index++) queue.enqueue({ size: 1000, ...fields }, now);
};

/** A COBALT that was congested for a second, and has just been emptied. */
function congested(options) {
  const queue = cobalt({ limit: Infinity, ...options });
  offer(queue, 1100, 0);
  serveSteadily(queue, [], 1);
  while (queue.dequeue(1));
  return queue;
}

test("while the queue is empty, CoDel's count falls at the pace at which it rose", () => {
  const queue = congested();
  const { count } = queue.state;
  offer(queue, 1, 1.3);
  queue.dequeue(1.3);
  // Steps of interval/√count take 2·interval·(√from − √to).
  expect(count).toBeGreaterThan(25);
  expect(Math.abs(queue.state.count - (Math.sqrt(count) - 0.3 / 0.2) ** 2)).toBeLessThan(1.5);
});

test('a queue that was congested lately drops after interval/√count', () => {
  const times = [];
  let now = 0;
  const queue = congested({ target: 0.0055, onDrop: () => now > 0 && times.push(now) });
  const { count } = queue.state;
  offer(queue, 200, 1);
  serveSteadily(queue, [], 0.1, { start: 1, onTick: (time) => (now = time) });
  expect(Math.abs(times[0] - 0.006 - 0.1 / Math.sqrt(count))).toBeLessThan(0.002);
});

test.each([
  [0, { drops: expect.toSatisfy((drops) => drops > 25), marks: 0 }],
  [2, { drops: 0, marks: 2 }],
])('after a stall, drops are made up at once but marks are not (ECN field %i)', (ecn, stats) => {
  const queue = cobalt({ limit: Infinity });
  offer(queue, 100, 0, { ecn });
  queue.dequeue(0.01);
  for (let count = 0; count < 10; count++) queue.dequeue(1.01);
  expect(queue.stats).toMatchObject(stats);
});

test('overflows raise BLUE once in each target, and make the next late packet a drop', () => {
  const queue = cobalt({ limit: 10, random: () => 0.999 });
  offer(queue, 20, 0);
  offer(queue, 2, 0.004);
  expect(queue.state.probability).toBe(1 / 256);
  offer(queue, 2, 0.006);
  expect(queue.state.probability).toBe(2 / 256);
  queue.dequeue(0.007);
  expect(queue.stats.dropsByReason.delay).toBe(1);
});

test('on a slow link the interval grows with the target', () => {
  // A packet takes 20 ms: late is 80 ms, the target 30 ms, and the interval 125 ms.
  let [now, first] = [0, undefined];
  const queue = cake({ limit: Infinity, bandwidth: 400_000, mtu: 1000, onDrop: () => (first ??= now) });
  offer(queue, 1000, 0);
  serveSteadily(queue, [], 0.3, { onTick: (time) => (now = time) });
  expect(Math.abs(first - 0.206)).toBeLessThan(0.0015);
});

test.each([
  [false, true],
  [true, false],
])('with ingress %s, whether ten bulk flows lose packets that wait for 20 ms is %s', (ingress, drops) => {
  const queue = cake({ limit: 100, bandwidth: 4e6, mtu: 1000, quantum: 300, ingress });
  const add = (flow, now) => queue.enqueue({ size: 1000, flow }, now);
  for (let count = 0; count < 20; count++) add(count % 10, 0);
  for (let tick = 1; tick < 1000; tick++) add(queue.dequeue(tick / 1000).flow, tick / 1000);
  expect(queue.stats.drops > 0).toBe(drops);
});

test.each([
  [1e6, 3],
  [32_768_000, 10],
  [1e9, 16],
])('at %i bit/s a turn is %i packets of 100 B', (bandwidth, packets) => {
  const queue = cake({ limit: 100, bandwidth, isolation: 'flows' });
  for (const flow of [1, 2]) offer(queue, 30, 0, { size: 100, flow });
  expect(Array.from({ length: 30 }, () => queue.dequeue(0).flow).indexOf(2)).toBe(packets);
});

test('a tin that borrowed the whole link has its share at once when another wakes', () => {
  const queue = cake({ limit: Infinity, bandwidth: 8e6, mtu: 1000, rtt: 1000 });
  offer(queue, 2000, 0, { dscp: 46 });
  serveSteadily(queue, [], 1);
  offer(queue, 200, 1);
  const voice = serveSteadily(queue, [], 0.1, { start: 1 }).filter(({ dscp }) => dscp === 46);
  expect(Math.abs(voice.length - 25)).toBeLessThanOrEqual(1);
});

test("a host's sparse flows do not cost its bulk flow any share", () => {
  const queue = cake({ limit: Infinity, isolation: 'dual-srchost', rtt: 1000 });
  const sparse = [3, 4, 5, 6].map((flow) => ({ rate: 5, flow, source: 1, size: 100 }));
  const sent = serveSteadily(queue, [1, 2].map((flow) => ({ rate: 700, flow, source: flow })).concat(sparse), 2);
  const [one, two] = [1, 2].map((flow) => sent.filter((packet) => packet.flow === flow).length);
  expect(one / two).toBeCloseTo(1, 1);
});

test('a new flow that its turn finds empty is new again with its next packet', () => {
  const queue = cake({ limit: 100, quantum: 1500 });
  offer(queue, 20, 0, { flow: 1 });
  for (let count = 0; count < 2; count++) queue.dequeue(0);
  const order = [1, 2, 3, 4].flatMap(() => {
    offer(queue, 1, 0, { flow: 2, size: 100 });
    return [queue.dequeue(0).flow, queue.dequeue(0).flow];
  });
  expect(order).toEqual([2, 1, 2, 1, 2, 1, 2, 1]);
});

test('floods that end together are all forgotten while CAKE is idle', () => {
  const queue = cake({ limit: 100, random: seededRandom(1) });
  const flows = [1, 2, 3];
  serveSteadily(
    queue,
    flows.map((flow) => ({ rate: 1000, flow, ecn: 2 })),
    3,
  );
  while (queue.dequeue(3));
  const { drops } = queue.stats;
  expect(queue.stats.dropsByReason.early).toBeGreaterThan(1000);
  for (const flow of flows) offer(queue, 30, 100, { flow });
  while (queue.dequeue(100));
  expect(queue.stats.drops).toBe(drops);
});

test('BLUE decays in a queue that was emptied by cancellations', () => {
  const queue = cobalt({ limit: 1, increment: 0.5 });
  const packets = [0, 1, 2].map(() => ({ size: 1000 }));
  queue.enqueue(packets[0], 0);
  queue.enqueue(packets[1], 0);
  queue.remove(packets[1]);
  expect(queue.state.probability).toBe(0.5);
  queue.enqueue(packets[2], 100);
  expect(queue.state.probability).toBe(0);
});
