import { catalog, jsonSchema, loadScenario } from '@aqm/scenario';
import { describe, expect, test } from 'vitest';
import { runAll, runOne } from './support.js';

const bulk = { name: 'bulk', type: 'tcp', variant: 'sack', count: 4, start: ['0s', '0.5s'], sendJitter: '2ms' };
const dumbbell = (queue, flows = [bulk], more = {}) => ({
  duration: '8s',
  bottleneck: { rate: '10Mbps', delay: '10ms', queue },
  flows,
  ...more,
});
const textOf = (code, { warnings, warningCodes }) => warnings[warningCodes.indexOf(code)];

describe('codes', () => {
  const queue = { type: 'droptail', limit: '50p' };
  const flows = [{ ...bulk, count: 1, class: 1, ect: 1 }];
  const scenario = dumbbell(queue, flows, { duration: '3s', warmup: '1s', compare: { a: queue } });
  scenario.bottleneck.loss = 0.005;

  test('stand beside the warnings of a run and of all runs, in their order', () => {
    const { warnings, warningCodes } = runOne(scenario);
    expect(warningCodes).toEqual(['unused-tcp-option', 'few-losses', 'unread-label', 'replaced-queue']);
    expect(warnings).toEqual(
      ['ect', 'too few', 'The class', 'replaces it'].map((part) => expect.stringContaining(part)),
    );
  });

  test('silence their warnings alone, and leave the run as it is', () => {
    const quiet = { ...scenario, ignoreWarnings: ['few-losses', 'replaced-queue'] };
    const [all, some] = [runOne(scenario), runOne(quiet)];
    expect(some).toEqual({
      ...all,
      warnings: [all.warnings[0], all.warnings[2]],
      warningCodes: ['unused-tcp-option', 'unread-label'],
    });
    const [one, other] = [scenario, quiet].map((each) => loadScenario(JSON.stringify(each)).identity(0));
    expect(one).toEqual(other);
  });

  test('are checked', () => {
    expect(() => runOne({ ...scenario, ignoreWarnings: ['few-loses'] })).toThrow('Did you mean "few-losses"?');
  });
});

test.each(['red', 'codel', 'pie', 'fq-codel', 'dualpi2', 'cobalt', 'cake'])(
  '%s is named when it drops only because it is full, and not otherwise',
  (type) => {
    const codes = (limit) => runOne(dumbbell({ type, limit })).warningCodes;
    expect(codes('4p')).toContain('only-overflow');
    expect(codes('200p')).not.toContain('only-overflow');
  },
);

describe('marks that were asked for', () => {
  const dctcp = [{ ...bulk, variant: 'dctcp' }];
  const step = { type: 'red', limit: '200p', minTh: '20p', maxTh: '20p', weight: 1, ecn: true };

  test.each([
    [step, 'hardDrop: false'],
    [{ ...step, type: 'sdp' }, 'past its curve'],
    [{ type: 'codel', limit: '4p', ecn: true }, 'it was full'],
    [{ type: 'codel', limit: '500p', ceThreshold: '1s' }, 'dropped packets instead'],
    [{ type: 'pie', limit: '500p', ecn: true, ecnThreshold: 0 }, 'dropped packets instead'],
  ])('and never made by %j are explained', (queue, cause) => {
    expect(textOf('never-marked', runOne(dumbbell(queue, dctcp)))).toContain(cause);
  });

  test('and never needed on a full link are named too, but not those that were made', () => {
    const limited = [{ ...dctcp[0], maxWindow: 8 }];
    expect(textOf('never-marked', runOne(dumbbell(step, limited)))).toContain('never reached');
    expect(runOne(dumbbell({ ...step, hardDrop: false }, dctcp)).warningCodes).toEqual([]);
  });

  test.each([
    [{ type: 'fq-codel', limit: '200p', ecn: true }, true],
    [{ type: 'fq', limit: '200p', ceThreshold: '1ms' }, true],
    [{ tc: 'codel ecn' }, true],
    [{ tc: 'fq_codel' }, false],
    [{ type: 'cake', limit: '200p' }, false],
  ])('of %j, by flows without ECN, are named: %s', (queue, isNamed) => {
    expect(runOne(dumbbell(queue)).warningCodes.includes('no-capable-flow')).toBe(isNamed);
  });
});

