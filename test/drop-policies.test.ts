// Every controller with every policy. No package may import both, so this stands outside them all.
import { cake, cobalt } from '@aqm/cake';
import { codel, fqCodel } from '@aqm/codel';
import { checkConformance } from '@aqm/conformance';
import { seededRandom } from '@aqm/core';
import { byImportance } from '@aqm/diffred';
import { fqPie, pie } from '@aqm/pie';
import { byPrecedence } from '@aqm/red';
import { bySize } from '@aqm/sdp';
import { describe, expect, test } from 'vitest';

const ONE_QUEUE = { codel, pie, cobalt, linuxPie: (options) => pie({ ...options, rules: 'linux', derandomize: true }) };
const BY_FLOW = { fqCodel, fqPie, cake };
const POLICIES = { byImportance, bySize, byPrecedence };
const MAX_DEBT = 32;

/** A minute of Poisson arrivals at 1,100 a second, to a server of 1,000. Gives the packets, each with its `fate`. */
function overload(create, options, label) {
  const random = seededRandom(1, 'load');
  const onDrop = (packet, reason) => (packet.fate = reason);
  const queue = create({ limit: 10_000, random: seededRandom(1, 'queue'), onDrop, ...options });
  const packets = [];
  for (let now = 0, served = 0; now < 60; now -= Math.log(1 - random()) / 1100) {
    for (; served < 1000 * now; served++) queue.dequeue(served / 1000);
    packets.push({ size: 1000, ...label(packets.length, random()) });
    queue.enqueue(packets.at(-1), now);
  }
  return packets;
}

const lossOf = (packets, chosen) => packets.filter((p) => chosen(p) && p.fate).length / packets.filter(chosen).length;

/** Stands between a controller and its policy, and counts what each says. */
function audited(policy, books = { due: 0, dropped: 0, asked: new Set() }) {
  return {
    books,
    forFlow: policy.forFlow && (() => audited(policy.forFlow(), books)),
    drops(packet, due) {
      if (books.asked.has(packet)) throw new Error('asked twice');
      books.asked.add(packet);
      const drops = policy.drops(packet, due);
      books.due += Number(due);
      books.dropped += Number(drops);
      return drops;
    },
  };
}

/** A third of the packets are favoured by each policy, and a third are to take their drops. */
const mixed = (_, draw) => {
  const level = Math.floor(3 * draw);
  return { size: [100, 1400, 1500][level], importance: 1 - level, precedence: level };
};

describe.each(Object.entries({ ...ONE_QUEUE, ...BY_FLOW }))('%s', (_, create) => {
  describe.each(Object.entries(POLICIES))('%s', (_, policy) => {
    test.each([false, true])('conforms with ecn %s', (ecn) => {
      const quick = { target: 0.001, interval: 0.01, rtt: 0.01, maxBurst: 0, alpha: 20 };
      checkConformance((options) => create({ ...options, ...quick, ecn, policy: policy() }), { runs: 4 });
    });

    test('drops as many as are due, but for the debt, and few of them are the favoured packets', () => {
      const audit = audited(policy());
      const packets = overload(create, { policy: audit }, mixed);
      const { due, dropped } = audit.books;
      expect(due).toBeGreaterThan(3000);
      expect(packets.filter(({ fate }) => fate).length).toBe(dropped);
      expect(due - dropped).toBeGreaterThanOrEqual(0);
      expect(due - dropped).toBeLessThanOrEqual(2 * MAX_DEBT);
      expect(lossOf(packets, (p) => p.precedence === 0)).toBeLessThan(lossOf(packets, () => true) / 5);
    });

    test('changes nothing among packets that are alike, even if all claim to matter most', () => {
      const alike = (n) => ({ flow: n % 3, importance: 1, precedence: 0 });
      expect(JSON.stringify(overload(create, { policy: policy() }, alike))).toBe(
        JSON.stringify(overload(create, {}, alike)),
      );
    });
  });

  test('never asks about a packet that it marks or has no room for', () => {
    const audit = audited({ drops: (_, due) => due });
    const packets = overload(create, { policy: audit, ecn: true, ecnThreshold: 1, limit: 100 }, () => ({ ecn: 2 }));
    const passing = packets.filter((p) => (p.ecn === 3 && p.fate !== 'early') || /overflow|push-out/.test(p.fate));
    expect(passing.length).toBeGreaterThan(100);
    expect(passing.filter((packet) => audit.books.asked.has(packet))).toEqual([]);
  });

  test('refuses a policy that is not one', () => {
    expect(() => create({ limit: 1, policy: byImportance })).toThrow(/policy must be an object.*got a function$/);
    expect(() => create({ limit: 1, policy: null })).toThrow('policy must be');
  });
});

