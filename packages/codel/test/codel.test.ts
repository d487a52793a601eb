import { checkConformance } from '@aqm/conformance';
import { describe, expect, test } from 'vitest';
import { serveSteadily, type TimedPacket } from '../../../test/support/link.js';
import { codel, fqCodel, type FqCodelOptions } from '../src/index.js';

describe.each([
  ['codel', codel],
  ['fqCodel', fqCodel],
])('%s', (_, factory) => {
  function signalTimes(options: Partial<FqCodelOptions>, ecn: 0 | 2, start = 0) {
    const times: number[] = [];
    let now = 0;
    const note = () => times.push(now);
    const queue = factory<TimedPacket>({ limit: 10_000, onDrop: note, onMark: note, ...options });
    const delivered = serveSteadily(queue, [{ rate: 2000, ecn }], 1, { start, onTick: (time) => (now = time) });
    return { times, delivered, stats: queue.stats };
  }

  test.each([{}, { ecn: true }, { ecn: false, mtu: 0, interval: 0.01 }, { ecn: true, ceThreshold: 0.001 }])(
    'conforms with %o',
    (mode) => checkConformance((options) => factory({ ...options, ...mode }), { runs: 12 }),
  );

  test.each([0, -0.11, -5000, 1.7e9])('drops 100, 70.7 and 57.7 ms apart with the clock starting at %d', (start) => {
    const { times } = signalTimes({}, 0, start);
    // At twice the link's rate the wait reaches 5 ms after about 10 ms, and one interval must then pass.
    expect(Math.abs(times[0] - 0.11)).toBeLessThan(0.0035);
    [0.1, 0.0707, 0.0577, 0.05].forEach((gap, index) => {
      expect(Math.abs(times[index + 1] - times[index] - gap)).toBeLessThan(0.0011);
    });
  });

  test('marks on the same schedule, each packet once, and drops nothing', () => {
    const { times, delivered, stats } = signalTimes({ ecn: true }, 2);
    expect(times).toEqual(signalTimes({}, 0).times);
    expect(stats.drops).toBe(0);
    expect(delivered.filter((packet) => packet.ecn === 3)).toHaveLength(stats.marks);
  });

  test('a packet chosen by both the control law and ceThreshold is marked once', () => {
    const { delivered, stats } = signalTimes({ ecn: true, ceThreshold: 0.0205 }, 2);
    const late = delivered.filter(({ arrived, left = 0 }) => left - arrived > 0.0205);
    expect(late.length).toBeGreaterThan(900);
    expect(delivered.filter((packet) => packet.ecn === 3)).toEqual(late);
    expect(stats.marks).toBe(late.length);
  });

  test('never delivers a dropped packet', () => {
    const dropped = new Set<TimedPacket>();
    const queue = factory<TimedPacket>({ limit: 500, onDrop: (packet) => dropped.add(packet) });
    const delivered = serveSteadily(queue, [{ rate: 1500 }], 10);
    expect(queue.stats.dropsByReason.delay).toBeGreaterThan(1000);
    expect(delivered.some((packet) => dropped.has(packet))).toBe(false);
  });

  test('spares a burst that drains within an interval', () => {
    const queue = factory<TimedPacket>({ limit: 1000 });
    expect(serveSteadily(queue, [{ rate: 100_000, until: 0.001 }], 1)).toHaveLength(100);
  });

  test('drops nothing while only one packet waits behind, however slow the link', () => {
    const queue = factory({ limit: 10 });
    queue.enqueue({ size: 1500 }, 0);
    for (let now = 0; now < 50; now++) {
      queue.enqueue({ size: 1500 }, now);
      queue.dequeue(now + 0.9);
    }
    expect(queue.stats.drops).toBe(0);
  });

  test.each([
    [0.5, 0.1 / Math.sqrt(9)],
    [5, 0.1],
  ])('after ten drops and %d s of calm, the first gap is %d s', (calm, gap) => {
    const times: number[] = [];
    let now = 0;
    const queue = factory({ limit: 10_000, onDrop: () => times.push(now) });
    const overloadUntil = (drops: number) => {
      for (; times.length < drops; now += 0.0005) {
        for (const size of [1000, 1000]) queue.enqueue({ size }, now);
        queue.dequeue(now);
      }
      while (queue.dequeue(now));
    };
    overloadUntil(10);
    now += calm;
    overloadUntil(12);
    expect(Math.abs(times[11] - times[10] - gap)).toBeLessThan(0.0006);
  });

  test('names a bad option', () => {
    expect(() => factory({ limit: 10, target: 0 })).toThrow('target must be a number above 0, got 0');
  });
});

test('ECN is off by default in codel and on in fqCodel', () => {
  const marks = [codel, fqCodel].map((factory) => {
    const queue = factory<TimedPacket>({ limit: 1000 });
    serveSteadily(queue, [{ rate: 2000, ecn: 2 }], 0.15);
    return queue.stats.marks;
  });
  expect(marks).toEqual([0, 1]);
});
