import { seededRandom } from '@aqm/core';
import { rio, wred, wrt } from '@aqm/red';
import { expect, test } from 'vitest';
import { holdAt, lossRate, overload } from '../../../test/support/queue-load.js';

const sheltered = { minTh: 150, maxTh: 190 };
const out = { minTh: 15, maxTh: 45, maxP: 0.1 };
const base = () => ({ limit: 200, profiles: [sheltered, out], weight: 1, random: seededRandom(1) });

/** Drops by precedence, for each arrival, with the backlog held at 30, where the paper's example has p = 0.05. */
function dropRates(options, levels = 2) {
  const drops = new Array(levels).fill(0);
  const random = seededRandom(2);
  const queue = wred({ ...base(), ...options, onDrop: (packet) => drops[packet.precedence]++ });
  holdAt(queue, 30, 60_000, () => ({ size: 1000, precedence: Math.floor(random() * levels) }));
  return drops.map((count) => count / queue.stats.arrivals);
}

test('dropping arrivals applies each curve to its own packets', () => {
  const rates = dropRates({ spacing: 'none', profiles: [sheltered, { ...out, maxP: 0.3 }, { ...out, maxP: 0.6 }] }, 3);
  [0, 0.05, 0.1].forEach((expected, level) => expect(rates[level]).toBeCloseTo(expected, 2));
});

test.each(['last', 'first', 'random'])(
  'push-out of the %s packet applies the probability to every arrival',
  (strategy) => {
    for (const [spacing, total] of Object.entries({ none: 0.05, uniform: 0.1, wait: 1 / 29.5 })) {
      const [inProfile, outOfProfile] = dropRates({ strategy, spacing });
      expect(inProfile).toBe(0);
      expect(Math.abs(outOfProfile / total - 1)).toBeLessThan(0.06);
    }
  },
);

test('with eight precedences the total is still that of one curve, and falls on the worst', () => {
  const rates = dropRates({ strategy: 'last', spacing: 'none', profiles: new Array(8).fill(out) }, 8);
  expect(rates.reduce((sum, rate) => sum + rate)).toBeCloseTo(0.05, 2);
  expect(rates[7]).toBeGreaterThan(0.04);
  expect(rates[0]).toBe(0);
});

test('a drop that finds no out-of-profile packet falls on the next to arrive', () => {
  const queue = wred({ ...base(), strategy: 'last' });
  expect(lossRate(holdAt(queue, 30, 25))).toBe(0);
  expect(queue.enqueue({ size: 1000, precedence: 1 }, 0)).toBe(false);
});

/** The packets dropped when the last of these precedences arrives. */
function victims(precedences, options) {
  const dropped = [];
  const queue = wred({ ...base(), ...options, onDrop: (packet, reason) => dropped.push(`${packet.id} ${reason}`) });
  precedences.forEach((precedence, id) => queue.enqueue({ id, size: 1, precedence }, 0));
  return dropped.join();
}

test.each([
  ['arrival', 0, '', '4 overflow'],
  ['arrival', 1, '4 forced', '4 overflow'],
  ['last', 0, '2 push-out', '2 push-out'],
  ['last', 1, '4 forced', '4 overflow'],
  ['first', 0, '1 push-out', '1 push-out'],
  ['first', 1, '1 push-out', '1 push-out'],
])('strategy %s picks its victim for an arrival of precedence %d', (strategy, arrival, pastMaxTh, full) => {
  const arrivals = [0, 1, 1, 0, arrival];
  expect(victims(arrivals, { strategy, profiles: [sheltered, { minTh: 4, maxTh: 4 }] })).toBe(pastMaxTh);
  expect(victims(arrivals, { strategy, limit: 4 })).toBe(full);
});

test('the random victim is uniform over the waiting packets and the arrival', () => {
  const random = seededRandom(3);
  const picks = Array.from({ length: 3000 }, () => victims([1, 0, 1, 1], { strategy: 'random', limit: 3, random }));
  for (const victim of ['0 push-out', '2 push-out', '3 overflow']) {
    expect(Math.abs(picks.filter((pick) => pick === victim).length - 1000)).toBeLessThan(80);
  }
});

/** The share of each precedence that gets through when the two offer these multiples of the link's rate. */
function delivered(factory, loads, options) {
  const random = seededRandom(4);
  const total = loads[0] + loads[1];
  const offered = [0, 0];
  const queue = factory({ ...base(), weight: 0.02, profiles: [{ minTh: 40, maxTh: 70 }, out], ...options });
  const sent = overload(queue, total, 40_000, random, () => {
    const precedence = random() * total < loads[0] ? 0 : 1;
    offered[precedence]++;
    return { size: 1000, precedence };
  });
  return offered.map((count, level) => sent.filter((packet) => packet.precedence === level).length / count);
}

test.each([{}, { gentle: true }, { strategy: 'first' }])(
  'RIO and WRT shelter controlled traffic with %o',
  (options) => {
    for (const factory of [rio, wrt]) expect(delivered(factory, [0.3, 2], options)[0]).toBeGreaterThan(0.995);
  },
);

test('RIO judges in-profile packets on their own backlog, and WRED on the total', () => {
  const options = { profiles: [{ ...out, minTh: 30, maxP: 0.3 }, out] };
  expect(delivered(rio, [0.3, 2], options)[0]).toBeGreaterThan(0.995);
  expect(delivered(wred, [0.3, 2], options)[0]).toBeLessThan(0.7);
});

test.each(['arrival', 'last', 'first'])('WRT never starves out-of-profile traffic with strategy %s', (strategy) => {
  expect(delivered(rio, [1.5, 0.5], { strategy })[1]).toBeLessThan(0.02);
  expect(delivered(wrt, [1.5, 0.5], { strategy })[1]).toBeGreaterThan(0.35);
});

test.each(['last', 'first', 'random'])(
  'WRT pushes out as RIO does while out-of-profile traffic is plenty: %s',
  (strategy) => {
    const [byRio, byWrt] = [rio, wrt].map((factory) =>
      delivered(factory, [0.2, 1], { strategy, random: seededRandom(1) }),
    );
    expect(byWrt).toEqual(byRio);
  },
);

test('with one count, a drop needs an unbroken run of out-of-profile arrivals', () => {
  // At p = 0.05 a count that waits drops nothing in its first 20 packets, and half of the arrivals start it again.
  expect(dropRates({ spacing: 'wait', sharedCount: true })).toEqual([0, 0]);
  expect(dropRates({ spacing: 'wait' })[1]).toBeCloseTo(0.5 / 29.5, 3);
  expect(dropRates({ spacing: 'wait', sharedCount: true, profiles: [out, out] })[1]).toBeCloseTo(0.5 / 29.5, 3);
});

test.each([
  [wred, { profiles: undefined }, 'profiles must be a list of 1 to 8 profiles'],
  [wred, { profiles: new Array(9).fill(out) }, 'got 9'],
  [wred, { profiles: [out, null] }, 'profiles[1] must be an object'],
  [wred, { profiles: [out, { minTh: 9, maxTh: 3 }] }, 'profiles[1].maxTh must be at least minTh (9)'],
  [rio, { strategy: 'head' }, 'strategy must be one of'],
  [wrt, { profiles: [out] }, 'a list of 2 profiles'],
  [wrt, { threshold: 46 }, 'threshold must be'],
])('refuses bad options, case %#', (factory, options, message) => {
  expect(() => factory({ ...base(), ...options })).toThrow(message);
});
