import { expect, test } from 'vitest';
import { means } from './support.js';

const STRATEGIES = ['arrival', 'last', 'first', 'random'];
const profiles = [
  { minTh: '100p', maxTh: '180p', maxP: 0.02 },
  { minTh: '15p', maxTh: '45p', maxP: 0.1 },
];
const tcp = (count) => ({ type: 'tcp', variant: 'cubic', count, start: ['0s', '2s'], sendJitter: '1ms' });
const stream = (megabits) => ({ type: 'poisson', rate: `${megabits}Mbps`, packetSize: '1500B' });

const LOADS = [
  [tcp(2), tcp(8)],
  [tcp(4), tcp(8)],
  [tcp(16), tcp(8)],
  [tcp(8), tcp(2)],
  [stream(5), tcp(8)],
  [stream(8), tcp(8)],
  [tcp(8), stream(2)],
  [stream(15), stream(5)],
  [tcp(4), stream(20)],
  [stream(9), stream(20)],
];
const QUEUES = [{ gentle: true }, { gentle: false }, { gentle: true, spacing: 'wait' }, { limit: '20p' }];

test.each(QUEUES.flatMap((queue) => LOADS.map((load) => [queue, ...load])))(
  'under every strategy, WRT leaves a class three tenths of the link or half of what arrival drops do: %j, %j in profile, %j out',
  (queue, inProfile, outOfProfile) => {
    const mean = means({
      duration: '30s',
      warmup: '10s',
      seeds: 2,
      bottleneck: { rate: '10Mbps', delay: '10ms' },
      flows: [
        { name: 'in', precedence: 0, ...inProfile },
        { name: 'out', precedence: 1, ...outOfProfile },
      ],
      compare: Object.fromEntries(
        STRATEGIES.map((strategy) => [strategy, { type: 'wrt', limit: '200p', profiles, strategy, ...queue }]),
      ),
    });
    for (const group of ['in', 'out']) {
      const [onArrival, ...others] = STRATEGIES.map((strategy) => mean(`groups.${group}.goodputBps`, strategy));
      // With arrival drops, a buffer too small for the curves is drop-tail, where a flood may take everything.
      if (!queue.limit) expect(onArrival).toBeGreaterThan(0.02 * 10e6);
      for (const goodput of others) expect(goodput).toBeGreaterThan(Math.min(onArrival / 2, 0.3 * 10e6));
    }
  },
);
