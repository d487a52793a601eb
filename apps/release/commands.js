// The scripts of this folder run in a bare clone, so they are JavaScript, and load libraries only once they have installed them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @type {string} */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** npm passes its flags down in the environment, and these would turn our commands on the user's own folders, or stop them. */
const INHERITED = /^npm_config_(global|location|prefix|local_prefix|omit|dry_run|force|ignore_scripts|package|call)$/i;

/** @type {NodeJS.ProcessEnv} */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** A mistake of the user's, which needs no stack. */
export class UsageError extends Error {}

/**
 * Runs a program. Its output goes to standard error, since npm reads a packing script's standard output, unless it is
 * to be returned.
 * @param {string[]} words
 * @param {{ cwd?: string, capture?: boolean }} [options]
 * @returns {string}
 */
export function run([program, ...args], { cwd = ROOT, capture = false } = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && program.startsWith('np');
  const given = shell ? args.map((arg) => `"${arg}"`) : args;
  return execFileSync(program, given, { cwd, env, shell, encoding: 'utf8', stdio: capture ? 'pipe' : [0, 2, 2] });
}

/**
 * @param {...string} args
 * @returns {void}
 */
export function pnpm(...args) {
  run(['npx', '-y', JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager, ...args]);
}

/**
 * Installs the build tools, and what these packages need.
 * @param {readonly string[]} names
 * @returns {void}
 */
export function installFor(names) {
  const filters = ['aqm', ...names.map((name) => `${name}...`)].map((filter) => `--filter=${filter}`);
  pnpm('install', '--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false', ...filters);
}

/**
 * Runs a script's work on its arguments. A mistake gives exit code 2, and a failed program, which has had its say, 1.
 * @param {(args: string[]) => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function main(work) {
  try {
    await work(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof UsageError || (error instanceof Error && 'status' in error))) throw error;
    console.error(`aqm: ${error.message}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
