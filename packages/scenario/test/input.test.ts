import { catalog, jsonSchema, loadScenario } from '@aqm/scenario';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { runAll, runOne } from './support.js';

const clean = `duration: 2s
bottleneck:
  rate: 1.5Mbps
  delay: 20ms
  queue: { type: red, limit: 100p, minTh: 5p, maxTh: 15p, maxP: 0.1 }
flows:
  - { name: ftp, type: tcp, variant: newreno, count: 2, packetSize: 1040B }
  - { name: web, type: onoff, rate: 64kbps, packetSize: 200B, on: { dist: pareto, mean: 1s, shape: 1.5 }, off: 1s }
`;

function errorOf(text) {
  try {
    runAll(text, { file: 's.yaml' });
  } catch (error) {
    expect(error.name, error.stack).toBe('InputError');
    return error.message;
  }
  throw new Error('The scenario was accepted');
}

test.each([
  ['1.5Mbps', '1.5 Mbit/s'],
  ['1.5Mbps', '1500 KBPS'],
  ['1.5Mbps', '1,5 Mb/s'],
  ['1.5Mbps', '1.5e6bps'],
  ['20ms', '20000 µs'],
  ['20ms', '0.02 s'],
  ['1040B', '1.04 kB'],
  ['1040B', '1040 bytes'],
  ['100p', '100 packets'],
  ['0.1', '10%'],
  ['type: red', 'type: RED'],
  ['newreno', 'New-Reno'],
  ['type: onoff', 'type: On_Off'],
  ['count: 2', 'count: "2"'],
  ['{ name: ftp,', '{ <<: { name: ftp },'],
  ['  delay: ', '\u00a0\u00a0delay:\u00a0'],
  ['mean: 1s, shape: 1.5 }, off: 1s', 'mean: &second 1s, shape: 1.5 }, off: *second'],
  ['duration', '# A title\n---\n\nversion: 1\nduration'],
])('%s may be written %s', (usual, variant) => {
  expect(runOne(clean.replace(usual, variant))).toEqual(runOne(clean));
});

test('JSON gives the same result as YAML', () => {
  expect(runOne(JSON.stringify(parse(clean), null, '\t'))).toEqual(runOne(clean));
});