test.each([
  [{ variant: 'bbr', ect: 1 }, {}, ['not-scalable']],
  [{ variant: 'cubic', ect: 1 }, {}, ['not-scalable']],
  [{ variant: 'cubic' }, { anyEct: true }, ['not-scalable']],
  [{ variant: 'bbr' }, {}, ['ignores-marks']],
  [{ variant: 'cubic' }, {}, []],
  [{ variant: 'dctcp', ect: 1 }, {}, []],
])('TCP with ECN and %j, through dualpi2 with %j, is told %j', (tcp, options, codes) => {
  const flows = [{ ...bulk, stack: 'linux', ecn: true, ...tcp }];
  const { warningCodes } = runOne(dumbbell({ type: 'dualpi2', limit: '1000p', ...options }, flows, { duration: '3s' }));
  expect(warningCodes.filter((code) => /scalable|ignores/.test(code))).toEqual(codes);
});

test('synthetic video is named in just the seeds in which it misses its rate', () => {
  const film = { name: 'film', type: 'video', rate: '1Mbps', start: '7s', overhead: '100B' };
  const { runs } = runAll(dumbbell({ type: 'droptail', limit: '999p' }, [film], { seeds: 12 }));
  const misses = runs.map(
    ({ groups: { film } }) => Math.abs((8 * (film.sentBytes - 100 * film.sentPackets)) / 1e6 - 1) > 0.05,
  );
  expect(runs.map(({ warningCodes }) => warningCodes.includes('rate-drift'))).toEqual(misses);
  expect(new Set(misses).size).toBe(2);
});

test('a label counts as read only if the queue reads it with its settings', () => {
  const profiles = [{ minTh: '5p', maxTh: '20p' }];
  const run = (queue, dscp) => runOne(dumbbell({ limit: '200p', ...queue }, [{ ...bulk, dscp }]));
  expect(textOf('unread-label', run({ type: 'cake', diffserv: 'besteffort' }, 'EF'))).toContain('with its settings');
  expect(run({ type: 'wred', profiles }, 'EF').warningCodes).toEqual(['unread-label', 'no-labels']);
  expect(run({ type: 'wred', profiles }, 'AF13').warningCodes).toEqual([]);
});

describe("a plug-in's row", () => {
  const given = [];
  const plugin = {
    type: 'mine',
    options: {
      target: { kind: 'time', help: 'The delay to aim for.', default: 0.0005 },
      mode: { kind: ['fast', 'slow'], required: true },
      plain: 'fraction',
    },
    traits: ({ target }) => ({ reads: [], marks: false, dropsEarly: true, isolatesFlows: false, delayTarget: target }),
    create(options, { BaseQueue, Fifo }) {
      given.push(options);
      return new (class extends BaseQueue {
        enqueue(packet) {
          this.ledger.arrive(packet);
          if (!this.limit.fits(this.store, packet)) return this.ledger.drop(packet, 'overflow');
          this.store.push(packet);
          return true;
        }
      })(options, new Fifo());
    },
  };
  const scenario = dumbbell({ type: 'mine', limit: '10p', mode: 'FAST' }, [{ ...bulk, class: 1 }]);

  test('feeds the catalog, the schema, its factory and the warnings', () => {
    const { options } = catalog([plugin]).disciplines.at(-1);
    expect(options[1]).toMatchObject({
      kind: 'time',
      default: 0.0005,
      description: 'The delay to aim for. Default: 500us.',
    });
    expect(options.map(({ required }) => required)).toEqual([true, false, true, false]);
    expect(JSON.stringify(jsonSchema([plugin]))).toContain('"default":"500us"');
    const { warningCodes } = runOne(scenario, { plugins: [plugin] });
    expect(warningCodes).toEqual(['target-too-small', 'unread-label', 'only-overflow']);
    expect(given.at(-1)).toMatchObject({ target: 0.0005, mode: 'fast' });
  });

  test('without traits brings no warning that depends on them', () => {
    expect(runOne(scenario, { plugins: [{ ...plugin, traits: undefined }] }).warningCodes).toEqual([]);
  });

  test.each([
    [{ options: { target: { kind: 'time', default: '5ms' } } }, 'the default of target is not of its kind'],
    [{ options: { target: { kind: 'tim' } } }, 'Did you mean "time"?'],
    [{ traits: { marks: true } }, 'traits must be a function'],
    [{ traits: () => ({ reads: ['colour'] }) }, 'its traits must have reads'],
  ])('is refused with %j', (change, message) => {
    expect(() => runAll(scenario, { plugins: [{ ...plugin, ...change }] })).toThrow(message);
  });
});
