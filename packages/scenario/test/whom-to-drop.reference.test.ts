// The grids of docs/whom-to-drop.md. With AQM_GRID_SEEDS set, it runs that many seeds and prints every case's figures.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { needsShared } from '../../../test/support/needs.js';
import { means } from './support.js';

const seeds = Number(process.env.AQM_GRID_SEEDS ?? 1);
const WAIT = 'queues.bottleneck.delay.mean';

function report({ task }, figures) {
  const cells = Object.entries<number>(figures).map(([name, value]) => `${name} ${value.toFixed(2)}`);
  if (process.env.AQM_GRID_SEEDS) process.stdout.write(`GRID ${task.name}: ${cells.join(', ')}\n`);
  return figures;
}

const downloads = (count, more = {}) => ({ type: 'tcp', variant: 'cubic', count, start: ['0s', '2s'], ...more });

describe('BRD with a target of 15 ms', () => {
  const tcp = (count, ecn = false) => downloads(count, { class: 2, ecn });
  const flood = (mbps, ecn = false) => ({ type: 'poisson', class: 2, rate: `${mbps}Mbps`, packetSize: '1000B', ecn });

  /** Video at 15% of `mbps` has a bound of 0.5%, and Poisson traffic at 10% one of 2%. */
  function measure(context, { mbps, load, rtt = 40, ecn = false, link = { rate: `${mbps}Mbps` }, trace = undefined }) {
    const scenario = {
      duration: mbps === 100 ? '40s' : '70s',
      warmup: '10s',
      // A run on the largest path holds only a sawtooth or two, so one seed says little of either queue.
      seeds: mbps * rtt >= 10_000 ? Math.max(3, seeds) : seeds,
      bottleneck: { ...link, delay: `${rtt / 2}ms` },
      compare: {
        brd: { type: 'brd', limit: '1000p', lossBounds: [0.005, 0.02], target: '15ms', ecn },
        pie: { type: 'pie', limit: '1000p', ecn },
      },
      flows: [
        { name: 'film', type: 'video', rate: `${0.15 * mbps}Mbps`, paced: true },
        { name: 'data', type: 'poisson', class: 1, rate: `${0.1 * mbps}Mbps`, packetSize: '500B' },
        ...load,
      ],
    };
    const mean = means(scenario, { files: { trace: trace && readFileSync(trace) } });
    const utilization = (name) => 100 * mean('queues.bottleneck.utilization', name);
    return report(context, {
      overBound: Math.max(mean('groups.film.lossRate') / 0.005, mean('groups.data.lossRate') / 0.02),
      wait: 1000 * mean(WAIT),
      waitOfPie: 1000 * mean(WAIT, 'pie'),
      utilizationOverPie: utilization('brd') - utilization('pie'),
    });
  }

  const steady = [2, 10, 100].flatMap((mbps) => [
    ...[10, 40, 100].flatMap((rtt) =>
      [2, 10, 50].flatMap((count) =>
        [false, true].map((ecn) => [
          `${mbps} Mbit/s, ${rtt} ms, ${count} flows${ecn ? ' with ECN' : ''}`,
          { mbps, rtt, ecn, load: [tcp(count, ecn)] },
        ]),
      ),
    ),
    [`${mbps} Mbit/s, a flood`, { mbps, load: [flood(2 * mbps)] }],
    [`${mbps} Mbit/s, a flood and 10 flows`, { mbps, load: [flood(2 * mbps), tcp(10)] }],
    [`${mbps} Mbit/s, a flood with ECN`, { mbps, ecn: true, load: [flood(2 * mbps, true)] }],
  ]);
  const loads = (floodMbps) => [...[2, 10, 50].map((n) => [`${n} flows`, [tcp(n)]]), ['a flood', [flood(floodMbps)]]];
  const schedule = [20, 30, 40, 50, 60].map((at, index) => ({ at: `${at}s`, rate: index % 2 ? '20Mbps' : '5Mbps' }));
  const cellular = new URL('../../../examples/cellular.trace', import.meta.url);
  const varying = [
    ...loads(30).map(([name, load]) => [`steps, ${name}`, { mbps: 5, load, link: { rate: '20Mbps', schedule } }]),
    ...loads(12).map(([name, load]) => [
      `cellular, ${name}`,
      { mbps: 2, load, link: { trace: 'trace' }, trace: cellular },
    ]),
  ];

  test.for([...steady, ...varying])('%s', ([, setting], context) => {
    const { overBound, wait, utilizationOverPie } = measure(context, setting);
    expect(overBound).toBeLessThan(1.3);
    expect(wait).toBeLessThan(1.5 * 15);
    expect(utilizationOverPie).toBeGreaterThan(-3);
  });

  // For seconds this link carries less than the bounded classes send, so keeping their bounds means that they wait.
  test.for(loads(12))('LTE, %s', ([, load], context) => {
    const trace = needsShared(context, 'data/ATT-LTE-driving-2016.down');
    expect(measure(context, { mbps: 2, load, link: { trace: 'trace' }, trace }).overBound).toBeLessThan(1.3);
  });
});

describe.each(['codel', 'pie'])('%s with a policy', (type) => {
  test.for([
    [5, 40, 4, 1],
    [10, 40, 4, 2],
    [20, 20, 8, 3],
    [20, 80, 24, 3],
    [50, 40, 10, 8],
  ])(`${type}, %i Mbit/s, %i ms, %i downloads, video of %i Mbit/s`, ([mbps, rtt, count, videoMbps], context) => {
    const queue = { type, limit: '1000p' };
    const mean = means({
      duration: '70s',
      warmup: '10s',
      // CoDel's mean wait differs by a tenth from seed to seed.
      seeds: type === 'codel' ? 6 : 2,
      bottleneck: { rate: `${mbps}Mbps`, delay: `${rtt / 2}ms` },
      compare: { none: queue, importance: { ...queue, policy: 'importance' }, size: { ...queue, policy: 'size' } },
      flows: [
        { type: 'video', rate: `${videoMbps}Mbps`, importance: 'frame-type', start: ['0s', '1s'] },
        { type: 'voice', count: 4, start: ['0s', '1s'] },
        downloads(count),
      ],
    });
    const ratio = (path, policy, of = (value) => value) => of(mean(path, policy)) / of(mean(path));
    const figures = report(context, {
      undecodable: ratio('groups.video.video.decodable', 'importance', (share) => 1 - share),
      wait: ratio(WAIT, 'importance'),
      goodput: ratio('groups.tcp.goodputBps', 'importance'),
      callsLoss: ratio('groups.voice.lossRate', 'size'),
    });
    expect(figures.undecodable).toBeLessThan(1 / 2);
    expect(Math.abs(figures.wait - 1)).toBeLessThan(0.1);
    expect(Math.abs(figures.goodput - 1)).toBeLessThan(0.1);
    expect(figures.callsLoss).toBeLessThan(1 / 3);
  });
});