test.each([
  ['minTh', 'minth', 's.yaml:5:36: bottleneck.queue.minth: unknown key. Did you mean "minTh"?'],
  ['duration', 'duraton', 's.yaml:1:1: duraton: unknown key. Did you mean "duration"?'],
  ['type: tcp', 'typ: tcp', 's.yaml:7:18: flows[0].typ: unknown key. Did you mean "type"?'],
  ['type: red', 'type: fqcodl', '5:12: bottleneck.queue.type: "fqcodl" is unknown. Did you mean "fq-codel"?'],
  ['20ms', '20', 's.yaml:4:3: bottleneck.delay: 20 needs a unit: us, ms, s, min or h. Did you mean 20ms or 20s?'],
  ['100p', '100', '100 needs a unit: p for packets, or B, kB or MB. Did you mean 100p?'],
  ['20ms', '20Mbps', '"Mbps" is not a unit of time'],
  ['20ms', '-1ms', 'must be a number of at least 0'],
  ['1.5Mbps', '1.5MBps', 'could mean bits or bytes'],
  ['1.5Mbps', '1,500 kbps', 'may mark thousands or decimals'],
  ['1.5Mbps', '.nan', 's.yaml:3:3: bottleneck.rate: must be a number with a unit'],
  ['15p', '2p', 's.yaml:5:47: bottleneck.queue.maxTh: must be'],
  ['15p', '15kB', 'maxTh: is in bytes, but limit is in packets'],
  ['1040B', '40B', 's.yaml:7:57: flows[0].packetSize: must be a number above 40'],
  [', shape: 1.5', '', 'flows[1].on.shape: is required for pareto'],
  ['name: web', 'name: ftp', 's.yaml:8:5: flows[1]: the name "ftp" is used twice'],
  ['count: 2', 'from: a', 'flows[0].from: is only for a scenario with links'],
  ['2s\n', '2s\nwarmup: 2s\n', 's.yaml:2:1: warmup: must be shorter than the duration'],
  ['2s\n', '2s\nduration: 3s\n', 's.yaml:2:1: the key "duration" is written twice'],
  ['2s\n', '2s\nversion: 2\n', '2 is not a format that this aqm reads'],
  ['  delay', '\tdelay', 's.yaml:4:1: a tab cannot indent: start it with 2 spaces'],
  ['2s\n', '2s\nsweep: { flows.fpt.count: [1] }\n', 'there is no "fpt" here. Did you mean "ftp"?'],
  ['2s\n', '2s\nsweep: { flows.ftp.cuont: [1] }\n', 'Did you mean "count"?'],
  [
    '2s\n',
    '2s\nsweep:\n  bottleneck.delay:\n  - 1ms\n  - 5\n',
    's.yaml:5:5: sweep.bottleneck.delay[1]: 5 needs a unit',
  ],
  [/\{ type: red.*/, '{ tc: "codel targt 5ms" }', 's.yaml:5:12: bottleneck.queue.tc:'],
  [/[^]*/, '```yaml\n$&```', 's.yaml:1:1: remove the ``` lines'],
  ['bottleneck:', '// The link\nbottleneck:', 's.yaml:2:1: a comment starts with #'],
  ['bottleneck:', '---\nbottleneck:', 's.yaml:2:1: a file holds one scenario'],
  ['20ms', '*delay', 's.yaml:4:10: "*delay" has no anchor above it'],
  ['{ name: ftp,', '&ftp { <<: *ftp,', 's.yaml:7:16: "*ftp" is inside its own anchor'],
  ['{ name: ftp,', '{ <<: 5,', 's.yaml:7:7: << takes only mappings'],
  ['type: tcp', '[type]: tcp', 's.yaml:7:18: a key must be a word or a number'],
  [/[^]*/, '', 'a scenario is a mapping'],
])('%s written as %s is refused with its place and cause', (usual, wrong, message) => {
  const error = errorOf(clean.replace(usual, wrong));
  expect(error).toContain(message);
  expect(error).not.toContain('\n');
});

describe('sweeps', () => {
  const compare = 'compare:\n  20: &q { type: droptail, limit: 20p }\n  5: *q\n';

  test('runs are ordered by point, then queue as written, then seed', () => {
    const { runs, summary, differences, details } = runAll(
      `${clean}${compare}seeds: 2\nseed: 7\nsweep: { flows.ftp.count: [1, 3] }`,
    );
    expect(runs.map((run) => `${run.groups.ftp.flowCount} ${run.name} ${run.seed}`).join()).toBe(
      '1 20 7,1 20 8,1 5 7,1 5 8,3 20 7,3 20 8,3 5 7,3 5 8',
    );
    expect(summary[2].measures['groups.web.sentBytes'].mean).toBe(
      (runs[4].groups.web.sentBytes + runs[5].groups.web.sentBytes) / 2,
    );
    expect(differences[1].measures['groups.web.sentBytes']).toEqual({ n: 2, mean: 0, low: 0, high: 0 });
    expect(details.map(({ run }) => run)).toEqual([0, 2, 4, 6]);
  });

  test.each([
    ['compare.5.limit: [3p]', [20, 3]],
    ['compare.*.limit: [3p]', [3, 3]],
    ['bottleneck.queue.limit: [3p]', [3, 3]],
    ['"compare.20.limit, compare.5.limit": [[2p, 4p], [6p, 8p]]', [2, 4, 6, 8]],
  ])('%s reaches the queues that it names and no other', (axis, limits) => {
    const { runs } = runAll(`${clean}${compare}sweep: { ${axis} }`);
    expect(runs.map((run) => run.queues.bottleneck.maxQueuePackets)).toEqual(limits);
  });

  test('the files of every point are known before any run', () => {
    const text = `${clean}  - { name: t.1, type: trace, file: a.csv }\nsweep: { flows.t.1.file: [a.csv, b.csv] }`;
    expect(loadScenario(text).files).toEqual(['a.csv', 'b.csv']);
  });
});

test('the JSON Schema accepts a scenario, and refuses an unknown key or a missing unit', { tags: 'slow' }, () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(jsonSchema());
  const texts = [
    clean,
    clean.replace('minTh', 'minth'),
    clean.replace('20ms', '20'),
    clean.replace('duration: 2s', ''),
  ];
  expect(texts.map((text) => validate(parse(text)))).toEqual([true, false, false, false]);
});

test('every option has a description', () => {
  const { disciplines, flows, groupOptions } = catalog();
  const options = [...disciplines, ...flows].flatMap((entry) => entry.options);
  expect([...options, ...groupOptions].filter(({ description }) => description === '')).toEqual([]);
});

test('a key beside a merge wins, and an alias means the latest anchor of its name', () => {
  const flows = `flows:
  - &f { name: a, type: cbr, rate: 80kbps, packetSize: 100B }
  - &f { name: b, type: cbr, rate: 160kbps, packetSize: 100B }
  - { name: c, count: 2, <<: *f }`;
  const { groups } = runOne(clean.replace(/flows:[^]*/, flows));
  expect(groups.c.sentPackets).toBe(2 * groups.b.sentPackets);
});

test("a repair to a link trace or a video trace is among the run's warnings", () => {
  const text = `${clean.replace('rate: 1.5Mbps', 'trace: link')}  - { type: video, file: film }`;
  const files = { link: '1\n3\n2\n4\n', film: Buffer.from('Café\n1 I 0 500\n2 P 40 100\n', 'latin1') };
  expect(runOne(text, { files }).warnings).toEqual(
    expect.arrayContaining([expect.stringMatching(/^link.* order/), expect.stringMatching(/^film.*Windows-1252/)]),
  );
});
