import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { installFor, pnpm, run } from './commands.js';

/** @typedef {import('./workspace.js').Package} Package */

/** @typedef {{ url: string, commit: string }} Origin Where the sources can be read. */

const PACKED_AT = new Date('2000-01-01T00:00:00Z');

/** A block or span of code, which is left alone, or else a link to a file of the repository. */
const LINK = /^```[^]*?^```|`[^`\n]*`|(!?)\[((?:[^[\]]|\[[^\]]*\])*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gm;

/**
 * A README as it must read outside the repository. With no origin to link to, a link becomes the file's path.
 * @param {string} readme
 * @param {string} folder
 * @param {Origin} [origin]
 * @returns {string}
 */
export function standAlone(readme, folder, origin) {
  return readme.replace(LINK, (whole, image, text, target, fragment = '') => {
    if (target === undefined) return whole;
    const path = posix.join(folder, target);
    if (origin === undefined) return `${text} (\`${path}\` in aqm's repository)`;
    return `${image}[${text}](${origin.url}/${image ? 'raw' : 'blob'}/${origin.commit}/${path}${fragment})`;
  });
}

/**
 * @param {readonly Package[]} packages
 * @returns {void}
 */
function build(packages) {
  const names = packages.map(({ name }) => name);
  installFor(names);
  pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...names.map((name) => `--filter=${name}`));
  const libraries = packages.filter(({ manifest }) => manifest.types).map(({ folder }) => posix.basename(folder));
  run([process.execPath, 'apps/release/declarations.js', ...libraries]);
}

/**
 * Builds these packages and no others, and packs them into a folder. Gives the tarballs' paths, in the same order.
 * @param {readonly Package[]} packages
 * @param {string} destination
 * @param {Origin} [origin]
 * @returns {Promise<string[]>}
 */
export async function pack(packages, destination, origin) {
  build(packages);
  const tar = await import('tar');
  const work = mkdtempSync(join(tmpdir(), 'aqm-pack-'));
  try {
    // pnpm turns `workspace:` into versions, and adds the licence.
    pnpm(...packages.map(({ name }) => `--filter=${name}`), 'pack', '--reporter=silent', '--pack-destination', work);
    mkdirSync(destination, { recursive: true });
    return packages.map(({ name, folder, manifest }) => {
      const file = `${name.slice(1).replace('/', '-')}-${manifest.version}.tgz`;
      const cwd = mkdtempSync(join(work, 'open-'));
      /** @type {string[]} */
      const files = [];
      tar.extract({ file: join(work, file), cwd, sync: true, onReadEntry: ({ path }) => files.push(path) });
      /** @type {(name: string, change: (text: string) => string) => void} */
      const edit = (name, change) =>
        writeFileSync(join(cwd, 'package', name), change(readFileSync(join(cwd, 'package', name), 'utf8')));
      edit('README.md', (text) => standAlone(text, folder, origin));
      if (origin !== undefined) {
        const repository = { type: 'git', url: `git+${origin.url}.git`, directory: folder };
        edit('package.json', (text) => `${JSON.stringify({ ...JSON.parse(text), repository }, null, 2)}\n`);
      }
      // With one time for all files, the same sources give the same bytes.
      tar.create(
        { file: join(destination, file), cwd, sync: true, gzip: true, portable: true, mtime: PACKED_AT },
        files,
      );
      return join(destination, file);
    });
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
