import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkConformance } from '@aqm/conformance';
import * as core from '@aqm/core';
import { expect, test } from 'vitest';
import deadline from '../../../examples/deadline.mjs';
import { aqm, root, scratch } from '../../../test/support/cli.js';

const scenario = (queue: string, more = '') => `duration: 10s
warmup: 2s
bottleneck: { rate: 1Mbps, delay: 10ms, queue: ${queue} }
flows: [{ name: load, type: poisson, rate: 2Mbps, packetSize: 1000B }]
${more}`;

const example = ['--plugin', join(root, 'examples/deadline.mjs')];

test('the worked example conforms', () => {
  checkConformance((options) => deadline.create(options, core));
});

test('a plug-in gives the same runs on one thread and on two, and with no deadline those of drop-tail', async () => {
  const compare = `seeds: 2
compare:
  fifo: { type: droptail, limit: 50p }
  patient: { type: deadline, limit: 50p, maxWait: 1h }
  strict: { type: deadline, limit: 50p, maxWait: 30ms }`;
  const cwd = scratch({ 's.yaml': scenario('{ type: droptail, limit: 50p }', compare) });
  const runsOn = async (jobs: string) =>
    JSON.parse((await aqm(['run', 's.yaml', '--json', '--jobs', jobs, ...example], { cwd })).stdout).runs;
  const runs = await runsOn('1');
  const [fifo, , patient, , strict] = runs;
  expect(await runsOn('2')).toEqual(runs);
  expect(patient.groups).toEqual(fifo.groups);
  expect(strict.queues.bottleneck.delay.max).toBeGreaterThan(0.029);
  expect(strict.queues.bottleneck.delay.max).toBeLessThanOrEqual(0.03);
});

test("a plug-in's options are checked like any others", async () => {
  const cwd = scratch({ 's.yaml': scenario('{ type: deadline, limit: 50p, maxWait: 30 }') });
  const { status, stderr } = await aqm(['run', 's.yaml', ...example], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/s\.yaml:3:\d+: bottleneck\.queue\.maxWait: 30 needs a unit/);
});

test.for([
  ['is missing', undefined, /mine\.mjs.*no such file/i],
  ['has bad syntax', 'export default {', /mine\.mjs: the plug-in does not load: SyntaxError/],
  ['throws as it loads', 'throw new Error("oops")', /does not load: Error: oops/],
  ['has no default export', 'export const type = "mine"', /needs a default export/],
  ['has no create', 'export default { type: "mine" }', /a type and a create function/],
  ['takes a built-in name', 'export default { type: "RED", create() {} }', /has that type already/],
  ['misspells a kind', 'export default { type: "mine", options: { a: "tme" }, create() {} }', /Did you mean "time"/],
  ['creates no queue', 'export default { type: "mine", create() {} }', /enqueue and dequeue/],
] as const)('a plug-in that %s is refused without a stack trace', async ([, code, message]) => {
  const cwd = scratch({ 's.yaml': scenario('{ type: mine, limit: 5p }'), ...(code && { 'mine.mjs': code }) });
  const outcome = await aqm(['run', 's.yaml', '--plugin', 'mine.mjs'], { cwd });
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});

test.for([
  ['throws', 'enqueue() { throw new Error("oops"); }', /oops[^]*mine\.mjs:1/],
  ['loses packets in silence', 'enqueue: () => true', /without calling onDrop/],
] as const)('a queue that %s fails the run, and prints no result', async ([, enqueue, message]) => {
  const code = `export default { type: 'mine', create: () => ({ ${enqueue}, dequeue() {} }) };`;
  const cwd = scratch({ 's.yaml': scenario('{ type: mine, limit: 5p }'), 'mine.mjs': code });
  const outcome = await aqm(['run', 's.yaml', '--plugin', 'mine.mjs'], { cwd });
  expect(outcome).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('a scenario alone never runs code', async () => {
  const fifo = '{ type: droptail, limit: 5p }';
  const scenarios = {
    'type.yaml': scenario('{ type: mine, limit: 5p }'),
    'path.yaml': scenario('{ type: ./mine.mjs, limit: 5p }'),
    'key.yaml': scenario(fifo, 'plugin: ./mine.mjs'),
    'trace.yaml': scenario(fifo).replace(/flows:.*/, 'flows: [{ type: trace, file: mine.mjs }]'),
    'tag.yaml': scenario(`!!js/function "import('./mine.mjs')"`),
  };
  const cwd = scratch({
    ...scenarios,
    'mine.mjs': `import { writeFileSync } from 'node:fs';\nwriteFileSync('ran', '');\nexport default [];`,
  });
  for (const file of Object.keys(scenarios)) expect((await aqm(['run', file], { cwd })).status, file).toBe(2);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
  await aqm(['run', 'type.yaml', '--plugin', 'mine.mjs'], { cwd });
  expect(existsSync(join(cwd, 'ran'))).toBe(true);
});
