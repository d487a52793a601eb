// What users do with the packages once they are installed.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { readJson, type Sandbox } from './sandbox.js';

const tsc = join(root, 'node_modules/.bin/tsc');

const USE_BRD = `
const queue = brd({ limit: 2, lossBounds: [0.1] });
for (const size of [100, 200, 300]) queue.enqueue({ size, class: 1 }, 0);
`;
const PRINT = 'console.log(queue.length, queue.dequeue(1)?.size);';

export const BRD_PROGRAMS = {
  'esm.mjs': `import { brd } from '@aqm/brd';${USE_BRD}${PRINT}`,
  'commonjs.cjs': `const { brd } = require('@aqm/brd');${USE_BRD}${PRINT}`,
  ...Object.fromEntries(
    ['typed.mts', 'typed.cts'].map((file) => [
      file,
      `import { brd } from '@aqm/brd';${USE_BRD}${PRINT}
      // @ts-expect-error A packet has a size.
      export const misuse = () => queue.enqueue({}, 0);`,
    ]),
  ),
};

export async function tryBrd(sandbox: Sandbox, folder: string): Promise<void> {
  const installed = Object.keys(readJson(folder, 'package-lock.json').packages);
  expect(installed).toEqual(['', 'node_modules/@aqm/brd', 'node_modules/@aqm/core']);
  await sandbox.run(folder, [tsc, '--strict', '--module', 'node16', 'typed.mts', 'typed.cts']);
  for (const program of ['esm.mjs', 'commonjs.cjs', 'typed.mjs', 'typed.cjs']) {
    expect(await sandbox.run(folder, ['node', program]), program).toBe('2 100\n');
  }
}

/** It is built outside the checkout, so it has the types of aqm's packages and no others. */
const SWEEP = `import { runStudy, type Progress } from '@aqm/study';

async function main(out: string): Promise<void> {
  let last: Progress | undefined;
  const onProgress = (progress: Progress) => (last = progress);
  const { runs } = await runStudy('sweep.yaml', { jobs: 2, out, plugins: ['threads.mjs'], onProgress });
  console.log(JSON.stringify([last?.finished, runs.map((run) => run.queues.bottleneck.utilization?.toFixed(1))]));
}
// @ts-expect-error The number of jobs is a number.
export const misuse = () => runStudy('sweep.yaml', { jobs: '2' });
`;

export const SWEEP_FILES = {
  'sweep.mts': `${SWEEP}void main('mjs');`,
  'sweep.cts': `${SWEEP}void main('cjs');`,
  'sweep.yaml': `duration: 10s
seeds: 2
bottleneck: { rate: 1Mbps, delay: 5ms, queue: { type: droptail, limit: 20p } }
flows: [{ name: load, type: cbr, rate: 1Mbps, packetSize: 500B }]
sweep: { flows.load.rate: [300kbps, 2Mbps] }`,
  // Each thread that loads the scenario leaves its number.
  'threads.mjs': `import { appendFileSync } from 'node:fs';
    import { threadId } from 'node:worker_threads';
    appendFileSync('threads', String(threadId));
    export default [];`,
};

export async function tryStudy(sandbox: Sandbox, folder: string): Promise<void> {
  const installed = Object.keys(readJson(folder, 'package-lock.json').packages);
  expect(installed.filter((path) => /redis|bullmq|@aqm\/cli/.test(path))).toEqual([]);
  await sandbox.run(folder, [tsc, '--strict', '--module', 'node16', 'sweep.mts', 'sweep.cts']);
  for (const format of ['mjs', 'cjs']) {
    rmSync(join(folder, format), { recursive: true, force: true });
    writeFileSync(join(folder, 'threads'), '');
    expect(JSON.parse(await sandbox.run(folder, ['node', `sweep.${format}`]))).toEqual([
      4,
      ['0.3', '0.3', '1.0', '1.0'],
    ]);
    expect([...readFileSync(join(folder, 'threads'), 'utf8')].sort()).toEqual(['0', '1', '2']);
    expect(readFileSync(join(folder, format, 'report.html'), 'utf8')).toContain('<svg');
  }
}

/** What a new user does first, in an empty folder. */
export async function tryCommandLine(sandbox: Sandbox, aqm: string, env: Record<string, string> = {}): Promise<void> {
  const folder = mkdtempSync(join(sandbox.path, 'study-'));
  await sandbox.run(folder, [aqm, 'init'], env);
  await sandbox.run(folder, [aqm, 'run', 'calls-beside-downloads.yaml', '--jobs', '2', '--out', 'results'], env);
  const { runs } = readJson(folder, 'results/results.json');
  expect(runs.length).toBeGreaterThan(2);
  for (const run of runs) expect(run.queues.bottleneck.utilization).toBeGreaterThan(0.8);
  expect(readFileSync(join(folder, 'results/report.html'), 'utf8')).toContain('<svg');
  await sandbox.run(folder, [aqm, 'play', 'calls-beside-downloads.yaml', '--out', 'site'], env);
  const page = readFileSync(join(folder, 'site/index.html'), 'utf8');
  expect(page).toMatch(/<script id="opening"[^>]*>\{"name":"calls-beside-downloads.yaml"/);
  expect(page).toMatch(/<script id="worker"[^>]*>[^]{100000}/);
}
