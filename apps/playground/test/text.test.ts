import { seededRandom } from '@aqm/core';
import { jsonSchema, loadScenario } from '@aqm/scenario';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { starters } from '../build/starters.js';
import { movables } from '../build/sliders.js';
import { completionsAt } from '../src/editor/complete.js';
import { indentAfter } from '../src/editor/indent.js';
import { hashOf, readHash } from '../src/link.js';
import { isTc, scenarioFor, withTc, withTrace } from '../src/rewrite.js';
import { settingsOf } from '../src/sliders/settings.js';
import { stopsFor } from '../src/sliders/stops.js';
import { problemsOf } from '../src/status.js';
import { NODE_MATH } from '../src/worker/node-math.js';
import { outline } from '../src/worker/outline.js';
import { reach } from '../src/worker/reach.js';

const FLOWS = 'flows:\n  - { name: bulk, type: tcp, count: 2, start: [0s, 1s] } # two\n';
const ALONE = `duration: 5s\nbottleneck: { rate: 2Mbps, delay: 10ms, queue: { type: codel, limit: 50p } }\n${FLOWS}`;
const COMPARED = `duration: 5s\nbottleneck: {rate: 2Mbps, delay: 10ms}\n${FLOWS}compare:\n  a: { tc: 'pfifo limit 30' }\n`;

describe('starters', async () => {
  const all = await starters();
  const sourceOf = (starter) => ({
    ...starter,
    files: new Map(Object.keys(starter.files).map((name) => [name, new Blob()])),
  });

  test('begin with the example of aqm init, and have the five papers', () => {
    expect(all[0].id).toBe('calls-beside-downloads');
    expect(all.filter(({ group }) => group === 'Papers')).toHaveLength(5);
  });

  test.each(all)('$id loads with its own files, and each of its sliders changes a run', (starter) => {
    const { runCount } = outline(sourceOf(starter));
    const settings = settingsOf(starter.text, movables());
    expect(settings.length).toBeGreaterThan(1);
    if (starter.examplePlugin) return;
    const runsOf = (text: string) => {
      const scenario = loadScenario(text);
      return Array.from({ length: runCount }, (_, index) => scenario.identity(index).settings).join();
    };
    const before = runsOf(starter.text);
    for (const { label, places, ...setting } of settings) {
      const stops = stopsFor(setting);
      const next = stops[stops.indexOf(setting.value) + 1] ?? stops.at(-2);
      const edited = places.reduceRight(
        (text, { from, to }) => text.slice(0, from) + next + text.slice(to),
        starter.text,
      );
      expect(runsOf(edited) === before, label).toBe(false);
    }
  });
});

describe('sliders', () => {
  const listed = (text: string) =>
    settingsOf(text, movables())?.map(({ label, value, unit }) => `${label}=${value}${unit}`);

  test('read YAML, JSON and tc lines, and leave out what is swept', () => {
    expect(listed(ALONE)).toEqual(['rate=2Mbps', 'delay=10ms', 'bulk=2', 'limit=50p']);
    expect(listed(JSON.stringify(parse(COMPARED)))).toEqual(['rate=2Mbps', 'delay=10ms', 'bulk=2', 'a limit=30']);
    const sweep = 'sweep: { "flows.*.count, bottleneck.queue": [] }';
    expect(listed(ALONE + sweep)).toEqual(['rate=2Mbps', 'delay=10ms']);
    expect(listed(`${COMPARED}  b: { type: red, <<: &all { limit: 50p } }`).at(-1)).toBe('b and others limit=50p');
    expect(listed('flows: [')).toBeUndefined();
  });

  test.each([
    ['minTh: 5p, maxTh: 15p', 'minTh', 1, 15],
    ['minTh: 5p, maxTh: 15p', 'maxTh', 5, 150],
    ['minTh: &step 20p, maxTh: *step', 'minTh = maxTh', 2, 200],
    ['minTh: &low 5p, maxTh: 15p } }\nsweep: { bottleneck.queue.limit: [*low] }\n#', 'minTh', 1, 15],
    ['minTh: 5p } }\nsweep: { bottleneck.queue.maxTh: [40p, 10p] }\n#', 'minTh', 1, 10],
  ])('with %j, %s goes from %i to %i', (options, label, ...ends) => {
    const text = ALONE.replace('codel, limit: 50p', `red, limit: 50p, ${options}`);
    const setting = settingsOf(text, movables()).find((each) => each.label === label);
    const found = reach({ source: { name: 'a', text, files: new Map() }, ...setting, stops: stopsFor(setting) });
    expect(found.map(({ value }) => value)).toEqual(ends);
  });

  test('offer only values that the setting takes', () => {
    expect(stopsFor({ key: 'count', value: 1, unit: '' })).toEqual([1, 2, 3, 4, 5, 6, 8, 10]);
    const losses = stopsFor({ key: 'loss', value: 0.33, unit: '', isShare: true });
    expect([losses[0], losses.includes(0.33), losses.at(-1)]).toEqual([0, true, 1]);
  });
});

