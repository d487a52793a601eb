import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/support/cli.js';
import { readResults, runStudy, tune } from './support.js';

const [WAIT, LOSS] = ['queues.bottleneck.delay.mean', 'queues.bottleneck.lossRate'];
const QUIET = { jobs: 1, onMessage: () => undefined };

/** A queue under Poisson load, whose loss falls and whose wait grows with its limit. */
const scenario = (search = {}, more = {}) => ({
  text: JSON.stringify(
    {
      duration: '10s',
      seeds: 2,
      bottleneck: { rate: '1Mbps', delay: '5ms', queue: { type: 'droptail', limit: '10p' } },
      flows: [{ name: 'load', type: 'poisson', rate: '950kbps', packetSize: '500B' }],
      tune: {
        search: { 'bottleneck.queue.limit': ['1p', '200p'] },
        minimize: WAIT,
        require: { [LOSS]: { atMost: '3.5%' } },
        ...search,
      },
      ...more,
    },
    null,
    1,
  ),
});

const link = (queue) => ({ bottleneck: { rate: '1Mbps', delay: '5ms', queue } });

/** Bursts of 20 packets that arrive at once and leave before the next: a limit of k loses 19 − k, whatever the seed. */
const BURSTS = { flows: [{ name: 'load', type: 'cbr', count: 20, rate: '40kbps', packetSize: '500B' }] };

test("it finds a grid's best limit with a fifth of its runs, and reports what the fresh seeds give", async () => {
  const limits = Array.from({ length: 100 }, (_, index) => `${index + 1}p`);
  const grid = await runStudy(scenario({}, { tune: undefined, sweep: { 'bottleneck.queue.limit': limits } }), QUIET);
  const meeting = grid.summary.filter(({ measures }) => measures[LOSS].mean <= 0.035);
  const { best, met, tried, seeds, runCount } = await tune(scenario(), QUIET);
  expect(met).toBe(true);
  expect(runCount).toBeLessThanOrEqual(grid.runs.length / 5);
  expect(Math.min(...tried.filter((each) => each.met).map(({ measures }) => measures[WAIT].mean))).toBe(
    meeting[0].measures[WAIT].mean,
  );
  expect(seeds).toEqual({ search: { first: 1, count: 2 }, fresh: { first: 3, count: 3 } });
  const again = await runStudy(scenario({}, link(best.written)), { ...QUIET, seed: 3, seeds: 3 });
  for (const path of [WAIT, LOSS]) expect(best.measures[path]).toEqual(again.summary[0].measures[path]);
  expect(best.tc.line).toBe(`pfifo limit ${parseInt(best.settings['bottleneck.queue.limit'])}`);
});

