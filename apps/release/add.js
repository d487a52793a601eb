#!/usr/bin/env node
// Installs packages into the project in the current folder, from this clone or from the git URL that `npm exec` was given.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { main, ROOT, run, UsageError } from './commands.js';

const VENDOR = 'vendor/aqm';

const HELP = `Usage: aqm-add PACKAGE...

Builds aqm's packages of these names, such as brd or live, and those that they need. Puts their tarballs into ${VENDOR}/
of the project in this folder, and installs them with npm. Those that it added before are brought up to date.`;

/**
 * @param {string} project
 * @returns {void}
 */
function checkProject(project) {
  if (!existsSync(join(project, 'package.json')) || realpathSync(project) === realpathSync(ROOT)) {
    throw new UsageError(`run this in the folder of your own project's package.json, which ${project} is not.`);
  }
  const lock = ['pnpm-lock.yaml', 'yarn.lock', 'bun.lock'].find((file) => existsSync(join(project, file)));
  if (lock)
    throw new UsageError(`this installs with npm, but the project has a ${lock}. Use npm run tarballs in a clone.`);
}

/**
 * npm brings none of the sources, so they are fetched, and their own copy of this script does the work.
 * @param {readonly string[]} names
 * @param {string} work
 * @returns {void}
 */
function addFromUrl(names, work) {
  const [, url, ref = 'HEAD'] = /^git\+([^#\n]+)(?:#(.+))?$/.exec(process.env.npm_config_package ?? '') ?? [];
  if (url === undefined)
    throw new UsageError('run apps/release/add.js of a clone, or give npm exec --package=git+URL.');
  run(['git', 'clone', '--quiet', '--', url, work]);
  run(['git', 'checkout', '--quiet', ref, '--'], { cwd: work });
  run([process.execPath, join(work, 'apps/release/add.js'), ...names], { cwd: process.cwd() });
}

/**
 * @param {readonly string[]} names
 * @param {string} work
 * @returns {Promise<void>}
 */
async function addFromClone(names, work) {
  const [{ pack }, { withDependencies }] = await Promise.all([import('./pack.js'), import('./workspace.js')]);
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8').replace(/^\uFEFF/, ''));
  const earlier = Object.entries({ ...dependencies, ...devDependencies })
    .filter(([, specifier]) => String(specifier).startsWith(`file:${VENDOR}/`))
    .map(([name]) => name);
  const tarballs = await pack(withDependencies([...names, ...earlier]), work);
  mkdirSync(VENDOR, { recursive: true });
  const copies = tarballs.map((tarball) => {
    // Commits share a version, and npm would take a file of the same name from its cache.
    const hash = createHash('sha256').update(readFileSync(tarball)).digest('hex').slice(0, 8);
    const copy = `./${VENDOR}/${basename(tarball, '.tgz')}-${hash}.tgz`;
    copyFileSync(tarball, copy);
    return copy;
  });
  run(['npm', 'install', ...copies], { cwd: process.cwd() });
}

await main(async (names) => {
  if (names.includes('--help')) return console.log(HELP);
  if (names.length === 0) throw new UsageError(`name a package.\n\n${HELP}`);
  checkProject(process.cwd());
  const work = mkdtempSync(join(tmpdir(), 'aqm-add-'));
  try {
    await (existsSync(join(ROOT, 'pnpm-lock.yaml')) ? addFromClone(names, work) : addFromUrl(names, work));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
});