describe('completion', () => {
  const schema = jsonSchema();
  const offered = (text: string) => {
    const [, before, word] = /^([^]*?)([\w.*-]*)\|/.exec(text);
    const range = { from: before.length, to: before.length + word.length };
    return completionsAt(schema, text.replace('|', ''), range).map(({ label }) => label);
  };

  test.each([
    ['duration: 5s\nwa|\nseeds: 2', 'warmup', 'duration'],
    ['bottleneck:\n  rate: 1Mbps\n  |\nflows: []', 'delay', 'flows'],
    ['compare:\n  a: { type: red, mi| }', 'minTh', 'target'],
    ['compare:\n  a: { |, type: codel }', 'target', 'minTh'],
    ['compare:\n  a: { type: htb, classes: [{ name: b, queue: { type: red, mi| } }] }', 'minTh', 'ceil'],
    ['compare:\n  a: { | }', 'tc', 'minTh'],
    ['compare:\n  a: { type: fq| }', 'fq-codel', 'tcp'],
    ['flows:\n  - type: tcp\n    variant: |', 'cubic', 'red'],
    ['flows:\n  - |', 'type', 'variant'],
    ['flows: [{ type: trace, fi|', 'filter', 'variant'],
    ['ignoreWarnings:\n  - |', 'few-losses', 'type'],
    [`${ALONE}sweep:\n  flows.b|`, 'flows.bulk.variant', 'flows.bulk.rate'],
    [`${ALONE}sweep: { | }`, 'bottleneck.queue.target', 'seeds'],
    [`${ALONE}sweep:\n  bottleneck.rate, |`, 'flows.*.count', 'flows'],
    [`${ALONE}sweep:\n  duration: [1s]\n  |`, 'warmup', 'duration'],
    [`${ALONE}sweep:\n  flows.bulk.variant: [reno, |]`, 'cubic', 'red'],
    [`${ALONE}sweep:\n  flows.*.ecn:\n    - |`, 'true', 'cubic'],
    [`${ALONE}sweep:\n  bottleneck.queue.target: [|]`, '5ms', '50p'],
    [`${ALONE}sweep:\n  bottleneck.queue: [{ type: red, | }]`, 'minTh', 'target'],
    [`${ALONE}sweep:\n  flows.bulk.variant, bottleneck.rate: [[reno, |]]`, '2Mbps', 'cubic'],
  ])('in %j offers %s and not %s', (text, wanted, unwanted) => {
    expect(offered(text)).toContain(wanted);
    expect(offered(text)).not.toContain(unwanted);
  });

  test('offers only paths that a sweep can follow', () => {
    const text = `${COMPARED}  b: { type: tbf, rate: 1Mbps, burst: 3kB, queue: { type: pie, limit: 9p } }\nsweep:\n  `;
    const paths = offered(`${text}|`);
    expect(paths).toContain('compare.b.queue.target');
    // Each path is followed before the values are counted.
    const withAll = `${text}? ${paths.join(', ')}\n  : [[]]`;
    expect(() => loadScenario(withAll)).toThrow(`must be a list of ${paths.length} values`);
  });
});

test.each([
  ['flows:|', 2],
  ['  red: # why|', 4],
  ['  rate: 1Mbps|', 2],
  ['  - name: web|', 4],
  ['  - queue:|', 6],
  ['  - { name: web, type: tcp }|', 2],
  ['  a: { type: red,| limit: 9p }', 4],
  ['    tc: >-|', 6],
  ['  - 5ms|', 2],
  ['|  rate: 1Mbps', 2],
])('Enter at %j indents by %i', (line, indent) => {
  expect(indentAfter(...(line.split('|') as [string, string]))).toBe(indent);
});

