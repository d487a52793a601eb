import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { aqm, root, scratch } from '../../../test/support/cli.js';

const first = 'calls-beside-downloads.yaml';

test('init copies the first example, and may be repeated', async () => {
  const cwd = scratch();
  expect(await aqm(['init'], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining(`run ${first}`) });
  expect(await aqm(['init', first], { cwd })).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Already/) });
  expect(readdirSync(cwd)).toEqual([first]);
  expect(readFileSync(join(cwd, first))).toEqual(readFileSync(join(root, 'examples', first)));
});

test('every listed example comes with the files that it names', async () => {
  const { stdout } = await aqm(['init', '--list'], { cwd: scratch() });
  expect(stdout).toMatch(/^calls-beside-downloads +Eight calls share a link with sixteen downloads\.$/m);
  for (const name of stdout.match(/^\S+/gm)) {
    const cwd = scratch();
    expect((await aqm(['init', name], { cwd })).status).toBe(0);
    const named = readFileSync(join(cwd, `${name}.yaml`), 'utf8').matchAll(
      /(?:\bfile:|\btrace:|--plugin) (?:\.\/|examples\/)*([\w/-]+\.[\w.]*\w)/g,
    );
    for (const [, file] of named) expect(readdirSync(cwd, { recursive: true })).toContain(file);
  }
});

test('init overwrites nothing and writes through no link', async () => {
  const cwd = scratch({ [first]: 'mine' });
  symlinkSync('elsewhere', join(cwd, 'load-sweep.yaml'));
  for (const name of [first, 'load-sweep']) {
    expect(await aqm(['init', name], { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(/already/) });
  }
  expect(readFileSync(join(cwd, first), 'utf8')).toBe('mine');
  expect(readdirSync(cwd)).toHaveLength(2);
});

test('an unknown example is answered with the list', async () => {
  const { status, stderr } = await aqm(['init', 'nothing'], { cwd: scratch() });
  expect(status).toBe(2);
  expect(stderr).toMatch(/no example "nothing"[^]*load-sweep/);
});
