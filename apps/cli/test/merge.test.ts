import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { aqm, scratch } from '../../../test/support/cli.js';
import { contents, expectedResults, printed, RUN, started, studyFolder } from './support/sweeps.js';

const shard = (cwd, part, out, ...flags) =>
  aqm([...RUN, '--jobs', '1', '--shard', part, '--out', out, ...flags], { cwd });

describe('aqm merge', () => {
  test('gives the results of one process from shards that ran at once in one folder', async () => {
    const cwd = studyFolder();
    await Promise.all(['1/3', '2/3', '3/3'].map((part) => shard(cwd, part, 'out')));
    expect(started(cwd)).toBe(6);
    const merged = await aqm(['merge', 'out', '--json'], { cwd });
    expect(printed(merged)).toEqual(expectedResults(cwd));
    expect(contents(cwd)['out/results.json']).toBe(merged.stdout);
  });

  test('keeps the scenario’s figure', async () => {
    const figure = { measures: ['system.goodputBps'] };
    const bottleneck = { rate: '1Mbps', delay: '1ms', queue: { type: 'droptail', limit: '9p' } };
    const cwd = scratch({
      'a.json': JSON.stringify({ duration: '1s', bottleneck, flows: [{ type: 'voice' }], figure }),
    });
    await aqm(['run', 'a.json', '--shard', '1/1', '--out', 'out'], { cwd });
    expect(JSON.parse((await aqm(['merge', 'out', '--json'], { cwd })).stdout).figure).toEqual(figure);
  });

  test('names missing shards, refuses another study’s, and gathers separate folders into one', async () => {
    const cwd = studyFolder();
    await Promise.all([shard(cwd, '1/2', 'a'), shard(cwd, '2/2', 'b'), shard(cwd, '2/2', 'odd', '--seed', '9')]);
    for (const [folders, message] of [
      [['a'], '6 of 12 runs are missing. Finish --shard 2/2 '],
      [['a', 'odd'], 'odd was run with another seed than a'],
      [['a', 'nowhere'], 'nowhere holds no saved runs'],
    ] as const) {
      const { status, stderr } = await aqm(['merge', ...folders, '--out', 'all'], { cwd });
      expect([status, contents(join(cwd, 'all'))]).toEqual([2, {}]);
      expect(stderr).toContain(message);
    }

    expect(printed(await aqm(['merge', 'b', 'a', 'b', '--out', 'all', '--json'], { cwd }))).toEqual(
      expectedResults(cwd),
    );
    for (const folder of ['a', 'b']) rmSync(join(cwd, folder), { recursive: true });
    expect((await shard(cwd, '1/1', 'all')).stderr).toContain('12 of 12 runs already saved');
  });
});

// The fixture stands for folders that users already have. Never edit or regenerate it: add one for each new version.
describe('saved runs in version 1 of the format', () => {
  function fixture() {
    const cwd = scratch();
    cpSync(new URL('fixtures/saved-v1', import.meta.url), join(cwd, 'old'), { recursive: true });
    return cwd;
  }

  test('always open', async () => {
    const cwd = fixture();
    const { scenario, runs, summary, differences } = printed(await aqm(['merge', 'old', '--json'], { cwd }));
    expect(scenario.name).toBe('saved-v1');
    expect(runs.map(({ name, seed }) => `${name} ${seed}`)).toEqual(['short 1', 'short 2', 'long 1', 'long 2']);
    // Under the same steady overload, a buffer of five more packets drops five fewer.
    expect(summary).toHaveLength(2);
    expect(differences[0].measures['queues.bottleneck.drops']).toEqual({ n: 2, mean: -5, low: -5, high: -5 });
    expect(contents(cwd)['old/report.html']).toContain('saved-v1');
  });

  test('are told from those of a later version, which are left alone', async () => {
    const cwd = fixture();
    const path = join(cwd, 'old/runs/latest.json');
    writeFileSync(path, readFileSync(path, 'utf8').replace('"version": 1', '"version": 999'));
    const before = contents(cwd);
    const { status, stderr } = await aqm(['merge', 'old'], { cwd });
    expect([status, contents(cwd)]).toEqual([2, before]);
    expect(stderr).toContain('needs a newer aqm');
  });
});
