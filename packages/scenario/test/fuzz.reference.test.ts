import { seededRandom } from '@aqm/core';
import { catalog } from '@aqm/scenario';
import { inputFromBytes } from '@aqm/traffic';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { accepts, fuzzRuns, fuzzSeed, picker } from '../../../test/support/fuzz.js';
import { loadScenario, Scenario } from '../src/scenario.js';

const { disciplines, flows, groupOptions } = catalog();
const random = seededRandom(fuzzSeed);
const pick = picker(random);

const known = { link: '1\n3\n3\n9\n', film: '1 I 0 5000\n2 P 40 900\n', packets: 'time,size\n0,100\n0.01,1500\n' };
const files = new Proxy(known, { get: (_, name) => (Object.hasOwn(known, name) ? known[name] : '') });
const open = (name) => inputFromBytes(name, Buffer.from(files[name]));
const thresholds = 'minTh: 2p, maxTh: 6p';
const profiles = `profiles: [{ ${thresholds}, maxP: 0.1 }, { minTh: 1p, maxTh: 3p, maxP: 0.5 }]`;
const bursts = 'on: { dist: pareto, mean: 20ms, shape: 1.5 }, off: 10ms';
const paced = 'rate: 1Mbps, packetSize: 500B';
const session = 'size: 5kB, gap: { dist: exponential, mean: 10ms }';

/** What each type needs in order to run. */
const REQUIRED = {
  ...Object.fromEntries(['red', 'diffred', 'sdp'].map((type) => [type, thresholds])),
  ...Object.fromEntries(['wred', 'rio', 'wrt'].map((type) => [type, profiles])),
  ...Object.fromEntries(['brd', 'jobs', 'practqos'].map((type) => [type, 'lossBounds: [0.1]'])),
  cbr: paced,
  poisson: `${paced}, schedule: [{ at: 20ms, rate: 2Mbps }]`,
  onoff: `${paced}, ${bursts}`,
  video: 'file: film',
  trace: 'file: packets',
  'onoff-tcp': `${paced}, ${bursts}`,
  transfers: session,
  web: `${session}, objects: { count: 2, size: 2kB }`,
};

const LINKS = [
  'rate: 1Mbps, delay: 2ms',
  'rate: 1Mbps, delay: 2ms, loss: 0.1, marker: { type: tsw, rate: 64kbps }',
  'rate: 1Mbps, delay: 0s, schedule: [{ at: 20ms, rate: 0bps }, { at: 50ms, rate: 2Mbps }]',
  'rate: 1Mbps, delay: 2ms, vary: { every: 10ms, delay: [1ms, 9ms] }',
  'trace: link, delay: 2ms, reverse: { lossEvery: 3 }',
];

const VALUES = `0 1 2 -1 0.5 1e-9 1e400 .nan ~ true false [] {} [1,0] [0s,1s] 0s 1ns 1ms 1p 0p 1B 50B 1bps 0bps 1% link
  __proto__ constructor`.split(/\s+/);
const SYNTAX = [
  '*a',
  '&a [*a]',
  '&a',
  '<<',
  '"',
  "'",
  '!!binary x',
  '!!set {a}',
  '? ',
  '|',
  '\n',
  '\t',
  '#',
  '---',
  '',
];
const WORDS = [...disciplines, ...flows].flatMap(({ type, options }) => [type, ...options.map(({ name }) => name)]);

/** Any type with what it needs, and now and then one of its options at any value. */
function entry(types, shared = []) {
  const { type, options } = pick(types);
  const extra = random() < 0.3 && `${pick([...options, ...shared]).name}: ${pick(VALUES)}`;
  return [`type: ${type}`, REQUIRED[type], extra].filter(Boolean).join(', ');
}

function scenario(): string {
  const link = `${pick(LINKS)}, queue: { limit: 9p, ${entry(disciplines)} }`;
  const long = random() < 0.2;
  const group = (name) => `  - { name: ${name}, ${long ? 'from: a, to: c, ' : ''}${entry(flows, groupOptions)} }`;
  return [
    'duration: 0.1s\npoints: 4',
    long
      ? `links: [{ from: a, to: b, ${link} }, { from: b, to: c, rate: 2Mbps, delay: 1ms }]\nstudy: a-b`
      : `bottleneck: { ${link} }`,
    `flows:\n${group('x')}\n${group('y')}`,
    pick([
      'warmup: 10ms',
      'access: { rate: 5Mbps, delay: 1ms }',
      'compare: { a: { tc: "codel limit 9 target 1ms" } }',
      'sweep: { flows.x.count: [0, 2] }',
    ]),
  ].join('\n');
}

function asJson(text: string): string {
  try {
    return JSON.stringify(parse(text));
  } catch {
    return text;
  }
}

function mangled(text: string): string {
  const tokens = text.split(/([\w.]+)/);
  for (let edits = pick([0, 1, 1, 1, 2, 4]); edits > 0; edits--) {
    tokens[Math.floor(random() * tokens.length)] = pick(pick([VALUES, VALUES, SYNTAX, WORDS, tokens]));
  }
  return tokens.join('');
}

test('a mangled scenario runs with no NaN, or is refused as bad input', { timeout: 0 }, () => {
  const runs = fuzzRuns(1000);
  let accepted = 0;
  for (let run = 0; run < runs; run++) {
    const text = mangled(random() < 0.2 ? asJson(scenario()) : scenario());
    // The search for a slip loads a text hundreds of times, so only some get it.
    const load = () => (run % 20 === 0 ? loadScenario(text) : new Scenario(text));
    if (accepts(text, () => load().runAll({ open }))) accepted++;
  }
  expect(accepted).toBeGreaterThan(runs / 20);
  expect(accepted).toBeLessThan(runs);
});
