import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, scratch } from '../../../test/support/cli.js';
import { standAlone } from '../pack.js';
import { publicPackages, withDependencies } from '../workspace.js';

const origin = { url: 'https://forge.test/owner/name', commit: 'abc' };

test('a packed README links to the sources of its commit, or else names the file', () => {
  const readme = '[a `b`](../../docs/a.md#c) ![d](d.svg) [e](#e) [f](https://f.test) `g[0](h)`\n```js\ni[0](j)\n```\n';
  const kept = '[e](#e) [f](https://f.test) `g[0](h)`\n```js\ni[0](j)\n```\n';
  expect(standAlone(readme, 'packages/x', origin)).toBe(
    `[a \`b\`](${origin.url}/blob/abc/docs/a.md#c) ![d](${origin.url}/raw/abc/packages/x/d.svg) ${kept}`,
  );
  expect(standAlone(readme, 'packages/x')).toBe(
    `a \`b\` (\`docs/a.md\` in aqm's repository) d (\`packages/x/d.svg\` in aqm's repository) ${kept}`,
  );
});

test.each(publicPackages())("each link in $name's packed README leads to a file of the repository", ({ folder }) => {
  const packed = standAlone(readFileSync(join(root, folder, 'README.md'), 'utf8'), folder, origin);
  const targets = [...packed.matchAll(/\]\((?!#)([^)#]+)/g)].map(([, target]) => target);
  const ours = targets.filter((target) => target.startsWith(origin.url) || !target.startsWith('https://'));
  expect(ours.filter((target) => !existsSync(join(root, target.split('/abc/')[1] ?? '?')))).toEqual([]);
});

test('a package comes after those that it needs, and brings no other', () => {
  expect(withDependencies(['sdp', '@aqm/brd']).map(({ name }) => name.slice(5))).toEqual(['core', 'red', 'sdp', 'brd']);
});

test.for([
  [['brdd'], { 'package.json': '{}' }, 'no package is called "brdd". Choose from: '],
  [[], { 'package.json': '{}' }, 'name a package'],
  [['brd'], {}, "your own project's package.json"],
  [['brd'], { 'package.json': '{}', 'yarn.lock': '' }, 'has a yarn.lock'],
])('aqm-add %j among %j is refused, and writes nothing', async ([args, files, message]) => {
  const cwd = scratch(files);
  const { code, message: printed } = await new Promise((resolve) =>
    execFile(process.execPath, [join(root, 'apps/release/add.js'), ...args], { cwd }, resolve),
  );
  expect([code, printed]).toEqual([2, expect.stringContaining(message)]);
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(files));
});
