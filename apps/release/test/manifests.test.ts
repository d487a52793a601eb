import { expect, test } from 'vitest';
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
