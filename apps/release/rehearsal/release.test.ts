// Two releases in a row, by the commands of the release workflow, to a registry on loopback.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { publicPackages } from '../workspace.js';
import { NPMS, shellWith, type Npm } from './npms.js';
import { BRD_PROGRAMS, SWEEP_FILES, tryBrd, tryCommandLine, tryStudy } from './programs.js';
import { startRegistry } from './registry.js';
import { readJson, Sandbox } from './sandbox.js';

const SOURCES = 'https://forge.test/rehearsal/aqm';

const published = publicPackages();
const sandbox = new Sandbox();
const shells = {} as Record<Npm, Record<string, string>>;
const versions: string[] = [];
const tarball = (name: string) => join(repository, 'tarballs', `${name.slice(1).replace('/', '-')}-${versions[0]}.tgz`);
let registry: Awaited<ReturnType<typeof startRegistry>>;
let repository: string;

/** Only the loopback registry is known for @aqm, and npm is given none of the user's own tokens for it. */
function npmrc(): string {
  return `@aqm:registry=${registry.url}\n${registry.url.replace('http:', '')}:_authToken=rehearsal\n`;
}

function publish(): Promise<string> {
  const origin = { GITHUB_SERVER_URL: 'https://forge.test', GITHUB_REPOSITORY: 'rehearsal/aqm' };
  const scope = { 'npm_config_@aqm:registry': registry.url };
  return sandbox.run(repository, ['npm', 'run', 'release:publish'], { ...shells.newest, ...origin, ...scope });
}

async function release(change: string): Promise<void> {
  writeFileSync(join(repository, '.changeset/rehearsal.md'), `---\n'@aqm/brd': patch\n---\n\n${change}\n`);
  await sandbox.run(repository, ['npm', 'run', 'release:version'], shells.newest);
  await sandbox.run(repository, ['git', 'commit', '--all', '--no-gpg-sign', '--message', 'Set the versions']);
  versions.push(readJson(repository, 'packages/brd/package.json').version);
  // The workflow's action learns from these lines which tags to push.
  expect((await publish()).match(/New tag:/g)).toHaveLength(published.length);
}

beforeAll(async () => {
  registry = await startRegistry(sandbox.folder('registry'));
  repository = await sandbox.repository();
  writeFileSync(join(repository, '.npmrc'), npmrc());
  await sandbox.run(repository, ['git', 'remote', 'add', 'origin', repository]);
  for (const npm of NPMS) shells[npm] = await shellWith(sandbox, npm);
  for (const { manifest } of published) expect(manifest.publishConfig).toBeUndefined();
  await release('Rehearse a release.');
});

afterAll(() => {
  registry?.close();
  sandbox.remove();
});

async function projectWith(npm: Npm, name: string, specifiers: string[], files = {}): Promise<string> {
  const folder = sandbox.folder(`${name}-${npm}`, { 'package.json': '{}', '.npmrc': npmrc(), ...files });
  await sandbox.run(folder, ['npm', 'install', ...specifiers], shells[npm]);
  return folder;
}

test('changesets give every package the same new version, and a change to its own changelog alone', () => {
  expect(versions[0]).not.toBe(readJson(root, 'packages/brd/package.json').version);
  for (const { name, folder } of published) {
    expect(readJson(repository, folder, 'package.json').version).toBe(versions[0]);
    const changelog = readFileSync(join(repository, folder, 'CHANGELOG.md'), 'utf8');
    expect(changelog.includes('Rehearse a release.'), name).toBe(name === '@aqm/brd');
  }
});

