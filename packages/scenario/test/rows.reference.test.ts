// Holds what each row states to what its code does.
import { seededRandom } from '@aqm/core';
import { measureAt } from '@aqm/metrics';
import { catalog } from '@aqm/scenario';
import { describe, expect, test } from 'vitest';
import { LABELS } from '../src/disciplines/row.js';
import { DISCIPLINES, traitsOf } from '../src/disciplines/table.js';
import { writtenValue } from '../src/schema/facts.js';
import { measuresOf } from '../src/summary.js';
import { runAll, runOne } from './support.js';

const { disciplines, flows, groupOptions, measures, warnings } = catalog();
const isFixed = (value) => value !== undefined && !Object.hasOwn(Object(value), 'derived');

/** Values other than the default. */
function others({ kind }, usual) {
  if (Array.isArray(kind)) return kind.filter((word) => word !== usual);
  if (Array.isArray(usual)) return [usual.toReversed()];
  if (typeof usual === 'boolean') return [!usual];
  if (usual === 0)
    return kind === 'time' ? [0.002] : kind === 'fraction' ? [0.5] : kind === 'size' ? [500, 20_000] : [1, 40];
  return [usual / 2, usual * 2, usual + 1, 2];
}

/** Undefined if the options are refused. */
function tried(action) {
  try {
    return action();
  } catch (error) {
    if (['OptionError', 'InputError'].includes(error.name)) return undefined;
    throw error;
  }
}

/**
 * A default is proved only where the option matters. So this seeks a context in which another value changes the outcome,
 * and requires that there the stated default changes nothing.
 */
function checkDefault(option, usual, contexts, outcome) {
  for (const context of contexts.filter((each) => !(option.name in each))) {
    const unset = tried(() => outcome(context));
    const matters = (value) => (tried(() => outcome({ ...context, [option.name]: value })) ?? unset) !== unset;
    if (unset === undefined || !others(option, usual).some(matters)) continue;
    return expect(outcome({ ...context, [option.name]: usual }), `the default of ${option.name}`).toBe(unset);
  }
  expect.fail(`${option.name} changed nothing in any context, so its default is unchecked`);
}

const REQUIRED = {
  lossBounds: [0.02, 0.1],
  profiles: [
    { minTh: 20, maxTh: 40, maxP: 0.1 },
    { minTh: 5, maxTh: 30, maxP: 0.3 },
  ],
};
const FIELDS = { sender: 'source', receiver: 'destination' };
const LABEL_OF_FLOW = {
  class: (flow) => flow % 4,
  dscp: (flow) => [0, 46, 8, 34, 4][flow % 5],
  precedence: (flow, count) => (flow + Number(count % 4 === 0)) % 2,
  importance: (flow, count) => (count % 3) - 1,
  sender: (flow) => Math.min(flow, 1),
  receiver: (flow) => Math.min(flow, 2),
};

/** Spells of seconds, load, and flows. After a long pause come more, for what happens only after minutes. */
const SPELLS = [
  [0.5, 0.5, 6],
  [3, 1.15, 6],
  [1.5, 2.5, 2],
  [0.5, 0.1, 6],
  [1, 4, 300],
  [0.2, 0, 1],
  [0.3, 1.5, 6],
  [530, 0, 1],
  ...Array.from({ length: 8 }, () => [
    [0.1, 2, 3],
    [9.9, 0, 1],
  ]).flat(),
];

function create(type, options) {
  const required = disciplines.find((each) => each.type === type).options.filter(({ name }) => name in REQUIRED);
  const usual = Object.fromEntries(required.map(({ name }) => [name, REQUIRED[name]]));
  const filled = Object.entries(DISCIPLINES[type].options()).map(([name, schema]) => [
    name,
    schema.safeParse(undefined).data,
  ]);
  return DISCIPLINES[type].create({
    limit: 60,
    ...Object.fromEntries(filled),
    ...usual,
    ...options,
    random: seededRandom(1, 'queue'),
  } as never);
}

const driven = new Map();

/** What becomes of each packet of a varied load, on a link of a megabyte a second. */
function drive(type, options, { labels = LABELS, ecn = [0, 1, 2] } = {}) {
  const key = JSON.stringify([type, options, labels, ecn]);
  if (driven.has(key)) return driven.get(key);
  const fates = { hash: 0, marks: 0, reasons: new Set() };
  const note = (value) => (fates.hash = (Math.imul(fates.hash, 31) + value) | 0);
  const queue = create(type, {
    ...options,
    onDrop: (packet, reason) => (note(-packet.id), fates.reasons.add(reason)),
    onMark: (packet) => (note(3 * packet.id), fates.marks++),
  });
  const random = seededRandom(1, 'load');
  let [now, freeAt, id] = [0, 0, 0];
  for (const [seconds, load, flowCount] of SPELLS) {
    const end = now + seconds;
    for (; (now -= Math.log(1 - random()) / (1100 * load)) < end; id++) {
      while (freeAt <= now) {
        const packet = queue.dequeue(freeAt);
        if (packet) note(packet.id);
        freeAt = packet ? freeAt + packet.size / 1e6 : Infinity;
      }
      const flow = Math.floor(flowCount * random() * random());
      const packet = { id, flow, size: [60, 180, 1000, 1500, 1500][id % 5] + (flow % 7), ecn: ecn[flow % ecn.length] };
      if (id % 10 === 0 && packet.ecn === 0) packet.ack = id;
      for (const label of labels) packet[FIELDS[label] ?? label] = LABEL_OF_FLOW[label](flow, id);
      queue.enqueue(packet, now);
      if (freeAt === Infinity) freeAt = now;
    }
    now = end;
  }
  driven.set(key, fates);
  return fates;
}

