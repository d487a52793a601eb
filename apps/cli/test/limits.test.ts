import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { aqm, scratch } from '../../../test/support/cli.js';

const SMALL_HEAP = ['--max-old-space-size=256'];
const many = (length: number, item = (index: number): unknown => index) =>
  Array.from({ length }, (_, index) => item(index));

const scenario = ({ flow = 'type: tcp', link = 'rate: 10Mbps', limit = '100p' } = {}) => `duration: 1s
bottleneck: { ${link}, delay: 1ms, queue: { type: droptail, limit: ${limit} } }
flows: [{ ${flow} }]
`;

/** Each line holds the one before it nine times. */
const tower = (line: (below: string) => string) =>
  `a0: &a0 {}\n${many(30, (level) => `a${level + 1}: &a${level + 1} ${line(`*a${level}, `.repeat(9))}\n`).join('')}`;

async function expectRefusal(args: string[], cwd: string, limit: string) {
  const { status, stdout, stderr } = await aqm(args, { cwd, nodeArgs: SMALL_HEAP });
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^aqm: .*\n$/);
  expect(stderr).toContain(limit);
}

test.for([
  ['size', () => scenario() + '#'.repeat(1e6), 'limit of 1,000,000 bytes'],
  ['size after gunzip', () => gzipSync(' '.repeat(2e7)), 'limit of 1,000,000 bytes'],
  ['tokens', () => many(90_000, (key) => `k${key}: 1`).join('\n'), 'limit of 150000 YAML tokens'],
  ['nesting', () => '['.repeat(400_000), 'limit of 64 levels of nesting'],
  ['nesting by indentation', () => '- '.repeat(400_000), 'limit of 64 levels of nesting'],
  ['aliases', () => `a: &a 1\nb: [${'*a,'.repeat(5001)}]`, 'limit of 5000 YAML aliases'],
  ['expansion of aliases', () => tower((below) => `[${below}]`), 'aliases expand past the limit of 150000'],
  ['expansion of merges', () => tower((below) => `{ <<: [${below}] }`), 'aliases expand past the limit of 150000'],
  ['flows', () => scenario({ flow: 'type: tcp, count: 100001' }), 'limit of 100000 flows'],
  ['groups', () => scenario({ flow: many(2001, () => 'type: tcp').join('}, {') }), 'limit of 2000'],
  ['seeds', () => `${scenario()}seeds: 100001`, 'limit of 100000 runs'],
  ['sweep points', () => `${scenario()}sweep: { flows.tcp.count: [${many(400)}] }\nseeds: 400`, 'limit of 100000 runs'],
  ['duration', () => scenario().replace('1s', '3000h'), 'limit of 10000000 s'],
  [
    'packets held',
    () => scenario({ flow: 'type: cbr, rate: 100Gbps, packetSize: 100B', limit: '1e9p' }),
    'limit of 600000 packets',
  ],
] as const)('a scenario past the limit on %s exits 2 in a small heap', async ([, content, limit]) => {
  await expectRefusal(['run', 's.yaml'], scratch({ 's.yaml': content() }), limit);
});

test.for([
  ['a link trace', ['run', 'link.yaml'], 64e6, 'limit of 64,000,000 bytes'],
  ['a video trace', ['run', 'video.yaml'], 64e6, 'limit of 64,000,000 bytes'],
  ['a results file', ['report', 'large'], 500e6, 'limit of 500,000,000 bytes'],
] as const)('%s past the limit on its size exits 2 in a small heap', async ([, args, bytes, limit]) => {
  const cwd = scratch({
    'link.yaml': scenario({ link: 'trace: large' }),
    'video.yaml': scenario({ flow: 'type: video, file: large' }),
    large: '',
  });
  truncateSync(join(cwd, 'large'), bytes + 1);
  await expectRefusal([...args], cwd, limit);
});

test('a model past the limit on its states exits 2 in a small heap', async () => {
  await expectRefusal(['model', '--connections', '12'], scratch(), 'limit');
});

test('a scenario with a fault at every token is refused in a small heap', async () => {
  await expectRefusal(['run', 's.yaml'], scratch({ 's.yaml': `[${','.repeat(149_000)}]` }), 's.yaml:1:');
});
