import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { aqm, root, scratch } from '../../../test/support/cli.js';

const names = readdirSync(join(root, 'examples')).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

/** What an example is there to show, given each queue's first run. */
const lessons = {
  'calls-beside-downloads'({ fifo, red, diffred, 'fq-codel': fq }) {
    expect(fq.groups.calls.voice.mos).toBeGreaterThan(fifo.groups.calls.voice.mos + 0.5);
    expect(diffred.groups.calls.conditionalLossRate).toBeLessThan(red.groups.calls.conditionalLossRate / 5);
  },
  'class-tree'({ 'one-queue': one, tree }) {
    expect(one.groups.pages.goodputBps).toBeLessThan(2e6);
    expect(tree.groups.pages.goodputBps).toBeGreaterThan(5e6);
  },
  'bounded-loss'({ brd, priority }) {
    expect(brd.groups.gold.lossRate).toBeLessThan(0.06);
    expect(brd.groups.silver.lossRate).toBeLessThan(0.16);
    expect(brd.groups.bronze.lossRate).toBeLessThan(priority.groups.bronze.lossRate);
  },
  'bounds-at-a-target'({ brd, 'brd-at-15ms': both, pie }) {
    expect(both.groups.film.lossRate).toBeLessThan(Math.min(0.0055, pie.groups.film.lossRate / 10));
    expect(both.queues.bottleneck.delay.mean).toBeLessThan(Math.min(0.016, brd.queues.bottleneck.delay.mean / 5));
  },
  'drop-by-importance'({ codel, 'codel-by-importance': chosen }) {
    expect(chosen.groups.film.video.decodable).toBeGreaterThan(2 * codel.groups.film.video.decodable);
  },
  'drop-by-size'({ pie, 'pie-by-size': chosen }) {
    expect(chosen.groups.calls.lossRate).toBeLessThan(pie.groups.calls.lossRate / 3);
  },
  'drop-by-precedence'({ pie, 'pie-by-precedence': chosen }) {
    expect(pie.groups.customer.goodputBps).toBeLessThan(2e6);
    expect(chosen.groups.customer.goodputBps / 5e6).toBeCloseTo(1, 1);
  },
  'replay-through-tc'({ pfifo, fq_codel }) {
    const rows = readFileSync(join(root, 'examples/uplink.csv'), 'utf8').trim().split('\n').length - 1;
    const call = (run) => run.groups.recorded.flows.find(({ name }) => name === 'call');
    expect(pfifo.groups.recorded.deliveredPackets).toBe(rows);
    // The wire's 10 ms, its own 0.5 ms, and at most the 4 ms of one photo packet ahead of it.
    expect(call(fq_codel).meanDelay).toBeLessThan(0.0146);
    expect(call(pfifo).meanDelay).toBeGreaterThan(0.05);
  },
  cellular({ fifo, codel }) {
    const chances = readFileSync(join(root, 'examples/cellular.trace'), 'utf8').trim().split('\n').length;
    expect(fifo.queues.bottleneck.throughputBps / ((chances * 1500 * 8) / 10)).toBeCloseTo(1, 1);
    expect(codel.queues.bottleneck.delay.mean).toBeLessThan(fifo.queues.bottleneck.delay.mean / 10);
  },
  bufferbloat({ 'modem-alone': alone, cake }) {
    const added = ({ groups }) => groups['under load'].rtt.mean - groups.idle.rtt.mean;
    expect(added(alone)).toBeGreaterThan(0.15);
    expect(cake.queues.line.active.utilization).toBeCloseTo(0.95, 1);
    expect(added(cake)).toBeLessThan(0.005);
  },
  'own-discipline'({ fifo, deadline }) {
    expect(deadline.queues.bottleneck.delay.max).toBeLessThanOrEqual(0.02);
    expect(Object.keys(deadline.queues.bottleneck.dropsByReason)).toEqual(['late']);
    expect(fifo.queues.bottleneck.delay.mean).toBeGreaterThan(0.1);
  },
};

test('every lesson has its example', () => {
  expect(names).toEqual(expect.arrayContaining(Object.keys(lessons)));
});

test.for(names)('%s runs as aqm init says, with one seed and at most two minutes', async (name) => {
  const cwd = scratch();
  const { stdout: advice } = await aqm(['init', name], { cwd });
  // A search takes long, so its scenario is only run as it is written.
  const [, command] = /aqm (run .*) --out/.exec(advice.replace('aqm tune', 'aqm run'));
  const file = join(cwd, `${name}.yaml`);
  const scenario = parse(readFileSync(file, 'utf8'));
  const duration = `${Math.min(parseFloat(scenario.duration), 120)}s`;
  writeFileSync(file, JSON.stringify({ ...scenario, duration, seeds: 1 }));

  const { status, stdout, stderr } = await aqm([...command.split(' '), '--json', '--jobs', '1'], { cwd });
  expect(status, stderr).toBe(0);
  const { runs } = JSON.parse(stdout);
  expect(runs.length).toBeGreaterThan(0);
  for (const run of runs) {
    for (const group of Object.values(run.groups)) expect(group.deliveredPackets).toBeGreaterThan(0);
  }
  // One seed may lose too few packets, and is otherwise sound.
  expect(runs.flatMap((run) => run.warnings.filter((_, at) => run.warningCodes[at] !== 'few-losses'))).toEqual([]);
  lessons[name]?.(Object.fromEntries(runs.toReversed().map((run) => [run.name, run])));
});