/** Each is tried with the rows that have all its options. */
const CONTEXTS = [
  {},
  { limit: 1000 },
  { limit: 10 },
  { ecn: true },
  { ecn: false },
  { ecn: true, minTh: 3000, maxTh: 6000, activeFlows: 128 },
  { minTh: 3000, activeFlows: 128 },
  { spacing: 'uniform' },
  { lossBounds: [0.9, 0.9] },
  { ecn: true, alpha: 20, maxBurst: 0 },
  { ecn: true, weight: 0.1 },
  { limit: 1000, weight: 0.1 },
  { ceThreshold: 0.002 },
  { ceThreshold: 0.002, ceMask: 1 },
  { ceThreshold: 0.002, ceMask: 0xfc },
  { tinySize: 100, share: 0.3 },
  { bandwidth: 1e6 },
  { diffserv: 'besteffort' },
  ...['dual-srchost', 'dual-dsthost', 'flows', 'hosts', 'srchost', 'dsthost', 'flowblind'].map((isolation) => ({
    isolation,
  })),
  { increment: 0.1, limit: 1000 },
  { priomap: [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1] },
  { limit: 1000, alpha: 20, maxBurst: 0 },
  { target: 0.015 },
  { target: 0.015, ecn: true },
  { rateLimits: [1e6, 1e6] },
  { queues: REQUIRED.profiles },
  { queues: REQUIRED.profiles.map((profile, at) => ({ ...profile, vq: at + 1, ecn: true })) },
  { profiles: [{ ...REQUIRED.profiles[0], dscp: [8, 34, 46] }, REQUIRED.profiles[1]] },
  ...['importance', 'size', 'precedence'].map((policy) => ({ policy })),
];

// trees.test.ts holds the rows that nest to their defaults.
describe.each(disciplines.filter(({ nests }) => !nests))('the row of $type', ({ type, options }) => {
  const names = options.map(({ name }) => name);
  const fits = (context) => Object.keys(context).every((name) => names.includes(name));
  const contexts = CONTEXTS.filter((context) => fits(context) && tried(() => create(type, context)));
  const traitsIn = (context) => traitsOf(DISCIPLINES, { type, options: context });
  const changesTraits = (context, index) =>
    index === 0 || JSON.stringify(traitsIn(context)) !== JSON.stringify(traitsIn({}));

  test('states the defaults that its factory applies', () => {
    const outcome = (given) =>
      JSON.stringify([drive(type, given).hash, DISCIPLINES[type].shaper?.(given)?.chargesDrops ?? false]);
    const stated = options.filter((option) => isFixed(option.default));
    for (const option of stated) checkDefault(option, option.default, contexts, outcome);
    expect(options.filter(({ help }) => /default/i.test(help))).toEqual([]);
  });

  test('reads the labels that it claims, and no others', () => {
    for (const context of contexts.filter(changesTraits)) {
      const outcome = (labels) => drive(type, context, { labels }).hash;
      // A queue may go by the busier of a packet's two hosts, so the other host is labelled too.
      const precedence = traitsIn(context).needsAfClass && ['dscp'];
      const beside = (label) => ({ sender: ['receiver'], receiver: ['sender'], precedence })[label] || [];
      const read = LABELS.filter((label) => outcome([label, ...beside(label)]) !== outcome(beside(label)));
      expect(read, JSON.stringify(context)).toEqual(traitsIn(context).reads);
    }
  });

  test('marks, and acts before it is full, just where it claims to', () => {
    for (const context of contexts.filter(changesTraits)) {
      const [capable, others] = [1, 0].map((ecn) => drive(type, context, { ecn: [ecn] }));
      const isEarly = [...others.reasons].some((reason) => !['overflow', 'push-out'].includes(reason));
      const { marks, dropsEarly } = traitsIn(context);
      expect({ marks: capable.marks > 0, dropsEarly: isEarly || capable.marks > 0 }, JSON.stringify(context)).toEqual({
        marks,
        dropsEarly,
      });
    }
  });

  test('spares a light flow beside a heavy one just if it claims to isolate flows', () => {
    const required = options.filter(({ name }) => name in REQUIRED).map(({ name }) => [name, REQUIRED[name]]);
    const inPackets = (key, value) => (key.endsWith('Th') ? `${value}p` : value);
    const queue = JSON.parse(JSON.stringify({ type, limit: '200p', ...Object.fromEntries(required) }, inPackets));
    const load = (name, rate) => ({ name, type: 'poisson', rate, packetSize: '1000B' });
    const scenario = { duration: '12s', warmup: '4s', flows: [load('light', '0.8Mbps'), load('heavy', '12Mbps')] };
    const { light, heavy } = runOne({ ...scenario, bottleneck: { rate: '8Mbps', delay: '1ms', queue } }).groups;
    expect(light.lossRate < heavy.lossRate / 2).toBe(traitsIn({}).isolatesFlows);
  });
});

