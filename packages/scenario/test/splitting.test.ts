import { expect, test } from 'vitest';
import { runAll } from './support.js';

const red = { gentle: true, limit: '208kB', minTh: '26kB', maxTh: '78kB' };
const curve = { type: 'sdp', scales: 'curve', spacing: 'wait', ...red };
const tcp = { type: 'tcp', variant: 'cubic', start: ['0s', '2s'], sendJitter: '1ms' };

/** For each seed, the goodput of one flow over that of the twenty beside it, and whether the run warns. */
function split(queue, flow) {
  const { runs } = runAll({
    duration: '40s',
    warmup: '10s',
    seeds: 3,
    bottleneck: { rate: '15Mbps', delay: '8ms', queue },
    access: { rate: '100Mbps', delay: '1ms' },
    flows: [
      { name: 'big', ...tcp, count: 20, packetSize: '1500B' },
      { name: 'split', ...tcp, ...flow },
    ],
  });
  return runs.map(({ groups, warningCodes }) => ({
    gain: (20 * groups.split.goodputBps) / groups.big.goodputBps,
    warns: warningCodes.includes('splitting-pays'),
  }));
}

test.each(['576B', '900B'])('splitting that pays is named: %s', (packetSize) => {
  const runs = split(curve, { packetSize });
  for (const { gain } of runs) expect(gain).toBeGreaterThan(1.1);
  // One flow's gain in one run can be too uncertain to tell.
  expect(runs.some(({ warns }) => warns)).toBe(true);
});

test.each([
  [curve, '1500B'],
  [curve, '300B'],
  [{ type: 'sdp', ...red }, '576B'],
  [{ type: 'red', byteMode: true, spacing: 'wait', ...red }, '576B'],
  [{ type: 'fq-codel', limit: '200p' }, '576B'],
])('splitting that does not pay is not: %j, %s', (queue, packetSize) => {
  for (const { gain, warns } of split(queue, { packetSize })) expect([gain < 1.2, warns]).toEqual([true, false]);
});

test('a gain that has another cause is not put down to splitting', () => {
  const runs = split({ type: 'sdp', ...red }, { packetSize: '1000B', variant: 'bbr' });
  for (const { gain, warns } of runs) expect([gain > 1.2, warns]).toEqual([true, false]);
});
