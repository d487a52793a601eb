import { expect, onTestFinished, test, vi } from 'vitest';
import { taskQueue, type Limit } from '@aqm/live';
import { virtualClock } from './support/virtual.js';

/** Runs tasks of a second each, of which the second fails, and returns when each started. */
async function starts(concurrency: Limit, count: number) {
  const clock = virtualClock();
  const tasks = taskQueue({ concurrency, maxWait: 99, clock });
  const times = [];
  for (let n = 0; n < count; n++) {
    const task = () => (times.push(clock.now()), new Promise((end, fail) => clock.after(1, n === 1 ? fail : end)));
    tasks.run(task).catch(() => {});
  }
  for (let step = 0; step < 10; step++) await clock.advance(1);
  return times;
}

test('a Limit hears of each task, and what it sets holds from then on', async () => {
  const heard = [];
  const limit = {
    limit: 1,
    onStart: ({ started, concurrent }) => heard.push(`start ${started} ${concurrent}`),
    onEnd({ started, failed }, now, running) {
      heard.push(`end ${started}-${now} ${running} ${failed}`);
      this.limit = 2.9;
    },
  };
  expect(await starts(limit, 4)).toEqual([0, 1, 1, 2]);
  expect(heard.slice(0, 4)).toEqual(['start 0 1', 'end 0-1 1 false', 'start 1 1', 'start 1 2']);
  expect(heard.filter((line) => line.endsWith('true'))).toEqual(['end 1-2 2 true']);
});

test.each([0, -1, NaN, undefined])('a Limit that falls to %s, and throws, still runs one task', async (value) => {
  const uncaught = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
  onTestFinished(() => uncaught.mockRestore());
  const limit = { limit: 1, onStart: () => ((limit.limit = value), JSON.parse('{')), onEnd: () => JSON.parse('{') };
  expect(await starts(limit, 3)).toEqual([0, 1, 2]);
  expect(uncaught).toHaveBeenCalledTimes(6);
});

test("'auto' keeps a limit where tasks take no time on its clock", async () => {
  const tasks = taskQueue({ concurrency: 'auto', maxWait: 1, clock: { now: () => 0 } });
  for (let batch = 0; batch < 10; batch++) await Promise.all(Array.from({ length: 500 }, () => tasks.run(() => {})));
  expect(tasks.stats.concurrency).toBeGreaterThanOrEqual(16);
});

test.each([
  [{}, 'concurrency.limit must be a number of at least 1'],
  [{ limit: 4, onEnd: 1 }, 'concurrency.onEnd must be a function'],
])('%o is no Limit', (concurrency, message) => {
  expect(() => taskQueue({ concurrency, maxWait: 1 } as never)).toThrow(message);
});
