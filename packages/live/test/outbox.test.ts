import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { brd } from '@aqm/brd';
import { codel, fqCodel } from '@aqm/codel';
import { dropTail, priority, seededRandom } from '@aqm/core';
import { outbox, type OutboxOptions } from '@aqm/live';
import { virtualClock } from './support/virtual.js';

/** A message is a string such as 'a1', whose digit is its class. The sink holds each batch until `finish` or `fail`. */
function held(options: Partial<OutboxOptions<string>> = {}) {
  const clock = virtualClock();
  const [batches, drops, errors] = [[], [], []];
  let call;
  const box = outbox<string>({
    limit: 3,
    clock,
    send: (messages) => (batches.push(messages), new Promise((resolve, reject) => (call = { resolve, reject }))),
    classify: (message) => Number(message[1] ?? 0),
    onDrop: (message, reason) => drops.push(`${message} ${reason}`),
    onError: (error, unsent) => errors.push([error, unsent]),
    ...options,
  });
  return {
    box,
    clock,
    batches,
    drops,
    errors,
    push: (messages: string) => messages.split(' ').map((message) => box.push(message)),
    fail: (error) => (call.reject(error), clock.advance(0)),
    async finish() {
      for (let before; before !== batches.length; await clock.advance(0)) {
        before = batches.length;
        call?.resolve();
      }
      return batches.flat().join(' ');
    },
  };
}

function catchUncaught() {
  const errors = [];
  const spy = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation((callback) => {
    try {
      callback();
    } catch (error) {
      errors.push(error.message);
    }
  });
  onTestFinished(() => spy.mockRestore());
  return errors;
}

describe('a full outbox', () => {
  test('sheds the newest of the last class, and sends the rest in order', async () => {
    const { push, finish, drops, box } = held();
    expect(push('a2 b2 c1 d2 e2 f0 g1 h1')).toEqual([true, true, true, true, false, true, true, false]);
    expect(drops).toEqual(['e2 overflow', 'd2 push-out', 'b2 push-out', 'h1 overflow']);
    expect(box.stats).toMatchObject({ pushed: 8, sending: 1, waiting: 3, dropped: 4, byClass: { 2: { dropped: 3 } } });
    expect(await finish()).toBe('a2 c1 f0 g1');
  });

  test('counts bytes, and sheds nothing for a message that would not fit even so', async () => {
    const { push, finish, drops } = held({ unit: 'bytes', limit: 10 });
    push('x0......... a0 b0.. c1. d1. e0..... f0..');
    expect(drops).toEqual(['x0......... overflow', 'e0..... overflow', 'd1. push-out', 'c1. push-out']);
    expect(await finish()).toBe('a0 b0.. f0..');
  });

  test.each(['', 'aé€😀', new Uint16Array(3), new ArrayBuffer(5), new Blob(['abc'])])(
    'knows the bytes of %o',
    (data) => {
      const box = outbox({ send() {}, unit: 'bytes', limit: 99, window: 99 });
      box.push(data);
      expect(box.stats.unacknowledged).toBe(Math.max(1, new Blob([data]).size));
    },
  );
});

describe('batches', () => {
  test('take what was pushed in one go, and then what came meanwhile', async () => {
    const { push, finish, batches, clock } = held({ limit: 9, batch: 3 });
    push('a b');
    await clock.advance(0);
    push('c d e f');
    await finish();
    expect(batches.map(String)).toEqual(['a,b', 'c,d,e', 'f']);
  });

  test.each([1, 3, 50])('of %i lose nothing to a sink that returns no promise', async (batch) => {
    const sent = [];
    const box = outbox({ send: (messages) => sent.push(...messages), limit: 5, batch });
    for (let n = 0; n < 100_000; n++) box.push(n);
    expect(await box.close()).toEqual([]);
    expect(sent).toEqual([...Array(100_000).keys()]);
  });
});

describe('a key', () => {
  const key = (message) => (message[0] === '-' ? null : message[0]);

  test("puts the newer message in the older one's place, in its own class", async () => {
    const { push, finish, drops } = held({ key, limit: 4 });
    push('a0 a1 b1 -0 -0 a0. c0');
    expect(drops).toEqual(['a1 replaced', 'b1 push-out']);
    expect(await finish()).toBe('a0 a0. -0 -0 c0');
  });

  test('gives it an age of its own', async () => {
    const { push, finish, drops, clock } = held({ key, maxAge: 1 });
    push('x a0 b0');
    await clock.advance(0.9);
    push('a0.');
    await clock.advance(0.9);
    expect(drops).toEqual(['a0 replaced', 'b0 delay']);
    expect(await finish()).toBe('x a0.');
  });

  test('keeps the older one if the newer does not fit', async () => {
    const { push, finish, drops } = held({ key, unit: 'bytes', limit: 6 });
    push('x b1 a1 c0 a0... a0..');
    expect(drops).toEqual(['a0... overflow', 'b1 push-out', 'a1 replaced']);
    expect(await finish()).toBe('x a0.. c0');
  });
});

