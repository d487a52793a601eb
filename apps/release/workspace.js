import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, UsageError } from './commands.js';

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} folder From the root, such as `packages/brd`.
 * @property {{ version: string, private?: boolean, types?: string, dependencies?: Record<string, string> }} manifest
 */

/**
 * The packages that a release publishes.
 * @returns {Package[]}
 */
export function publicPackages() {
  return ['packages', 'apps']
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => !folder.includes('/.'))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) }))
    .filter(({ manifest }) => !manifest.private)
    .map((each) => ({ name: each.manifest.name, ...each }));
}

/**
 * The packages of these names, such as `brd` or `@aqm/brd`, each after those of ours that it needs. No name means all.
 * @param {readonly string[]} names
 * @returns {Package[]}
 */
export function withDependencies(names) {
  const all = publicPackages();
  /** @type {(name: string) => Package[]} */
  const needed = (name) => {
    const found = all.find((each) => each.name === name || each.name === `@aqm/${name}`);
    if (found === undefined) {
      const known = all.map((each) => each.name.replace('@aqm/', '')).sort();
      throw new UsageError(`no package is called ${JSON.stringify(name)}. Choose from: ${known.join(', ')}.`);
    }
    const ours = Object.keys(found.manifest.dependencies ?? {}).filter((other) => other.startsWith('@aqm/'));
    return [...ours.flatMap(needed), found];
  };
  return [...new Set((names.length > 0 ? names : all.map(({ name }) => name)).flatMap(needed))];
}
