import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadScenario } from '@aqm/scenario';
import { loadControls, loadFlows, loadPlugins } from '@aqm/study';
import { describe, expect, test } from 'vitest';
import { aqm, root, scratch } from './support/cli.js';

// What the first release accepted and wrote, less its page and most charts. Never edit or regenerate any of it.
// apps/release/test/promise.test.ts holds the other promise, to programs, with the declarations in `types`.
const FIXTURES = join(root, 'test/fixtures');
const RELEASED = join(FIXTURES, 'released');

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const released = JSON.parse(read(RELEASED, 'saved/results.json'));

function copy(): string {
  const cwd = scratch();
  cpSync(RELEASED, cwd, { recursive: true });
  return cwd;
}

async function printed(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await aqm([...args, '--json'], { cwd });
  expect(status, stderr).toBe(0);
  return { results: JSON.parse(stdout), stderr };
}

function expectWholeReport(out: string, release: string = RELEASED): void {
  expect(read(out, 'results.csv').split('\n')).toEqual(
    expect.arrayContaining(read(release, 'saved/results.csv').split('\n')),
  );
  expect(readdirSync(out)).toEqual(
    expect.arrayContaining(
      JSON.parse(read(release, 'saved/runs/shown.json')).files.filter((name) => name !== 'results.json'),
    ),
  );
  expect(read(out, 'report.html')).not.toMatch(/>[^<>]*\b(NaN|undefined)\b[^<>]*<\/(td|text|p)>/);
}

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith('released')))('of fixtures/%s', (name) => {
  const release = join(FIXTURES, name);

  test('a result is drawn whole', async () => {
    const out = scratch();
    const { status, stderr } = await aqm(['report', join(release, 'saved/results.json'), '--out', out]);
    expect(status, stderr).toBe(0);
    expectWholeReport(out, release);
  });

  test('the examples that aqm init handed out still load, with their plug-ins', async () => {
    const files = readdirSync(join(release, 'examples')).map((file) => join(release, 'examples', file));
    const scenarios = files.filter((file) => file.endsWith('.yaml'));
    const code = files.filter((file) => !scenarios.includes(file));
    const own = { plugins: await loadPlugins(code), controls: await loadControls(code), flows: await loadFlows(code) };
    expect(scenarios.length).toBeGreaterThan(5);
    for (const file of scenarios) expect(loadScenario(read(file), { file, ...own }).runCount).toBeGreaterThan(0);
  });
});

describe('of the first release', () => {
  test('a scenario with every type of queue and flow runs', async () => {
    const { results } = await printed(RELEASED, 'run', 'every-type.yaml', '--jobs', '1');
    expect(results.runs).toHaveLength(22);
    for (const { name, groups, queues } of results.runs) {
      expect(Object.keys(groups), name).toHaveLength(14);
      expect(queues.core.utilization, name).toBeGreaterThan(0.8);
    }
  });

  test('a saved folder merges to its results, into another folder that then merges alone', async () => {
    const cwd = copy();
    expect((await printed(cwd, 'merge', 'saved', '--out', 'new')).results).toMatchObject(released);
    expectWholeReport(join(cwd, 'new'));
    const { study } = JSON.parse(read(cwd, 'new/runs/latest.json'));
    expect((await printed(cwd, 'merge', `new/runs/${study}`)).results).toMatchObject(released);
  });

  test('saved runs are not mixed with new ones, and all stay', async () => {
    const cwd = copy();
    const { results, stderr } = await printed(cwd, 'run', 'study.yaml', '--jobs', '1', '--out', 'saved');
    expect(stderr).toMatch(/saved holds runs made with another (build|version) of aqm\./);
    expect(stderr).not.toContain('already saved');
    // The same seeds give the same arrivals.
    const arrivals = ({ runs }) =>
      runs.map(({ name, seed, params, queues }) => [name, seed, params, queues.bottleneck.arrivals]);
    expect(arrivals(results)).toEqual(arrivals(released));

    const { study } = JSON.parse(read(RELEASED, 'saved/runs/latest.json'));
    expect(read(cwd, 'saved/runs', study, 'report/results.json')).toBe(read(RELEASED, 'saved/results.json'));
    expect((await printed(cwd, 'merge', `saved/runs/${study}`)).results).toMatchObject(released);
    const [earlier] = readdirSync(join(RELEASED, 'saved/runs')).filter((name) => name !== study && !name.includes('.'));
    expect((await printed(cwd, 'merge', `saved/runs/${earlier}`)).results.runs.map(({ seed }) => seed)).toEqual([
      7, 8, 7, 8, 7, 8, 7, 8,
    ]);
  });
});

describe.each(['released-2', 'released-3'])('of the later release in fixtures/%s', (name) => {
  const folder = join(FIXTURES, name);
  const stored = JSON.parse(read(folder, 'saved/results.json'));

  test('a saved folder merges to its results, warnings and all, and stays when the study is run again', async () => {
    const cwd = scratch();
    cpSync(folder, cwd, { recursive: true });
    expect(stored.runs[0].warnings).toContainEqual(expect.stringContaining('The class of load has no effect'));
    expect((await printed(cwd, 'merge', 'saved', '--out', 'new')).results).toEqual(stored);
    expect(read(cwd, 'new/results.csv')).toBe(read(folder, 'saved/results.csv'));
    const { study } = JSON.parse(read(folder, 'saved/runs/latest.json'));
    await printed(cwd, 'run', 'study.yaml', '--jobs', '1', '--out', 'saved');
    expect((await printed(cwd, 'merge', `saved/runs/${study}`)).results).toEqual(stored);
  });
});
