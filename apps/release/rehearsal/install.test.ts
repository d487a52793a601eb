// Every install of docs/releasing.md that starts from the repository, as it is written there, on two versions of npm.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { NPMS, shellWith } from './npms.js';
import { BRD_PROGRAMS, tryBrd, tryCommandLine } from './programs.js';
import { Sandbox } from './sandbox.js';

const sandbox = new Sandbox();
const manual = readFileSync(join(root, 'docs/releasing.md'), 'utf8');
let repository: string;

beforeAll(async () => void (repository = await sandbox.repository()));
afterAll(() => sandbox.remove());

describe.each(NPMS)('with the %s npm', (npm) => {
  const prefix = sandbox.folder(`global-${npm}`);
  const clone = join(sandbox.path, `clone-${npm}`);
  const project = (name: string) => sandbox.folder(`${name}-${npm}`, { 'package.json': '{}', ...BRD_PROGRAMS });
  let env: Record<string, string>;

  beforeAll(async () => {
    // The builds after the first come from turbo's cache.
    env = { ...(await shellWith(sandbox, npm)), npm_config_prefix: prefix, TURBO_CACHE_DIR: sandbox.folder('turbo') };
    await sandbox.run(sandbox.path, ['git', 'clone', repository, clone]);
  });

  function asWritten(cwd: string, line: string): Promise<string> {
    expect(manual).toContain(line);
    const filled = line.replace('git+URL', `git+${pathToFileURL(repository)}`).replace('path/to/aqm', clone);
    return sandbox.run(cwd, ['bash', '-c', filled], env);
  }

  test('one discipline installs from a clone, which builds no other', async () => {
    const folder = project('from-clone');
    await asWritten(folder, 'node path/to/aqm/apps/release/add.js brd');
    await tryBrd(sandbox, folder);
    const built = readdirSync(join(clone, 'packages')).filter((name) =>
      existsSync(join(clone, 'packages', name, 'dist')),
    );
    expect(built).toEqual(['brd', 'core']);

    // Whoever gets the project can install it.
    rmSync(join(folder, 'node_modules'), { recursive: true });
    await sandbox.run(folder, ['npm', 'ci'], env);
    expect(await sandbox.run(folder, ['node', 'commonjs.cjs'], env)).toBe('2 100\n');
  });

  const isBrief = process.env.AQM_EVERY_INSTALL === '0';
  // An old npm takes minutes over the rest.
  if (isBrief && npm === 'oldest') return;

  test('the command line links to a clone', async () => {
    await asWritten(clone, 'npm run setup && npm install --global ./apps/cli');
    expect(await sandbox.run(sandbox.path, [join(prefix, 'bin/aqm'), 'init', '--list'], env)).toContain('cellular');
    await asWritten(sandbox.path, 'npm uninstall --global @aqm/cli');
  });

  // Each of these installs and builds afresh.
  if (isBrief) return;

  test('one discipline installs from a git URL', async () => {
    const folder = project('from-url');
    await asWritten(folder, 'npm exec --yes --allow-git=all --ignore-scripts --package=git+URL -- aqm-add brd');
    await tryBrd(sandbox, folder);
  });

  test('the command line installs from a git URL', async () => {
    await asWritten(sandbox.path, 'npm install --global --install-links --allow-git=all git+URL');
    await tryCommandLine(sandbox, join(prefix, 'bin/aqm'), env);
    await asWritten(sandbox.path, 'npm uninstall --global aqm');
  });
});