describe('maxAge', () => {
  test('drops on time behind a stuck sink, with one timer, and none once nothing waits', async () => {
    const { push, drops, clock } = held({ maxAge: 1 });
    push('a');
    expect(clock.timers).toBe(0);
    push('b1');
    await clock.advance(0.5);
    push('c0');
    await clock.advance(0.499);
    expect([drops, clock.timers]).toEqual([[], 1]);
    await clock.advance(0.002);
    expect(drops).toEqual(['b1 delay']);
    await clock.advance(0.5);
    expect([drops.length, clock.timers]).toEqual([2, 0]);
  });

  /** Frames at 30 a second, to a link whose rate may change. Returns each class's loss. */
  async function stream(options, frame: (n: number) => [level: number, bytes: number], rate: (now) => number) {
    const clock = virtualClock();
    const sent = [];
    const box = outbox<{ n; at; class; size }>({
      limit: 1e7,
      unit: 'bytes',
      clock,
      classify: (message) => message,
      send(frames) {
        for (const { n, at } of frames) {
          expect(clock.now() - at).toBeLessThan(options.maxAge);
          sent.push(n);
        }
        const bytes = frames.reduce((sum, { size }) => sum + size, 0);
        return new Promise<void>((done) => clock.after(bytes / rate(clock.now()), done));
      },
      ...options,
    });
    for (let n = 0; n < 1800; n++) {
      const [level, size] = frame(n);
      box.push({ n, at: clock.now(), class: level, size });
      await clock.advance(1 / 30);
    }
    expect(sent).toEqual(sent.toSorted((a, b) => a - b));
    return Object.values(box.stats.byClass).map(({ pushed, dropped }) => dropped / pushed);
  }

  const twoKinds = (n): [number, number] => (n % 30 ? [1, 10_000] : [0, 50_000]);

  describe.each([0.15, 0.25, 1])('of %d s', (maxAge) => {
    test.each([
      ['singly', () => ({})],
      ['in batches', () => ({ batch: 2 })],
      ['under a discipline', () => ({ queue: dropTail({ limit: 1000 }) })],
    ])('costs the last class only what does not fit, and the first nothing: %s', async (_, options) => {
      const [keys, others] = await stream({ maxAge, ...options() }, twoKinds, () => 240_000);
      expect(keys).toBe(0);
      expect(others).toBeCloseTo(100 / 290, 1);
    });

    test('spares the first class when a fast sink turns slow', async () => {
      expect((await stream({ maxAge }, twoKinds, (now) => (now % 10 < 5.5 ? 1e7 : 150_000)))[0]).toBe(0);
    });
  });

  test('sheds the third class before the second', async () => {
    const frame = (n): [number, number] => (n % 30 ? [n % 3 ? 2 : 1, 10_000] : [0, 30_000]);
    const [first, second, third] = await stream({ maxAge: 0.5 }, frame, () => 200_000);
    expect([first, second]).toEqual([0, 0]);
    expect(third).toBeCloseTo(120 / 200, 1);
  });

  test('sheds nothing of a burst that the sink can take in time', async () => {
    const clock = virtualClock();
    const send = () => new Promise<void>((done) => clock.after(0.01, done));
    const box = outbox<number>({ send, limit: 100, maxAge: 1, classify: (n) => n % 2, clock });
    for (let n = 0; n < 60; n++) box.push(n);
    await clock.advance(1);
    expect(box.stats.sent).toBe(60);
  });
});

describe('a window', () => {
  test('holds messages back until they are acknowledged, and lets one larger than itself through', () => {
    const sent = [];
    const box = outbox<string>({ send: (all) => sent.push(...all), unit: 'bytes', limit: 99, window: 4 });
    for (const message of ['aa', 'bb', 'cccccc', 'd']) box.push(message);
    expect(sent).toEqual(['aa', 'bb']);
    expect([box.acknowledge(1), sent.length, box.acknowledge(2), sent.length]).toEqual([true, 3, true, 3]);
    expect([box.acknowledge(3), sent.length, box.stats.unacknowledged]).toEqual([true, 4, 1]);
  });

  test('ignores counts that are stale, too high or no counts', () => {
    const box = outbox({ send() {}, limit: 99, window: 3 });
    for (let n = 0; n < 9; n++) box.push(n);
    box.acknowledge(2);
    const bad = [2, 1, 0, -1, 6, 2.5, NaN, Infinity, 2 ** 53, '3', null, {}];
    expect(bad.filter((count) => box.acknowledge(count as never))).toEqual([]);
    expect(box.stats).toMatchObject({ sent: 5, unacknowledged: 3, ignoredAcks: bad.length });
  });
});