test.each(published)('$name names its repository, and passes publint and arethetypeswrong', async (each) => {
  const { name, folder, manifest } = each;
  const tar = (...args: string[]) => sandbox.run(repository, ['tar', '-zf', tarball(name), ...args]);
  const files = await tar('-t');
  expect(files.split('\n')).toContain('package/LICENSE');
  for (const folder of manifest.files) expect(files).toContain(`package/${folder}/`);
  expect(JSON.parse(await tar('-xO', 'package/package.json')).repository).toEqual({
    type: 'git',
    url: `git+${SOURCES}.git`,
    directory: folder,
  });
  expect(await tar('-xO', 'package/README.md')).not.toMatch(/\]\((?!https:|#)/);
  const data = new Uint8Array(readFileSync(tarball(name)));
  const { messages } = await publint({ pack: { tarball: data.buffer }, level: 'warning' });
  expect(messages).toEqual([]);
  if (!manifest.types) return;
  expect(await checkPackage(createPackageFromTarballData(data))).toMatchObject({
    types: { kind: 'included' },
    problems: [],
  });
});

describe.each(NPMS)('with the %s npm', (npm) => {
  test('@aqm/brd brings only @aqm/core from the registry, and works from ESM, CommonJS and TypeScript', async () => {
    await tryBrd(sandbox, await projectWith(npm, 'brd', ['@aqm/brd'], BRD_PROGRAMS));
  });

  test('both commands install from tarballs, and aqm-bench measures a TypeScript plug-in', async () => {
    const plugin = { 'blue.ts': readFileSync(join(root, 'examples/blue.ts'), 'utf8') };
    const folder = await projectWith(
      npm,
      'tarballs',
      published.map(({ name }) => tarball(name)),
      plugin,
    );
    const [aqm, bench] = ['aqm', 'aqm-bench'].map((name) => join(folder, 'node_modules/.bin', name));
    expect(await sandbox.run(folder, [aqm, '--version'], shells[npm])).toBe(`${versions[0]}\n`);
    const args = ['--quick', '--json', '--plugin', 'blue.ts', '--only', 'blue,codel'];
    const { disciplines } = JSON.parse(
      await sandbox.run(folder, [bench, npm === 'oldest' ? 'cost' : 'league', ...args], shells[npm]),
    );
    expect(disciplines.map(({ type }) => type)).toEqual(expect.arrayContaining(['blue', 'codel']));
  });
});

describe('from one release to the next', () => {
  const brd = join(sandbox.path, 'brd-newest');
  let study: string;

  test('@aqm/study brings no Redis client and runs a sweep, whose runs the command line reuses', async () => {
    study = await projectWith('oldest', 'study', ['@aqm/study'], SWEEP_FILES);
    await tryStudy(sandbox, study);
    const aqm = join(await projectWith('newest', 'cli', ['@aqm/cli']), 'node_modules/.bin/aqm');
    const printed = await sandbox.run(study, ['sh', '-c', '"$0" run sweep.yaml --out mjs 2>&1', aqm]);
    expect(printed).toContain('4 of 4 runs already saved');
    await tryCommandLine(sandbox, aqm);
  });

  // The second release builds and publishes every package again, which takes minutes.
  if (process.env.AQM_EVERY_INSTALL === '0') return;

  test('the registry holds both versions of every public package and no other, and git has their tags', async () => {
    await release('Rehearse another.');
    const names = published.map(({ name }) => name).sort();
    expect(
      readdirSync(join(sandbox.path, 'registry/@aqm'))
        .map((name) => `@aqm/${name}`)
        .sort(),
    ).toEqual(names);
    for (const name of names) {
      expect(Object.keys(readJson(sandbox.path, 'registry', name, 'package.json').versions)).toEqual(versions);
    }
    const tags = (await sandbox.run(repository, ['git', 'tag'])).trim().split('\n');
    expect(tags.sort()).toEqual(names.flatMap((name) => versions.map((version) => `${name}@${version}`)).sort());
  });

  test('publishing again changes nothing', async () => {
    expect(await publish()).not.toContain('New tag:');
  });

  test('the programs that were written for the first run on the second', async () => {
    for (const folder of [brd, study]) {
      await sandbox.run(folder, ['npm', 'update', '--prefer-online', ...published.map(({ name }) => name)], {
        npm_config_prefer_offline: 'false',
      });
      const installed = Object.entries<{ version: string }>(readJson(folder, 'package-lock.json').packages);
      const ours = installed.filter(([path]) => path.includes('@aqm/')).map(([, { version }]) => version);
      expect(new Set(ours)).toEqual(new Set([versions[1]]));
    }
    await tryBrd(sandbox, brd);
    await tryStudy(sandbox, study);
  });
});
