import { seededRandom } from '@aqm/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { precedes } from '../src/engine/arrival-heap.js';
import { Calendar } from '../src/engine/calendar.js';
import { PacketPool } from '../src/engine/pool.js';
import { Timer, Timers } from '../src/engine/timers.js';

test('the calendar runs arrivals in order through ties, bursts, long silences and changes of pace', () => {
  const phase = fc.record({
    scale: fc.constantFrom(0, 1e-9, 1e-6, 1e-3, 1, 1e5),
    pending: fc.constantFrom(1, 5, 300),
    steps: fc.constantFrom(10, 500, 5000),
  });
  fc.assert(
    fc.property(fc.array(phase, { minLength: 2, maxLength: 5 }), fc.nat(), (phases, seed) => {
      const random = seededRandom(seed);
      const pool = [];
      const calendar = new Calendar(pool);
      const limit = { nextAt: 0 };
      const model = [];
      let [now, wrong, arrived] = [0, 0, 0];
      for (const { scale, pending, steps } of phases) {
        const later = () => now + scale * (random() < 0.2 ? 1 : random() ** 4 * 30);
        const refill = () => {
          while (model.length < pending) {
            const arrival = { id: pool.length, next: 0, time: later(), rank: Math.floor(random() * 3), arrive };
            pool.push(Object.assign(arrival, { order: pool.length }));
            calendar.add(arrival);
            model.splice(1 + model.findLastIndex((other) => precedes(other, arrival)), 0, arrival);
          }
        };
        const end = arrived + steps;
        function arrive() {
          if (this !== model.shift() || this.time >= limit.nextAt) wrong++;
          now = this.time;
          if (++arrived < end) refill();
          if (random() < 0.1) limit.nextAt = Math.min(limit.nextAt, later());
        }
        for (let round = 0; arrived < end && round < steps; round++) {
          refill();
          limit.nextAt = model[Math.floor(random() * model.length)].time + (random() < 0.5 ? 0 : 100 * scale + 1e-3);
          calendar.runBefore(limit);
          if (model[0]?.time < limit.nextAt) wrong++;
          now = limit.nextAt;
        }
      }
      return wrong === 0 && arrived > 0;
    }),
    { numRuns: 60 },
  );
});

test('each timer fires once, at the earliest time that it was given', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(50), { minLength: 1 }), { size: 'medium' }), (requests) => {
      const timers = new Timers();
      const fired = [];
      for (const times of requests) {
        const timer = new Timer((now) => fired.push(now));
        for (const time of times) timers.wakeBy(timer, time);
      }
      while (timers.nextAt < Infinity) timers.fireNext();
      expect(fired).toEqual(requests.map((times) => Math.min(...times)).sort((a, b) => a - b));
    }),
  );
});

test('the pool never hands out a packet in use, and stays near the most held at once', () => {
  const random = seededRandom(1);
  const pool = new PacketPool();
  const held = [];
  const inUse = new Set();
  let clashes = 0;
  for (const level of [50, 20_000, 10, 20_000]) {
    for (let step = 0; step < 60_000; step++) {
      if (held.length < level) {
        held.push(pool.take(undefined, undefined));
        if (inUse.has(held.at(-1))) clashes++;
        inUse.add(held.at(-1));
      } else {
        const place = Math.floor(random() * held.length);
        pool.release(held[place]);
        inUse.delete(held[place]);
        held[place] = held.at(-1);
        held.pop();
      }
    }
  }
  expect(clashes).toBe(0);
  expect(pool.byId.length).toBeLessThanOrEqual((8 / 7) * 20_000 + 1);
});
