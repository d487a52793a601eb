import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { dropTail, priority, type Packet } from '@aqm/core';
import { shaper, type ShaperOptions } from '@aqm/live';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** At this rate a byte takes a millisecond. */
function setUp(options: Partial<ShaperOptions<Packet>> = {}) {
  const times: number[] = [];
  const send = () => void times.push(performance.now());
  return { times, link: shaper({ queue: dropTail({ limit: 3 }), rate: 8000, send, ...options }) };
}

test('spaces packets by their size, earns nothing while idle, and keeps no timer then', async () => {
  const { times, link } = setUp();
  expect([125, 250, 125, 125, 125].map((size) => link.push({ size }))).toEqual([true, true, true, true, false]);
  const drained = link.drain();
  vi.advanceTimersByTime(500);
  await drained;
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(9500);
  link.push({ size: 125 });
  link.push({ size: 125 });
  vi.runAllTimers();
  expect(times).toEqual([0, 125, 375, 500, 10_000, 10_125]);
});

test('holds the rate when many packets fit in one tick of the timer', () => {
  const { times, link } = setUp({ queue: dropTail({ limit: Infinity }), rate: 80e6 });
  for (let count = 0; count < 10_000; count++) link.push({ size: 1000 });
  vi.runAllTimers();
  expect(times.at(-1)).toBe(1000);
});

test('makes up for only so much of a stall', () => {
  const clock = {
    time: 0,
    fire: () => {},
    now: () => clock.time,
    after: (_: number, fire: () => void) => ((clock.fire = fire), () => {}),
  };
  const { times, link } = setUp({ queue: dropTail({ limit: 100 }), clock, catchUp: 0.045 });
  for (let count = 0; count < 100; count++) link.push({ size: 10 });
  clock.time = 60;
  clock.fire();
  expect(times).toHaveLength(1 + 5);
});

test("sends the user's own objects in the discipline's order, and send may push", () => {
  const [first, low, high, added] = [0, 2, 0, 1].map((level): Packet => ({ size: 10, class: level }));
  const sent: Packet[] = [];
  const send = (packet: Packet) => void (sent.push(packet) === 2 && link.push(added));
  const { link } = setUp({ queue: priority({ limit: 5 }), send });
  for (const packet of [first, low, high]) link.push(packet);
  vi.runAllTimers();
  expect(sent.map((packet) => [first, high, added, low].indexOf(packet))).toEqual([0, 1, 2, 3]);
});

test('an error in send is raised, and the rest are still sent', () => {
  const send = vi.fn().mockImplementationOnce(() => {
    throw new Error('wire');
  });
  const raised: (() => void)[] = [];
  vi.stubGlobal('queueMicrotask', (callback: () => void) => raised.push(callback));
  const { link } = setUp({ send });
  link.push({ size: 10 });
  link.push({ size: 10 });
  expect(raised[0]).toThrow('wire');
  vi.runAllTimers();
  expect(send).toHaveBeenCalledTimes(2);
});

test.each([false, true])('close with dropWaiting %s loses nothing silently', async (dropWaiting) => {
  const { times, link } = setUp();
  for (const size of [10, 20, 30]) link.push({ size });
  const closed = link.close({ dropWaiting });
  expect(vi.getTimerCount()).toBe(dropWaiting ? 0 : 1);
  expect(() => link.push({ size: 1 })).toThrow('closed');
  vi.runAllTimers();
  expect(await closed).toEqual(dropWaiting ? [{ size: 20 }, { size: 30 }] : []);
  expect(times).toHaveLength(dropWaiting ? 1 : 3);
});

test.each(['queue', 'rate', 'send'])('needs %s', (option) => {
  expect(() => setUp({ [option]: undefined })).toThrow(`${option} must be`);
});
