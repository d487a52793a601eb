import { describe, expect, test } from 'vitest';
import { priority } from '@aqm/core';
import { taskQueue } from '@aqm/live';
import { cores, loss, pool, shapes, simulate, virtualClock, type Fate, type Load } from './support/virtual.js';

/** The set-up that the manual opens with. */
const auto = (load: Load) => simulate({ concurrency: 'auto', maxWait: 0.5 }, load);

const MEAN = 0.05;
const jobs = (shape) => (random) => ({ cost: MEAN * shape(random) });

/** Tasks that ended within a second of arriving, as a share of what so many connections can serve. */
const delivered = (fates: Fate[], seconds: number, connections: number) =>
  fates.filter(({ took }) => took <= 1).length / seconds / (connections / MEAN);

function meanLimit(fates: Fate[]) {
  const limits = fates.flatMap(({ limit }) => limit ?? []);
  return limits.reduce((sum, limit) => sum + limit) / limits.length;
}

describe.each([
  [4, 60],
  [20, 30],
  [200, 8],
])('%i connections, from a cold start', (size, seconds) => {
  const backEnds = [
    ['a pool, constant', pool, shapes.constant],
    ['a pool, exponential', pool, shapes.exponential],
    ['shared cores, lognormal', cores, shapes.lognormal],
  ] as const;

  test.each(backEnds)('deliver over 85% of their capacity in time at twice the load: %s', async (_, kind, shape) => {
    const during = await auto({ backEnd: kind(() => size), rate: () => (2 * size) / MEAN, job: jobs(shape), seconds });
    // By when they ended, so that what still waits at the end is not counted.
    const inTime = during().filter(({ arrived, took }) => arrived + took <= seconds);
    expect(delivered(inTime, seconds, size)).toBeGreaterThan(0.85);
    expect(meanLimit(during(seconds / 2))).toBeLessThan(2.5 * size);
  });

  test.each(backEnds)('lose under 0.1% at 80% load: %s', async (_, kind, shape) => {
    const all = await auto({
      backEnd: kind(() => size),
      rate: () => (0.8 * size) / MEAN,
      job: jobs(shape),
      seconds: seconds / 2,
    });
    expect(loss(all())).toBeLessThan(0.001);
  });
});

test('no start, however lucky its first tasks, leaves a large back end short of slots', async () => {
  for (let seed = 11; seed <= 22; seed++) {
    const load = { backEnd: pool(() => 200), rate: () => 5000, job: jobs(shapes.exponential), seconds: 1.5, seed };
    const started = (await auto(load))().filter(({ arrived, waited }) => arrived + waited <= 1.5);
    expect(started.length / 1.5 / 4000).toBeGreaterThan(0.7);
  }
});

test('an hour of overload shows no drift', async () => {
  const during = await auto({ backEnd: pool(() => 4), rate: () => 120, job: jobs(shapes.exponential), seconds: 3600 });
  for (let from = 0; from < 3600; from += 600) {
    const fates = during(from, from + 600);
    expect(delivered(fates, 600, 4)).toBeGreaterThan(0.9);
    expect(meanLimit(fates)).toBeLessThan(9);
  }
});

