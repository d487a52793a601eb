import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../../test/support/cli.js';

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A temporary folder, and a shell that has none of the checkout's programs and none of its npm script's or workflow's variables. */
export class Sandbox {
  readonly path = mkdtempSync(join(tmpdir(), 'aqm-release-'));
  readonly env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|NODE_(ENV|PATH)|GITHUB_|ACTIONS_)/.test(name)),
    ),
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !folder.includes('node_modules'))
      .join(delimiter),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    npm_config_prefer_offline: 'true',
    TURBO_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    GIT_AUTHOR_NAME: 'rehearsal',
    GIT_AUTHOR_EMAIL: 'rehearsal@localhost',
    GIT_COMMITTER_NAME: 'rehearsal',
    GIT_COMMITTER_EMAIL: 'rehearsal@localhost',
  };

  folder(name: string, files: Record<string, string> = {}): string {
    const folder = join(this.path, name);
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of Object.entries(files)) writeFileSync(join(folder, file), content);
    return folder;
  }

  /** Resolves to standard output, or rejects with all that the command printed. */
  async run(cwd: string, [program, ...args]: string[], env: Record<string, string> = {}): Promise<string> {
    try {
      return (await promisify(execFile)(program, args, { cwd, env: { ...this.env, ...env }, maxBuffer: 1e8 })).stdout;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  }

  /** A new repository with one commit: the checkout as it is now, without what git ignores. */
  async repository(): Promise<string> {
    const copy = this.folder('repository');
    const listed = await this.run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
    for (const file of listed.split('\0').filter((file) => file && existsSync(join(root, file)))) {
      mkdirSync(dirname(join(copy, file)), { recursive: true });
      cpSync(join(root, file), join(copy, file));
    }
    await this.run(copy, ['git', 'init', '--initial-branch', 'main']);
    await this.run(copy, ['git', 'add', '--all']);
    await this.run(copy, ['git', 'commit', '--no-gpg-sign', '--message', 'Rehearse a release']);
    return copy;
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