describe('closing', () => {
  test('sends what waits, and drops what comes later', async () => {
    const { box, push, finish, drops } = held();
    push('a b');
    const closing = box.close();
    expect([box.closed, push('c'), drops]).toEqual([true, [false], ['c closed']]);
    expect([await finish(), await closing, await box.close()]).toEqual(['a b', [], []]);
  });

  test.each([{ dropWaiting: true }, { timeout: 2 }])('with %o does not wait for a stuck sink', async (options) => {
    const { box, push, drops, clock, fail, errors } = held({ maxAge: 9 });
    push('a b1 c0');
    const closing = Promise.all([box.close(), box.close(options)]);
    await clock.advance(options.timeout ?? 0);
    expect(await closing).toEqual(Array(2).fill(['b1', 'c0']));
    expect([drops, clock.timers, box.stats.sending]).toEqual([['b1 closed', 'c0 closed'], 0, 1]);
    await fail('late');
    expect([drops[2], errors]).toEqual(['a failed', [['late', ['a']]]]);
  });
});

describe('a sink that fails', () => {
  test('is reported once, and its batch and all that wait are handed back', async () => {
    const { box, push, drops, fail, errors, batches } = held({ batch: 2 });
    push('a b c1 d0');
    const closing = box.close();
    await fail(undefined);
    expect(errors).toEqual([[undefined, ['a', 'b', 'c1', 'd0']]]);
    expect(await closing).toEqual(['a', 'b', 'c1', 'd0']);
    expect(push('e')).toEqual([false]);
    expect(drops).toEqual(['a failed', 'b failed', 'c1 failed', 'd0 failed', 'e closed']);
    expect(batches).toHaveLength(1);
  });

  test('by throwing is printed unless there is an onError', async () => {
    const print = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => print.mockRestore());
    const box = outbox({ send: () => JSON.parse('{'), limit: 1 });
    expect(box.push('a')).toBe(false);
    expect([print.mock.calls, await box.close()]).toEqual([[[expect.any(SyntaxError)]], ['a']]);
  });
});

describe('callbacks', () => {
  test('a send that pushes is never called within itself', () => {
    const sent = [];
    const box = outbox<number>({ limit: 1, send: ([n]) => (n < 50_000 && box.push(n + 1), sent.push(n)) });
    box.push(0);
    expect(sent).toEqual([...Array(50_001).keys()]);
  });

  test('an onDrop or onError that throws is uncaught, and loses nothing', async () => {
    const errors = catchUncaught();
    const raise = (message) => {
      throw new Error(message);
    };
    const { box, push, fail } = held({ limit: 1, onDrop: raise, onError: raise });
    expect(push('a b c')).toEqual([true, true, false]);
    await fail('broken');
    expect([errors, await box.close()]).toEqual([
      ['c', 'a', 'b', 'broken'],
      ['a', 'b'],
    ]);
  });

  test('an onDrop may push, and one that would do so for ever is stopped', async () => {
    const { box, push, finish } = held({ limit: 2, onDrop: (message) => message[1] === '1' && box.push('!0') });
    push('a b1 c1 d1');
    const endless = held({ limit: 1, onDrop: () => endless.push('x y') });
    endless.push('a b c');
    expect(endless.box.stats.dropsByReason.loop).toBeGreaterThan(0);
    expect([await finish(), await endless.finish()]).toEqual(['a !0 !0', 'a b']);
  });

  test.each([
    [{ classify: async () => 0 }, 'The result of classify must be'],
    [{ size: () => NaN }, "A message's size must be"],
    [{ unit: 'bytes' }, 'from the size option if it is an object, got undefined'],
    [{ key: () => JSON.parse('{') }, 'JSON'],
  ])('with %o, push throws and takes nothing', (options, message) => {
    const box = outbox({ send() {}, limit: 1, ...options } as never);
    expect(() => box.push({})).toThrow(message);
    expect(box.stats.pushed).toBe(0);
  });
});