describe('with 20 connections', () => {
  const usual = { backEnd: pool(() => 20), job: jobs(shapes.exponential) };

  test('a load that creeps past the capacity does not take the limit with it', async () => {
    const during = await auto({ ...usual, rate: (now) => 300 + 2 * now, seconds: 80 });
    expect(loss(during(0, 30))).toBe(0);
    expect(meanLimit(during(65))).toBeLessThan(45);
    expect(delivered(during(65), 15, 20)).toBeGreaterThan(0.9);
  });

  test('a long light load does not raise the limit, and a jump to 80% loses nothing', async () => {
    const during = await auto({ ...usual, rate: (now) => (now < 300 ? 10 : 320), seconds: 310 });
    expect(meanLimit(during(0, 300))).toBeLessThan(22);
    expect(loss(during())).toBe(0);
  });

  test('the limit follows a capacity that halves and returns', async () => {
    const backEnd = pool((now) => (now > 10 && now < 30 ? 10 : 20));
    const during = await auto({ ...usual, backEnd, rate: () => 320, seconds: 45 });
    expect(delivered(during(10, 29), 19, 10)).toBeGreaterThan(0.85);
    expect(meanLimit(during(20, 30))).toBeLessThan(25);
    expect(loss(during(32))).toBe(0);
  });

  test('a stall lets few tasks in, and leaves the limit alone', async () => {
    const during = await auto({ ...usual, backEnd: pool(() => 20, [10, 13]), rate: () => 320, seconds: 20 });
    expect(during(10, 12.4).filter(({ dropped }) => !dropped).length).toBeLessThan(60);
    expect(loss(during(13.5))).toBe(0);
  });

  test('a spell of quick answers does not become the baseline', async () => {
    const job = (random, now) => (now > 5 && now < 15 ? { cost: -0.001 } : usual.job(random));
    expect(loss((await auto({ ...usual, job, rate: () => 320, seconds: 25 }))())).toBe(0);
  });

  test.each([
    ['timeouts', 5, 1],
    ['quick errors from the start', 0, 0.001],
  ])('%s move neither the baseline nor the limit up', async (_, from, seconds) => {
    const job = (random, now) => (now >= from && now < 25 ? { cost: -seconds, fails: true } : usual.job(random));
    const during = await auto({ ...usual, job, rate: () => 800, seconds: 40 });
    expect(meanLimit(during(15, 25))).toBeLessThan(40);
    expect(delivered(during(26), 14, 20)).toBeGreaterThan(0.85);
    expect(meanLimit(during(30))).toBeLessThan(45);
  });

  test('cache hits do not hide the bottleneck', async () => {
    const job = (random) => (random() < 0.8 ? { cost: -0.0005 } : usual.job(random));
    const during = await auto({ ...usual, job, rate: () => 4000, seconds: 10 });
    expect(delivered(during(5), 5, 20) / 5).toBeGreaterThan(0.85);
    expect(meanLimit(during(5))).toBeLessThan(60);
  });

  test('a mix of classes that shedding changes does not mislead it', async () => {
    const job = (random) => (random() < 0.5 ? { class: 0, cost: 0.002 } : { class: 1, ...usual.job(random) });
    const during = await auto({ ...usual, job, rate: () => 1600, seconds: 15 });
    expect(loss(during(), 0)).toBeLessThan(0.001);
    expect(
      delivered(
        during(5).filter((fate) => fate.class === 1),
        10,
        20,
      ),
    ).toBeGreaterThan(0.85);
  });

  test('refusing at once delivers as much', async () => {
    const during = await simulate({ concurrency: 'auto', maxWait: 0 }, { ...usual, rate: () => 800, seconds: 15 });
    expect(delivered(during(), 15, 20)).toBeGreaterThan(0.85);
    expect(meanLimit(during(5))).toBeLessThan(50);
  });
});

test('a back end that gets slower but has room gets its slots back', async () => {
  const job = (random, now) => ({ cost: (now < 10 ? 0.05 : 0.25) * shapes.exponential(random) });
  const during = await auto({ backEnd: pool(() => 1000), rate: () => 400, job, seconds: 40 });
  expect(loss(during(25))).toBe(0);
});

test('a batch that is queued at once ends at a limit near the capacity, without much delay', async () => {
  const clock = virtualClock();
  const serve = cores(() => 8)(clock);
  const tasks = taskQueue({ queue: priority({ limit: Infinity }), concurrency: 'auto', clock });
  for (let index = 0; index < 8000; index++) void tasks.run(() => serve(MEAN * (0.5 + ((index * 0.618) % 1))));
  await clock.advance(40);
  expect(tasks.stats.concurrency).toBeLessThan(20);
  expect(tasks.stats.completed).toBeGreaterThan((0.9 * 40 * 8) / MEAN);
});

describe('health checks that come first do not become the baseline', () => {
  const job = (random, now) => ({ cost: now < 30 ? -0.002 : 0.4 * shapes.exponential(random) });
  const offer = (load: number) =>
    auto({ backEnd: pool(() => 150), rate: (now) => (now < 30 ? 2 : (load * 150) / 0.4), job, seconds: 45 });

  test('below capacity', async () => expect(loss((await offer(0.6))(30))).toBeLessThan(0.04));

  test('in overload', async () => {
    const served = (await offer(2))(30).filter(({ arrived, took }) => arrived + took <= 45);
    expect(served.length / 15 / (150 / 0.4)).toBeGreaterThan(0.8);
  });
});

test('tasks that never end do not keep it from a baseline', async () => {
  let count = 0;
  const job = (random) => ({ cost: ++count <= 4 ? -1e6 : MEAN * shapes.exponential(random) });
  expect(loss((await auto({ backEnd: pool(() => 100), rate: () => 1000, job, seconds: 10 }))(5))).toBe(0);
});

test('a word other than auto is refused', () => {
  expect(() => taskQueue({ concurrency: 'Auto', maxWait: 1 } as never)).toThrow(
    'at least 1, a Limit, or "auto", got "Auto"',
  );
});