test.each(Object.entries(BY_FLOW))('under %s, no policy moves a drop to another flow', (_, create) => {
  const label = (_, draw) => (draw < 0.9 ? { flow: 1, size: 900 } : { flow: 2, precedence: 2, importance: -1 });
  const fates = (options) => JSON.stringify(overload(create, options, label));
  for (const policy of Object.values(POLICIES)) expect(fates({ policy: policy() })).toBe(fates({}));
});

test.each(Object.entries(ONE_QUEUE))('under %s, a large capable packet repays a debt with a mark', (_, create) => {
  const signals = [];
  const policy = { drops: (packet) => packet.repays };
  const onDrop = () => signals.push('drop');
  const queue = create({ limit: 9, ecn: true, policy, onDrop, onMark: () => signals.push('mark') });
  for (const ecn of [2, 0]) {
    queue.enqueue({ size: 1, ecn, repays: true }, 0);
    queue.dequeue(0);
  }
  expect(signals).toEqual(['mark', 'drop']);
});

test('by importance, each of many flows loses what was due to it, within its debt, and a flow of +1 alone exactly that', () => {
  const [policy, random] = [byImportance({ maxDebt: 3 }), seededRandom(1)];
  const marks = [[1], [0], [1, -1], [1, 0], [1, 1, 1, 0, 0, -1]];
  const owed = new Array(2000).fill(0);
  const lost = { '-1': 0, 0: 0, 1: 0 };
  for (let n = 0; n < 600_000; n++) {
    const index = Math.floor(owed.length * random());
    const own = marks[index % marks.length];
    const [importance, due] = [own[Math.floor(own.length * random())], random() < 0.05];
    const drops = policy.drops({ size: 1, flow: 1024 * index, importance }, due);
    owed[index] += Number(due) - Number(drops);
    if (drops && own.length === 6) lost[importance]++;
  }
  expect(Math.min(...owed)).toBe(0);
  expect(Math.max(...owed)).toBeLessThanOrEqual(6);
  expect(owed.filter((debt, index) => debt > 0 && index % marks.length < 2)).toEqual([]);
  expect(lost[-1]).toBeGreaterThan(10 * (lost[0] + lost[1]));
});

test('by size, a small packet takes its size over the mean size of the drops that are due to it (Eqs. 1 and 2)', () => {
  const [policy, random] = [bySize({ alpha: 0.001 }), seededRandom(1)];
  let [due, taken] = [0, 0];
  for (let n = 0; n < 200_000; n++) {
    const [size, isDue] = [n % 5 === 4 ? 200 : 1200, random() < 0.1];
    const drops = policy.drops({ size }, isDue);
    if (size === 200) [due, taken] = [due + Number(isDue), taken + Number(drops)];
  }
  expect(taken / due).toBeCloseTo(200 / 1000, 2);
});

test('a level that nothing repays takes its own drops once it owes all that it may, and then passes them to the next', () => {
  const policy = byPrecedence({ maxDebt: 2 });
  const ask = (precedence, due, times) =>
    Array.from({ length: times }, () => policy.drops({ size: 1, precedence }, due));
  expect(ask(0, true, 1)).toEqual([true]);
  expect(ask(2, false, 1)).toEqual([false]);
  expect(ask(1, true, 3)).toEqual([false, false, true]);
  expect(ask(0, true, 3)).toEqual([false, false, true]);
  expect(ask(1, false, 3)).toEqual([true, true, false]);
  expect(ask(2, false, 3)).toEqual([true, true, false]);
  expect(() => byPrecedence({ maxDebt: -1 })).toThrow('maxDebt must be a whole number of at least 0');
});