test.each([
  [{ send: undefined }, 'send must be a function, unless sink is given'],
  [{ sink: { send() {} } }, 'send must be left out'],
  [{ send: undefined, sink: { send() {}, readyState: 1 } }, 'sink must be the result of'],
  [{ limit: undefined }, 'limit must be a number above 0'],
  [{ batch: 1.5 }, 'batch must be a whole number'],
  [{ maxAge: 0 }, 'maxAge must be a number above 0'],
  [{ window: '8' }, 'window must be a number above 0'],
  [{ unit: 'kB' }, 'unit must be one of messages, bytes'],
  [{ key: 'id' }, 'key must be a function'],
  [{ queue: [] }, 'queue must be a discipline'],
])('%o is refused', (options, message) => {
  expect(() => outbox({ send() {}, limit: 1, ...options } as never)).toThrow(message);
});

describe('a discipline', () => {
  test('decides the order, and its limit is enough', async () => {
    const { push, finish, drops } = held({ limit: undefined, queue: priority({ limit: 3 }) });
    expect(push('a2 b2 c1 d2 e0 f2').at(-1)).toBe(false);
    expect([await finish(), drops]).toEqual(['a2 e0 c1 b2', ['d2 push-out', 'f2 overflow']]);
  });

  test('sees the bytes of a string', () => {
    const { push } = held({ limit: undefined, queue: dropTail({ limit: 5, unit: 'bytes' }) });
    expect(push('a b0. c0. d0')).toEqual([true, true, false, true]);
  });
});

/** A plain queue that cannot take a packet back, and serves the newest first. */
const stack = () => {
  const packets = [];
  return {
    enqueue: (packet) => packets.length < 6 && packets.push(packet) > 0,
    dequeue: () => packets.pop(),
    get length() {
      return packets.length;
    },
  };
};

test.each([
  ['no discipline', () => undefined],
  ['CoDel', () => codel({ limit: 6, target: 0.01, interval: 0.02 })],
  ['FQ-CoDel', () => fqCodel({ limit: 6, target: 0.01, interval: 0.02 })],
  ['BRD', () => brd({ limit: 6, lossBounds: [0.1], pushOut: true, random: seededRandom(1) })],
  ['a plain stack', () => stack],
])('with %s, whatever happens, each message is sent or reported as dropped, once', async (_, queue) => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const settings = fc.record({
    limit: fc.integer({ min: 1, max: 12 }),
    unit: fc.constantFrom('messages', 'bytes'),
    batch: fc.integer({ min: 1, max: 4 }),
    maxAge: maybe(fc.constant(0.2)),
    window: maybe(fc.integer({ min: 1, max: 6 })),
    key: maybe(fc.constant(({ flow }) => flow || undefined)),
  });
  await fc.assert(
    fc.asyncProperty(settings, fc.nat(), async (options, seed) => {
      const random = seededRandom(seed);
      const below = (count) => Math.floor(count * random());
      const clock = virtualClock();
      const [sent, dropped, refused, failures] = [[], [], [], []];
      let [pushed, calls] = [0, 0];
      const push = () => {
        const id = pushed++;
        if (!box.push({ id, at: clock.now(), class: below(3), size: below(5), flow: below(4) })) refused.push(id);
      };
      const box = outbox({
        ...options,
        clock,
        queue: queue(),
        classify: (message) => message,
        onDrop: ({ id }) => (dropped.push(id), below(5) || push()),
        send(messages) {
          expect([calls, messages.length > 0, messages.length <= options.batch]).toEqual([0, true, true]);
          for (const { at } of messages) expect(clock.now() - at).toBeLessThan(options.maxAge ?? Infinity);
          if (below(5) === 0) push();
          const done = () => void (below(150) ? sent.push(...messages.map(({ id }) => id)) : JSON.parse('{'));
          if (below(3) === 0) return done();
          calls++;
          return new Promise<void>((go) => clock.after(0.1 * random(), go)).then(() => (calls--, done()));
        },
        onError: (error) => failures.push(error),
      } as never);
      for (let step = 0; step < 150; step++) {
        if (below(4) > 0) push();
        else if (below(2)) box.acknowledge(sent.length + below(3) - 1);
        else await clock.advance(0.1 * random());
        expect(box.stats.waiting).toBeLessThanOrEqual(options.limit);
      }
      const closing = box.close({ timeout: 0.3 });
      await clock.advance(1);
      await closing;
      expect(failures.filter((error) => !(error instanceof SyntaxError))).toEqual([]);
      expect([...sent, ...dropped].sort((a, b) => a - b)).toEqual([...Array(pushed).keys()]);
      expect(dropped).toEqual(expect.arrayContaining(refused));
      expect(box.stats).toMatchObject({ pushed, sent: sent.length, dropped: dropped.length, waiting: 0, sending: 0 });
      expect(clock.timers).toBe(0);
      if (!queue() && !options.key) expect(sent).toEqual(sent.toSorted((a, b) => a - b));
    }),
    { numRuns: 80 },
  );
});
