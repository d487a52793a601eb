import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestContext } from 'vitest';

/** Skips the test with its reason, or fails it where AQM_NO_SKIPS is set, as it is in CI. */
export function missing(context: TestContext, reason: string): never {
  if (process.env.AQM_NO_SKIPS) throw new Error(`This test may not be skipped here: ${reason}`);
  return context.skip(reason);
}

/** The path of a program on PATH. */
export function needsProgram(context: TestContext, name: string): string {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return candidates.find((path) => existsSync(path)) ?? missing(context, `${name} is not installed`);
}

/** The path of a file of other people's data, kept in the folder `shared` beside the checkout. */
export function needsShared(context: TestContext, name: string): string {
  const path = fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));
  if (existsSync(path)) return path;
  // The data is not ours to hand out, so a CI that has only the repository says that it goes without.
  const reason = `../shared/${name} is not there`;
  return process.env.AQM_WITHOUT_SHARED ? context.skip(reason) : missing(context, reason);
}
