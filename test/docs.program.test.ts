import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { loadScenario } from '@aqm/scenario';
import { expect, test } from 'vitest';
import blue from '../examples/blue.js';
import { aqm, root, scratch } from './support/cli.js';
import { FENCED, pages, read } from './support/pages.js';

function blocks(language: string): [place: string, code: string][] {
  return pages.flatMap((page) => {
    const text = read(page);
    return [...text.matchAll(FENCED)]
      .filter((match) => match[1] === language)
      .map((match): [string, string] => [`${page}:${text.slice(0, match.index).split('\n').length}`, match[2]]);
  });
}

test.for(blocks('js'))('the program at %s runs on the built packages', async ([, code]) => {
  const cwd = scratch({ 'example.mjs': code });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(root, 'packages'), join(cwd, 'node_modules/@aqm'), 'junction');
  await expect(
    promisify(execFile)(process.execPath, ['example.mjs'], { cwd, timeout: 100_000 }),
  ).resolves.toBeDefined();
});

test.for(blocks('yaml').filter(([, code]) => /^flows:/m.test(code)))('the scenario at %s loads', ([file, code]) => {
  expect(loadScenario(code, { file, plugins: [blue] }).runCount).toBeGreaterThan(0);
});

test('the examples that the manual quotes are quoted as they are', () => {
  expect(read('README.md')).toContain(read('examples/calls-beside-downloads.yaml'));
  const quoted = { 'writing-a-discipline': ['blue.ts'], tuning: ['tune-codel.yaml'] };
  for (const [page, files] of Object.entries(quoted)) {
    for (const file of files)
      expect(read(`docs/${page}.md`)).toContain(read(`examples/${file}`).replace(/^#.*\n/gm, ''));
  }
});

test("the README's table has the rows that its scenario prints", async () => {
  const [[, table]] = blocks('text').filter(([place]) => place.startsWith('README.md'));
  const { stdout } = await aqm(['run', 'examples/calls-beside-downloads.yaml']);
  const rows = (text: string) => text.trimEnd().split(/ *\n/);
  expect(rows(stdout)).toEqual(expect.arrayContaining(rows(table)));
});

test('the manual names every command', async () => {
  const commands = (await aqm(['--help'])).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm).map((name) => `\`aqm ${name}`);
  expect(commands.filter((command) => !read('docs/cli.md').includes(command))).toEqual([]);
});
