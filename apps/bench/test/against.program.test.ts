import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root, scratch } from '../../../test/support/cli.js';
import { bench, fifo } from './support.js';

/** A repository whose tag `v1` has drop-tail as its plug-in, and whose working file has `step` too. */
function project(step: string) {
  const cwd = scratch({ 'mine.mjs': fifo() });
  const git = (line: string) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...line.split(' ')], {
      cwd,
      encoding: 'utf8',
    });
  for (const line of ['init -q', 'add .', 'commit -q --no-gpg-sign -m first', 'tag --no-sign v1']) git(line);
  writeFileSync(join(cwd, 'mine.mjs'), fifo(step));
  return { cwd, state: () => ['status --short', 'diff', 'worktree list', 'reflog'].map(git) };
}

const AGAINST = ['--quick', '--json', '--plugin', 'mine.mjs', '--only', 'mine', '--against', 'v1'];
const worse = (stdout: string) => JSON.parse(stdout).against.changes.filter(({ verdict }) => verdict === 'worse');

test(
  "cost exits 1 for a plug-in that allocates more than a ref's, and leaves the repository as it was",
  { timeout: 600_000 },
  async () => {
    const { cwd, state } = project('this.latest = [now, now, now, now];');
    const before = state();
    const { status, stdout } = await bench(['cost', ...AGAINST], cwd);
    expect(worse(stdout)).toContainEqual(expect.objectContaining({ name: 'mine', measure: 'allocation for a packet' }));
    expect(status).toBe(1);
    expect(state()).toEqual(before);
  },
);

test("the league exits 1 for a plug-in that loses calls' packets which a ref's kept", async () => {
  const { cwd } = project(
    "if (packet.size === 200 && packet.class === 0 && options.random() < 0.5) return this.ledger.drop(packet, 'early');",
  );
  const { status, stdout } = await bench(['league', ...AGAINST, '--jobs', '1'], cwd);
  const [loss] = worse(stdout).filter(({ measure }) => measure === 'calls, calls: loss');
  expect(loss.ours).toBeGreaterThan(45);
  expect(worse(stdout).filter(({ measure }) => /^(flood|classes)/.test(measure))).toEqual([]);
  expect(status).toBe(1);
});

test('another checkout is compared on what it has, and what it lacks is told', async () => {
  const built = (name: string) => JSON.stringify(pathToFileURL(join(root, 'packages', name, 'dist/index.js')));
  const cwd = scratch({
    'old/packages/study/package.json': '{ "name": "@aqm/study", "type": "module" }',
    'old/packages/study/dist/index.js': `export * from ${built('study')};`,
    'old/packages/scenario/package.json': '{ "name": "@aqm/scenario", "type": "module" }',
    'old/packages/scenario/dist/index.js': `import * as today from ${built('scenario')};
      export const catalog = () => ({ disciplines: today.catalog().disciplines.filter(({ type }) => type !== 'sfb') });
      export const loadScenario = (text) => today.loadScenario(text.replace('"policy"', '"novelty"').replace('frame-type', 'new'));`,
  });
  const { status, stdout } = await bench(
    ['league', '--quick', '--json', '--only', 'pie,pie+size,sfb', '--against', 'old', '--jobs', '1'],
    cwd,
  );
  const { lacks, changes, regressions } = JSON.parse(stdout).against;
  expect(lacks).toEqual([
    expect.stringMatching(/^pie\+size: .*novelty/),
    'sfb: no such discipline',
    expect.stringMatching(/^the workload video: /),
  ]);
  expect(changes.length).toBeGreaterThan(15);
  for (const change of changes) expect(change).toMatchObject({ name: 'pie', ours: change.theirs, verdict: 'same' });
  expect([status, regressions]).toEqual([0, 0]);
});
