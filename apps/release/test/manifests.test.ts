import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { published } from './published.js';

test.each(published)('$name says what it is, what it ships and where it runs', ({ manifest }) => {
  expect(manifest).toMatchObject({
    description: expect.stringMatching(/\w+ \w+/),
    keywords: expect.arrayContaining(['aqm']),
    license: 'MIT',
    type: 'module',
    engines: { node: '>=20' },
    files: expect.arrayContaining(['dist']),
    sideEffects: manifest.bin ? Object.values(manifest.bin) : false,
  });
  const ours = Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith('@aqm/'));
  expect(published.map(({ name }) => name)).toEqual(expect.arrayContaining(ours));
});

test('the command line ships the licence of every library that is bundled into it', () => {
  const dist = join(root, 'apps/cli/dist');
  const read = (file: string) => readFileSync(join(dist, file), 'utf8');
  const code = readdirSync(dist).filter((file) => file.endsWith('.js'));
  const bundled = new Set(
    code.flatMap((file) => read(file).match(/(?<=^\/\/ .*node_modules\/)\w[\w-]*(?=\/)/gm) ?? []),
  );
  expect(bundled.size).toBeGreaterThan(0);
  expect(read('third-party-notices.txt').split('\n')).toEqual(expect.arrayContaining([...bundled]));
});
