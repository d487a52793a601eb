import { checkConformance } from '@aqm/conformance';
import { seededRandom } from '@aqm/core';
import { expect, test } from 'vitest';
import { meanWait, serveSteadily, type TimedPacket } from '../../../test/support/link.js';
import { dualPi2, type DualPi2Options } from '../src/index.js';

const make = (options: Partial<DualPi2Options> = {}) =>
  dualPi2<TimedPacket>({ limit: 10_000, random: seededRandom(1), ...options });

const ofFlow = (packets: TimedPacket[], flow: number, from = 0) =>
  packets.filter((packet) => packet.flow === flow && packet.arrived >= from);

const markedShare = (packets: TimedPacket[]) => packets.filter((packet) => packet.ecn === 3).length / packets.length;

test.each<Partial<DualPi2Options>>([
  {},
  { derandomize: false, rampWidth: 0, minStepBacklog: 0, minBytes: 3028 },
  { anyEct: true, stepPackets: 3 },
  { overload: 'overflow', classicShare: 0.5 },
])('conforms with %o', (mode) => checkConformance((options) => dualPi2({ ...options, ...mode }), { runs: 12 }));

test.each([{}, { derandomize: false }, { coupling: 1 }])('couples the two signals with %o', (mode) => {
  const sources = [
    { rate: 900 / 0.91, flow: 0 },
    { rate: 100, flow: 1, ecn: 1 as const },
  ];
  const delivered = serveSteadily(make(mode), sources, 60);
  // The classic flow must lose 9%, so the base probability is 0.3.
  expect(markedShare(ofFlow(delivered, 1, 20)) / (mode.coupling ?? 2)).toBeCloseTo(0.3, 1);
  expect(meanWait(ofFlow(delivered, 0), 20) / 0.015).toBeCloseTo(1, 0.7);
  expect(meanWait(ofFlow(delivered, 1), 20)).toBeLessThan(0.0012);
  expect(ofFlow(delivered, 1).length).toBeGreaterThan(5990);
});

test.each([
  [{}, 0.0007, 0],
  [{}, 0.0009, 0.25],
  [{}, 0.0013, 1],
  [{ rampWidth: 0 }, 0.00099, 0],
  [{ rampWidth: 0 }, 0.00101, 1],
  [{ stepThreshold: 0.0001 }, 0, 0],
  [{ minStepBacklog: undefined }, 0.0013, 0],
  [{ stepPackets: 0 }, 0, 1],
  [{ stepPackets: 1 }, 0.0013, 0],
])('with %o, of packets that wait %d s with one behind them, %d are marked', (mode, wait, share) => {
  const queue = make({ minStepBacklog: 1, ...mode, beta: 0 });
  const firsts = Array.from({ length: 400 }, (_, now) => {
    for (const size of [1000, 1000]) queue.enqueue({ size, ecn: 1, arrived: now }, now);
    return [queue.dequeue(now + wait), queue.dequeue(now + wait)][0] as TimedPacket;
  });
  expect(markedShare(firsts)).toBeCloseTo(share, 2);
});

test.each([
  [false, [1, 3, 0, 2]],
  [true, [1, 2, 3, 0]],
])('with anyEct %s the codepoints leave in the order %o', (anyEct, order) => {
  const queue = make({ anyEct });
  for (const ecn of [0, 1, 2, 3] as const) queue.enqueue({ size: 1000, ecn, flow: ecn, arrived: 0 }, 0);
  expect(order.map(() => queue.dequeue(0)?.flow)).toEqual(order);
});

test.each([undefined, 0.1, 0, 1])('a classicShare of %s is what the classic queue gets', (classicShare) => {
  const queue = make({ classicShare });
  for (let count = 0; count < 4000; count++) queue.enqueue({ size: 1000, ecn: count % 2 ? 1 : 0, arrived: 0 }, 0);
  const classic = Array.from({ length: 1600 }, () => queue.dequeue(0)).filter((packet) => packet?.ecn === 0);
  expect(classic.length / 1600).toBeCloseTo(classicShare ?? 1 / 16, 2);
});

test.each([1, 2] as const)('a flood that ignores marks on codepoint %d is held at the target by drops', (ecn) => {
  const delivered = serveSteadily(make(), [{ rate: 2000, ecn }], 30);
  expect(meanWait(delivered, 20) / 0.015).toBeCloseTo(1, 0.7);
});

test('with overload: overflow such a flood fills the buffer instead', () => {
  const queue = make({ overload: 'overflow', limit: 200 });
  serveSteadily(queue, [{ rate: 2000, ecn: 1 }], 10);
  expect(Object.keys(queue.stats.dropsByReason)).toEqual(['overflow']);
  expect(queue.probability).toBe(0.5);
});

test.each([0.2, 30])('updates missed in a stall of %d s equal those made one by one', (stall) => {
  const [lazy, polled] = [make({ limit: 5 }), make({ limit: 5 })].map((queue, polls) => {
    const offer = (now: number) => queue.enqueue({ size: 1000, arrived: now }, now);
    for (let count = 0; count < 5; count++) offer(0);
    for (let now = 0; polls && now < stall; now += 0.01) offer(now);
    offer(stall + 0.001);
    const stalled = queue.probability;
    while (queue.dequeue(stall + 0.001));
    offer(stall + 0.02);
    return [stalled, queue.probability];
  });
  expect(lazy).toEqual(polled);
  expect(lazy[0]).toBeGreaterThan(0.5);
});

test('any length of silence is caught up at once', () => {
  const queue = make();
  serveSteadily(queue, [{ rate: 2000 }], 5);
  while (queue.dequeue(5));
  queue.dequeue(1e15);
  expect(queue.probability).toBe(0);
});
