import { formatResults } from '@aqm/report/text';
import { expect, test } from 'vitest';
import { loadScenario } from '../src/index.js';

const cbr = (name, rate, more = {}) => ({ name, type: 'cbr', rate, packetSize: '1000B', ...more });
const resultsOf = (flows, link = {}) => {
  const bottleneck = { rate: '1Mbps', delay: '1ms', queue: { type: 'droptail', limit: '1000p' }, ...link };
  return loadScenario(JSON.stringify({ duration: '40s', bottleneck, flows })).runAll();
};
const PING = { name: 'ping', type: 'ping', interval: '1s' };

test('idle seconds are left out of the active means, and of the table', () => {
  const results = resultsOf([PING, cbr('a', '800kbps', { start: '10s' })]);
  const [{ groups, queues, system }] = results.runs;
  expect(groups.a.goodputBps / 600e3).toBeCloseTo(1, 2);
  expect(groups.a.active.goodputBps / 800e3).toBeCloseTo(1, 2);
  expect(queues.bottleneck.active.utilization).toBeCloseTo(0.8, 2);
  expect([system.active.seconds, groups.ping.active]).toEqual([30, undefined]);
  expect(formatResults(results)).toMatch(
    /utilization while active \(%\) +80\.\d[^]*goodput while active \(kbit\/s\) +800/,
  );
});

test('each group has its own time, and the link has that of any', () => {
  const [{ groups, system }] = resultsOf([
    cbr('a', '400kbps', { stop: '10s' }),
    cbr('b', '200kbps', { start: '5s', stop: '15s' }),
    cbr('c', '100kbps', { start: '30s' }),
  ]).runs;
  expect(Object.values(groups).map(({ active }) => active.goodputBps / 100e3)).toEqual(
    [4, 2, 1].map((n) => expect.closeTo(n, 0)),
  );
  expect(system.active.seconds).toBeCloseTo(25, 0);
});

test('a queue that drains after the stop is still active', () => {
  const [{ groups }] = resultsOf([cbr('a', '2Mbps', { stop: '5s' })]).runs;
  expect(groups.a.active.seconds).toBeCloseTo(10, 0);
  expect(groups.a.active.goodputBps / 1e6).toBeCloseTo(1, 1);
});

test('there is no active mean without idle time, nor a utilization where the rate varies', () => {
  expect(JSON.stringify(resultsOf([cbr('a', '800kbps', { start: '0.5s' })]).runs)).not.toContain('active');
  const [{ queues }] = resultsOf([cbr('a', '1Mbps', { start: '20s' })], {
    schedule: [{ at: '20s', rate: '4Mbps' }],
  }).runs;
  expect(Object.keys(queues.bottleneck.active)).toEqual(['meanQueuePackets']);
});