test('threads and saved runs change nothing, and a second search makes no run', async () => {
  const out = scratch();
  const [messages, shares] = [[], []];
  const plain = await tune(scenario({ tries: 7 }), QUIET);
  const threaded = await tune(scenario({ tries: 7 }), { jobs: 2, out, onProgress: ({ share }) => shares.push(share) });
  const saved = await tune(scenario({ tries: 7 }), { jobs: 1, out, onMessage: (text) => messages.push(text) });
  expect(threaded).toEqual(plain);
  expect(saved).toEqual(plain);
  expect(messages).toEqual([`${plain.runCount} of ${plain.runCount} runs were already saved.`]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect((await readResults(join(out, 'results.json'))).tuning.best.settings).toEqual(plain.best.settings);
  const page = readFileSync(join(out, 'report.html'), 'utf8');
  expect(page).toContain(`Trade-off with ${LOSS}`);
  // The winner comes before any table, chart or word on the method.
  expect(/<pre.*|<table|<figure|combinations tried/.exec(page)[0]).toContain(`limit: ${plain.best.written.limit}`);
});

test('a leader that was lucky gives way to one that holds on the fresh seeds', async () => {
  const lossAt = async (seed, seeds) =>
    (await runStudy(scenario(), { ...QUIET, seed, seeds })).summary[0].measures[LOSS].mean;
  let seed = 1;
  while ((await lossAt(seed, 1)) > 0.8 * (await lossAt(seed + 1, 3))) seed++;
  const atMost = await lossAt(seed, 1);
  const { best, met, rejected } = await tune(scenario({ require: { [LOSS]: { atMost } } }), {
    ...QUIET,
    seed,
    seeds: 1,
  });
  expect(rejected[0].settings).toEqual({ 'bottleneck.queue.limit': '10p' });
  expect(met).toBe(true);
  expect(best.measures[LOSS].mean).toBeLessThanOrEqual(atMost);
});

test('with a sweep, the requirement holds at the worst point and the objective is the mean', async () => {
  const sweep = { 'flows.load.count': [10, 20, 15] };
  const { best, results } = await tune(
    scenario({ require: { [LOSS]: { atMost: 0.16 } } }, { ...BURSTS, sweep }),
    QUIET,
  );
  expect(best.settings).toEqual({ 'bottleneck.queue.limit': '16p' });
  expect(best.checks[0].params).toEqual({ 'flows.load.count': 20 });
  expect(best.measures[LOSS].mean).toBeCloseTo(3 / 20, 2);
  const waits = results.summary.map(({ measures }) => measures[WAIT].mean);
  expect(best.measures[WAIT].mean).toBeCloseTo((waits[0] + waits[1] + waits[2]) / 3, 12);
});

test('each compared queue is tuned by the ranges that reach it, and one that none reaches cannot win', async () => {
  const compare = {
    fixed: { type: 'droptail', limit: '16p' },
    red: { type: 'red', limit: '30p', minTh: '25p' },
    fifo: { type: 'droptail' },
  };
  const search = { 'compare.fifo.limit': ['17p', '30p'], 'compare.red.limit': ['18p', '30p'] };
  const source = scenario({ search, tries: 5, require: { [LOSS]: { atMost: 0.16 } } }, { ...BURSTS, compare });
  const { best, others, results } = await tune(source, QUIET);
  expect([best, ...others].map(({ queue, settings }) => [queue, settings])).toEqual([
    ['fifo', { 'compare.fifo.limit': '17p' }],
    ['red', { 'compare.red.limit': '18p' }],
    ['fixed', {}],
  ]);
  expect(results.summary.map(({ name }) => name)).toEqual(['fifo', 'red', 'fixed']);
});

test('if nothing meets the requirements, it gives the nearest', async () => {
  const { met, best } = await tune(scenario({ search: { 'bottleneck.queue.limit': ['1p', '5p'] } }, BURSTS), QUIET);
  expect([met, best.met, best.settings]).toEqual([false, false, { 'bottleneck.queue.limit': '5p' }]);
});

test('settings that are refused are skipped, a count is whole, and a paste is searched beside its line', async () => {
  const red = link({ type: 'red', limit: '50p', maxTh: '10p' });
  const search = { 'bottleneck.queue.minTh': ['1p', '40p'], 'flows.load.count': [1, 3] };
  const { tried, warnings } = await tune(scenario({ search, tries: 6, require: undefined }, red), QUIET);
  expect(tried.filter(({ settings }) => parseInt(settings['bottleneck.queue.minTh']) > 10)).toEqual([]);
  expect(new Set(tried.map(({ settings }) => settings['flows.load.count']))).toEqual(new Set([1, 2, 3]));
  expect(warnings[0]).toMatch(/skipped.*maxTh: must be at least minTh/);

  const pasted = { ...BURSTS, ...link({ tc: 'pfifo limit 1000' }) };
  const { best } = await tune(scenario({ require: { [LOSS]: { atMost: 0.16 } } }, pasted), QUIET);
  expect([best.written, best.tc.line]).toEqual([{ tc: 'pfifo limit 1000', limit: '16p' }, 'pfifo limit 16']);
});

test.for([
  {
    cause: 'never arrived',
    // A buffer that swallows the whole overload loses nothing.
    search: { 'bottleneck.queue.limit': ['10p', '10000p'] },
    minimize: LOSS,
    flows: [{ name: 'load', type: 'cbr', rate: '2Mbps', packetSize: '500B' }],
  },
  {
    cause: 'unfinished transfers',
    search: { 'flows.late.start': ['0s', '9.9s'] },
    minimize: 'groups.late.completion.mean',
    flows: [{ name: 'late', type: 'transfers', size: '200kB', gap: '1ms' }],
  },
  {
    cause: 'no samples',
    search: { 'flows.late.start': ['0s', '20s'] },
    minimize: WAIT,
    flows: [{ name: 'late', type: 'poisson', rate: '500kbps', packetSize: '500B' }],
  },
])('figures that flatter cannot win: $cause', async ({ cause, flows, ...aims }) => {
  const { best, tried, results } = await tune(scenario({ ...aims, require: undefined }, { flows, seeds: 1 }), QUIET);
  expect(tried.map(({ flaw }) => flaw).join()).toContain(cause);
  expect([best.met, best.flaw]).toEqual([true, undefined]);
  expect(results.runs.flatMap(({ warnings }) => warnings).join()).not.toContain('read too well');
});

const LIMIT = 'bottleneck.queue.limit';

test.for([
  [
    { search: { 'bottleneck.queue.limt': ['1p', '9p'] } },
    /:22:4: tune\.search\.\S+limt: unknown key. Did you mean "limit"/,
  ],
  [{ search: { 'flows.lod.rate': ['1Mbps', '2Mbps'] } }, /:22:4: .*Did you mean "load"/],
  [{ search: { [LIMIT]: ['1ms', '9ms'] } }, /:22:4: .*"ms" is not a unit of amount/],
  [{ search: { [LIMIT]: [2, 100] } }, /:22:4: .*needs a unit/],
  [{ search: { [LIMIT]: ['2p', '9kB'] } }, /two numbers of one kind/],
  [{ search: { [LIMIT]: ['9p', '2p'] } }, /lower end first/],
  [{ search: { [LIMIT]: ['2p', '5p', '9p'] } }, /use sweep/],
  [{ search: { seed: [1, 9] } }, /seed cannot be searched/],
  [{ search: Object.fromEntries([...'abcdefg'].map((key) => [key, [1, 2]])) }, /limit of 6/],
  [{ minimize: 'queues.bottleneck.dealy.mean' }, /:27:3: tune\.minimize: .*Did you mean "delay"/],
  [{ minimize: 'queues.bottleneck.delay' }, /Add one of: mean, p50/],
  [{ minimize: 'queues.botleneck.dropsByReason.early' }, /Did you mean "bottleneck"/],
  [{ minimize: undefined }, /needs minimize or maximize/],
  [{ maximize: LOSS }, /together with minimize/],
  [{ require: { 'groups.lod.lossRate': { atMost: 0.1 } } }, /:29:4: .*Did you mean "load"/],
  [{ require: { [LOSS]: { atMost: 5 } } }, /a share from 0 to 1/],
  [{ require: { [WAIT]: { atMost: '5Mbps' } } }, /a time, such as 20ms/],
  [{ require: { [LOSS]: {} } }, /needs atLeast or atMost/],
  [{ tries: 501 }, /tune\.tries/],
])('%j is refused, after one run at most', async ([change, message]) => {
  let finished = 0;
  const onProgress = (progress) => (finished = progress.finished);
  await expect(tune(scenario(change), { ...QUIET, onProgress })).rejects.toThrow(message);
  expect(finished).toBeLessThanOrEqual(1);
});

test('a swept setting, too many runs and a missing tune are refused', async () => {
  await expect(tune(scenario({}, { sweep: { [LIMIT]: ['5p'] } }), QUIET)).rejects.toThrow(/already swept/);
  await expect(tune(scenario({}, { seeds: 10_000 }), QUIET)).rejects.toThrow(/150000 runs, more than the limit/);
  await expect(tune(scenario({}, { tune: undefined }), QUIET)).rejects.toThrow(/does not say what to tune/);
});

test('a signal stops it', async () => {
  const stop = new AbortController();
  const options = { ...QUIET, signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) };
  await expect(tune(scenario(), options)).rejects.toThrow('enough');
});

test('a scenario that asks for a precision is searched on its first round of seeds, with a warning', async () => {
  const asking = await tune(scenario({ tries: 4 }, { seeds: { atMost: 64, precision: { [WAIT]: '1%' } } }), QUIET);
  const fixed = await tune(scenario({ tries: 4 }, { seeds: 10 }), QUIET);
  expect([asking.best, asking.seeds, asking.runCount]).toEqual([fixed.best, fixed.seeds, fixed.runCount]);
  expect(asking.warnings).toEqual([...fixed.warnings, expect.stringContaining('does not follow seeds.precision')]);
});
