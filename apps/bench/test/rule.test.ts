import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalog } from '@aqm/scenario';
import { expect, test } from 'vitest';
import { root } from '../../../test/support/cli.js';
import manifest from '../package.json';
import { combinationsOf, fairSettings } from '../src/entrants/rule.js';

const link = { limit: 200, rate: 10e6 };
const rowOf = (options) => catalog([{ type: 'mine', options, create() {} }]).disciplines.at(-1);

test('the rule goes by the name and the kind of an option, whoever has it', () => {
  const options = { minTh: 'amount', maxTh: 'amount', gentle: 'boolean', bandwidth: 'rate', target: 'time' };
  const settings = { type: 'mine', limit: '200p', minTh: '10p', maxTh: '30p', gentle: true };
  expect(fairSettings(rowOf(options), link)).toEqual({ ...settings, bandwidth: '10000000bps' });
  expect(fairSettings(rowOf(options), { limit: 200 })).toEqual(settings);
  expect(fairSettings(rowOf({ minTh: 'time', lossBounds: 'text' }), link)).toEqual({ type: 'mine', limit: '200p' });
});

test('each policy is a combination, and so is a target that is off by default', () => {
  expect(combinationsOf(rowOf({ policy: { kind: ['none', 'size'], default: 'none' }, target: 'time' }))).toEqual([
    ['size', { policy: 'size' }],
    ['target', { target: '15ms' }],
  ]);
  expect(combinationsOf(rowOf({ target: { kind: 'time', default: 0.005 } }))).toEqual([]);
});

test('the harness names no discipline, and installs no rival', () => {
  const types = catalog().disciplines.map(({ type }) => type);
  for (const folder of ['against', 'builds', 'cost', 'entrants', 'league'].map((name) =>
    join(root, 'apps/bench/src', name),
  )) {
    const code = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    expect(types.filter((type) => code.join().includes(`'${type}'`))).toEqual([]);
  }
  expect(Object.keys(manifest.dependencies).filter((name) => !name.startsWith('@aqm/'))).toEqual([
    'commander',
    'esbuild',
  ]);
});