const NEEDED = {
  rate: '2Mbps',
  packetSize: '500B',
  on: '0.1s',
  off: '0.1s',
  size: '100kB',
  gap: '50ms',
  objects: { count: 6, size: '30kB' },
};
const FILES = {
  'video.txt': '1 I 0 3000\n2 P 40 900\n3 P 80 900\n',
  'packets.csv': 'time (s),size (B)\n0,100\n0.1,100\n',
};

describe.each(flows)('the row of $type', ({ type, options }) => {
  const names = options.map(({ name }) => name);
  const needed = Object.fromEntries(
    options
      .filter(({ name, required }) => required || (type === 'transfers' && name === 'gap'))
      .map(({ name }) => [name, name === 'file' ? 'packets.csv' : NEEDED[name]]),
  );
  const all = [...options, ...(type === 'video' ? groupOptions : [])];
  const outcome = (given) => {
    const kindOf = (name) => (name === 'start' ? 'time' : all.find((option) => option.name === name)?.kind);
    const written = Object.entries(given).map(([name, value]) => [name, writtenValue(value, kindOf(name))]);
    const queue = { type: 'diffred', limit: '8p', minTh: '2p', weight: 0.1 };
    // Each loss brings a call's next key frame forward, and would hide its interval.
    const bottleneck = { rate: '1Mbps', delay: '5ms', loss: type === 'video-call' ? 0 : 0.03, queue };
    const group = { type, ...needed, ...Object.fromEntries(written) };
    const { queues, groups } = runOne({ duration: '4s', points: 1, bottleneck, flows: [group] }, { files: FILES });
    return JSON.stringify([queues, groups]);
  };
  const contexts = [
    {},
    { variant: 'sack' },
    { rate: 2e6 },
    { rate: 2e6, importance: [1, -1] },
    { file: 'video.txt' },
  ].filter((context) => Object.keys(context).every((name) => names.includes(name) || name === 'importance'));

  test('states the defaults that its traffic has', () => {
    for (const option of all.filter((each) => isFixed(each.default))) {
      checkDefault(option.name === 'start' ? { ...option, kind: 'time' } : option, option.default, contexts, outcome);
      if (option.linuxDefault !== undefined) checkDefault(option, option.linuxDefault, [{ stack: 'linux' }], outcome);
    }
    expect(all.filter(({ help }) => /default/i.test(help))).toEqual([]);
  });
});

test('every number of a run has a row, and every row a number', () => {
  const { runs } = runAll({
    duration: '3s',
    bottleneck: {
      rate: '1Mbps',
      delay: '5ms',
      modem: { limit: '20p' },
      queue: {
        type: 'drr',
        default: 'one',
        classes: [{ name: 'one', queue: { type: 'brd', limit: '5p', lossBounds: [0.1] } }],
      },
    },
    flows: [
      { name: 'a.delay', type: 'transfers', size: '100kB', gap: '1ms', class: 1, precedence: 1 },
      { type: 'voice' },
      { type: 'ping' },
      { type: 'video', rate: '100kbps' },
      { type: 'video-call' },
      { type: 'transfers', size: { dist: 'exponential', mean: '5kB' }, gap: '1ms' },
    ].map((group) => ({ ...group, start: '0.2s' })),
  });
  const rows = [...measuresOf(runs[0]).keys()].map((path) => measureAt(path) ?? expect.fail(`${path} has no row`));
  const key = ({ scope, leaf }) => `${scope} ${leaf}`;
  expect([...new Set(rows.map(key))].sort()).toEqual(measures.map(key).sort());
  expect(measureAt('queues.a.b.classes.2.lossRate')).toMatchObject({ label: 'loss of class 2', quantity: 'share' });
});

test('no warning loses its code, and no two share one', () => {
  const released = `input-file unused-tcp-option tc idle-queue queue-elsewhere access-queue nothing-sent undelivered unfinished
    lockstep phase-effect first-timeouts needless-timeouts never-marked not-scalable ignores-marks dctcp-codepoint
    target-too-small held-up coarse-clock few-losses unused-sweep late-schedule unread-label no-marking-queue unused-link
    replaced-queue only-overflow unused-ack-filter no-capable-flow no-labels shaper-above-line rate-drift`;
  const codes = warnings.map(({ code }) => code);
  expect(codes).toEqual(expect.arrayContaining(released.split(/\s+/)));
  expect(new Set(codes).size).toBe(codes.length);
});