describe('pastes and traces', () => {
  const SCRIPT =
    "# it's mine\r\ntc qdisc add dev eth0 root handle 1: tbf rate 1mbit burst 5k latency 50ms\r\ntc qdisc add dev eth0 parent 1:1 pie\r\n";
  const names = (text: string) =>
    loadScenario(text)
      .firstRuns()
      .map(({ name }) => name);

  test('a paste for tc is told from a scenario', () => {
    expect([SCRIPT, 'qdisc fq_codel 0: root', 'sudo tc -s qdisc show'].map(isTc)).toEqual([true, true, true]);
    expect(["a: { tc: 'tc qdisc add dev x root pie' }", 'limit: 20p'].map(isTc)).toEqual([false, false]);
  });

  test('a paste joins the comparison, and leaves the other lines as they were', () => {
    expect(withTc(COMPARED, { tc: 'cake\n' })).toBe(`${COMPARED}  pasted: { tc: 'cake' }\n`);
    expect(names(withTc(withTc(ALONE, { tc: 'cake' }), { tc: SCRIPT }))).toEqual(['before', 'pasted', 'pasted-2']);
    expect(loadScenario(withTc(ALONE, { tc: 'cake' })).warnings).toEqual([]);
    expect(names(withTc(JSON.stringify(parse(COMPARED)), { tc: SCRIPT }))).toEqual(['a', 'pasted']);
  });

  test('a trace gets a scenario, and the next of its kind takes its place', () => {
    const packets = { kind: 'packets', seconds: 9.5, rate: 8.04e6 } as const;
    expect(withTrace(COMPARED, 'a.pcap', packets)).toBeUndefined();
    const first = scenarioFor('a: b.pcap', packets, withTc(COMPARED, { tc: SCRIPT }));
    expect(names(first)).toEqual(['pfifo', 'fq_codel', 'pasted']);
    expect(parse(first)).toMatchObject({ duration: '11s', bottleneck: { rate: '8Mbps' } });
    const second = parse(withTrace(first, 'c.csv', { kind: 'packets', seconds: 20, rate: 1 }));
    expect(second).toMatchObject({ duration: '21s', bottleneck: { rate: '8Mbps' }, flows: [{ file: 'c.csv' }] });
    expect(loadScenario(scenarioFor('lte.down', { kind: 'link', seconds: 5 }, '[')).files).toEqual(['lte.down']);
  });

  test('one dropped file does not stand in for two', () => {
    const text = ALONE + '  - { type: trace, file: a/x.pcap }\n  - { name: b, type: trace, file: b/x.pcap }';
    expect(() => outline({ name: 'a', text, files: new Map([['x.pcap', new Blob()]]) })).toThrow(
      'cannot tell a/x.pcap',
    );
  });
});

describe('links', () => {
  test('keep any text, name only a YAML file, and have a limit', async () => {
    const text = 'name: Köhler α 🙂\n';
    expect(await readHash(await hashOf({ name: '../run.exe', text }))).toEqual({ name: '..-run.yaml', text });
    await expect(readHash(await hashOf({ name: 'a', text: ' '.repeat(1_000_001) }))).rejects.toThrow('past the limit');
  });

  test.each([
    ['seeds: 1', false],
    ['seeds: 101', true],
    ['sweep: { duration: [1s, 100h] }', true],
    ['sweep: { flows.bulk.count: [1, 5000] }', true],
    ['sweep: { bottleneck.rate: [1Mbps, 1000Gbps] }', true],
  ])('with %s are large: %s', (line, isLarge) => {
    expect(outline({ name: 'a', text: ALONE + line, files: new Map() }).isLarge).toBe(isLarge);
  });
});

test('problems get their places from the message', () => {
  expect(problemsOf('a:b.yaml:3:5: flows: is required\na:b.yaml: is empty\nx.csv:2:1: bad', 'a:b.yaml')).toEqual([
    { line: 3, column: 5, message: 'flows: is required' },
    { message: 'is empty' },
    { message: 'x.csv:2:1: bad' },
  ]);
});

test.each([
  ['type: codel', 'type: mine'],
  ['type: codel', 'type: codle'],
  ['type: tcp', 'type: mine'],
  ['type: tcp', 'type: tcp, variant: mine'],
  ['type: tcp', 'type: tcp, variant: vegas'],
])('a problem with %s as %s advises no flag', (usual, wrong) => {
  let error = '';
  try {
    loadScenario(ALONE.replace(usual, wrong));
  } catch ({ message }) {
    error = message;
  }
  expect(error).toContain('--plugin');
  expect(problemsOf(error, 'scenario')[0].message).toMatch(/is unknown\. (?!.*--).*[.?]$/);
});

const EXACT = Object.entries(NODE_MATH).filter(([name]) => name !== 'sin' && name !== 'cos');

test.each(EXACT)("the workers' %s is Node's to the last bit", (name, own) => {
  const random = seededRandom(1);
  const values = Array.from({ length: 20_000 }, () => (random() - 0.5) * 10 ** (8 * random() - 6));
  expect(values.filter((value) => !Object.is(own(value), Math[name](value)))).toEqual([]);
});

test("with the workers' functions, intervals over up to 50 seeds are Node's", async () => {
  const intervals = async () => {
    vi.resetModules();
    const { estimate } = await import('@aqm/metrics');
    return Array.from({ length: 49 }, (_, index) => estimate(Array.from({ length: index + 2 }, (_, seed) => seed)));
  };
  const own = await intervals();
  const spies = ['sin', 'cos', 'tan'].map((name) => vi.spyOn(Math, name).mockImplementation(NODE_MATH[name]));
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  expect(await intervals()).toEqual(own);
});
