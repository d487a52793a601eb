import { DrainRate, PushOutFifo, seededRandom } from '@aqm/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('the push-out FIFO acts like a plain array', () => {
  const operation = fc.tuple(
    fc.constantFrom('push', 'push', 'push', 'shift', 'first', 'last', 'at'),
    fc.nat(2),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 300, size: 'max' }), (operations) => {
      const fifo = new PushOutFifo(3);
      let model = [];
      for (const [action, level, number] of operations) {
        const peers = model.filter((packet) => packet.level === level);
        const index = number % (peers.length || 1);
        if (action === 'push') {
          model.push({ level, size: number % 1500 });
          fifo.push(model.at(-1), level);
          continue;
        }
        const [expected, actual] = {
          shift: () => [model[0], fifo.shift()],
          first: () => [peers[0], fifo.evictFirst(level)],
          last: () => [peers.at(-1), fifo.evictLast(level)],
          at: () => [peers[index], fifo.evictAt(level, index)],
        }[action]();
        expect(actual).toBe(expected);
        model = model.filter((packet) => packet !== expected);
        expect(fifo.bytes).toBe(model.reduce((sum, packet) => sum + packet.size, 0));
      }
    }),
  );
});

test('the drain rate is measured over busy time only', () => {
  const rate = new DrainRate(undefined);
  expect(rate.bitsPerSecond).toBe(0);
  for (const start of [0, 100, 200]) {
    for (let index = 0; index < 10; index++) rate.depart(1000, start + index * 0.001, index < 9);
  }
  expect(rate.bitsPerSecond).toBeCloseTo(8e6, 0);
});

test('random streams repeat, are uniform, and are uncorrelated across labels and seeds', () => {
  const draw = (...key) => Array.from({ length: 50_000 }, seededRandom(...key));
  const first = draw(1, 'flow', 0);
  expect(draw(1, 'flow', 0)).toEqual(first);

  const bins = new Array(20).fill(0);
  for (const value of first) bins[Math.floor(value * 20)]++;
  const chiSquare = bins.reduce((sum, count) => sum + (count - 2500) ** 2 / 2500, 0);
  expect(chiSquare).toBeLessThan(43.8); // The 99.9% point for 19 degrees of freedom.

  for (const other of [draw(1, 'flow', 1), draw(2, 'flow', 0), draw(1, 'flow0')]) {
    const correlation = (12 * first.reduce((sum, value, i) => sum + (value - 0.5) * (other[i] - 0.5), 0)) / 50_000;
    expect(Math.abs(correlation)).toBeLessThan(4 / Math.sqrt(50_000));
  }
});

test.each([2, 16, 256, 2000])(
  'the drain rate of a server that takes %i packets at once is right throughout',
  (batch) => {
    for (const secondsEach of [0, 1e-5]) {
      const rate = new DrainRate(undefined);
      for (let turn = 0; turn < 40 + Math.ceil(2000 / batch); turn++) {
        for (let index = 0; index < batch; index++) {
          rate.depart(1, (turn * batch) / 1000 + index * secondsEach, true);
          if (turn >= 39 + Math.ceil(2000 / batch)) expect(rate.bitsPerSecond / 8000).toBeCloseTo(1, 2);
        }
      }
    }
  },
);

test.each([10, 1000])('the drain rate follows a server that becomes %i times as fast', (factor) => {
  const rate = new DrainRate(undefined);
  for (let index = 0; index < 1000; index++) rate.depart(1, index, true);
  for (let index = 0; index < 2000; index++) rate.depart(1, 1000 + index / factor, true);
  expect(rate.bitsPerSecond / (8 * factor)).toBeCloseTo(1, 2);
});

test('timed packets leave in the order of arrival, even those of one instant', () => {
  const fifo = new PushOutFifo(3);
  const packets = [0, 0, 0, 1e6, 1e6, 1e6].map((time, id) => ({ size: 1, time, id }));
  for (const packet of packets) fifo.pushTimed(packet, 2 - (packet.id % 3), packet);
  expect(packets.slice(0, 3).map(() => fifo.shift())).toEqual(packets.slice(0, 3));
  expect(fifo.firstTime(0)).toBeCloseTo(1e6, 6);
  expect(packets.slice(3).map(() => fifo.shift())).toEqual(packets.slice(3));
});
