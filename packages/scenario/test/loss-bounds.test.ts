import { expect, test } from 'vitest';
import { runOne } from './support.js';

function run(mbps, options) {
  const queue = { type: 'brd', limit: '450p', lossBounds: [0.01], rateLimits: ['3Mbps'], ...options };
  return runOne({
    duration: '30s',
    warmup: '10s',
    bottleneck: { rate: '10Mbps', delay: '20ms', queue },
    flows: [
      { name: 'greedy', type: 'poisson', rate: `${mbps}Mbps`, packetSize: '1200B' },
      { type: 'tcp', variant: 'cubic', class: 1, count: 8, start: ['0s', '2s'] },
    ],
  });
}

test.each([
  [2, {}, ['standing-queue']],
  [2, { limit: '100p' }, []],
  [2, { target: '15ms' }, []],
  [12, {}, ['past-rate-limit', 'standing-queue']],
  [12, { target: '15ms' }, ['past-rate-limit']],
  [12, { target: '15ms', excess: 'drop-first' }, []],
])('a class that sends %i Mbit/s, with %j, gives the warnings %j', (mbps, options, codes) => {
  expect(run(mbps, options).warningCodes.filter((code) => /standing|past/.test(code))).toEqual(codes);
});

test.each([4, 12, 50])('with its excess dropped first, a class that sends %i Mbit/s gets about its limit', (mbps) => {
  for (const [options, most] of [
    [{}, 3.5e6],
    [{ target: '15ms' }, 3.3e6],
  ]) {
    const { greedy, tcp } = run(mbps, { excess: 'drop-first', ...options }).groups;
    expect(greedy.goodputBps).toBeGreaterThan(2.8e6);
    expect(greedy.goodputBps).toBeLessThan(most);
    expect(tcp.goodputBps).toBeGreaterThan(6e6);
  }
});

test('with a target and ecn, capable downloads are marked and not dropped', () => {
  const queue = { type: 'brd', limit: '450p', lossBounds: [0.01], target: '15ms', ecn: true };
  const { drops, marks } = runOne({
    duration: '30s',
    warmup: '10s',
    bottleneck: { rate: '20Mbps', delay: '20ms', queue },
    flows: [{ type: 'tcp', variant: 'cubic', class: 1, count: 4, ecn: true }],
  }).queues.bottleneck;
  expect(drops).toBe(0);
  expect(marks).toBeGreaterThan(50);
});
