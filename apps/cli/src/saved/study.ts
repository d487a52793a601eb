import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputFromPath } from '@aqm/traffic/node';
import * as z from 'zod';
import type { LoadedScenario } from '../load.js';
import { VERSION } from '../version.js';
import { shortDigest, studyId } from './format.js';

const digests = z.array(z.object({ name: z.string(), sha256: z.string().regex(/^[0-9a-f]{64}$/) }));

export const studySchema = z.object({
  id: studyId,
  aqmVersion: z.string(),
  build: z.string(),
  scenario: z.object({ name: z.string(), text: z.string() }),
  firstSeed: z.int().nonnegative(),
  seeds: z.int().positive(),
  queues: z.int().positive(),
  runCount: z.int().positive(),
  inputs: digests,
  plugins: digests,
});

/** All that decides a scenario's runs, and all that is needed to summarize them without loading it. */
export type Study = z.infer<typeof studySchema>;

const RELATIVE_IMPORT: RegExp = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g;

function digest(paths: Iterable<string>): string {
  const hash = createHash('sha256');
  for (const path of paths) for (const chunk of inputFromPath(path).chunks()) hash.update(chunk);
  return hash.digest('hex');
}

/** Covers the built program, since a checkout that is edited or pulled keeps its version number. */
export function buildDigest(): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  const scripts = readdirSync(folder).filter((name) => /\.[cm]?js$/.test(name));
  return digest(scripts.sort().map((name) => join(folder, name))).slice(0, 16);
}

/** Covers the modules that the plug-in imports by relative path, but not installed packages. */
export function pluginDigest(path: string): string {
  const modules = new Set([path]);
  for (const module of modules) {
    for (const [, specifier] of readFileSync(module, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const target = resolve(dirname(module), specifier);
      const found = [target, `${target}.js`].find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
      if (found !== undefined) modules.add(found);
    }
  }
  return digest(modules);
}

/** Files count by content, so that the same study has the same id in any folder and on any machine. */
function identity(study: Omit<Study, 'id'>): Record<string, unknown> {
  return {
    'version of aqm': study.aqmVersion,
    'build of aqm': study.build,
    scenario: study.scenario.text,
    seed: [study.firstSeed, study.seeds],
    'input file': study.inputs.map(({ sha256 }) => sha256),
    'plug-in': study.plugins.map(({ sha256 }) => sha256).sort(),
  };
}

export function studyOf({ scenario, recipe }: LoadedScenario): Study {
  const firstSeed = scenario.plan(0).seed;
  const study = {
    aqmVersion: VERSION,
    build: buildDigest(),
    scenario: { name: scenario.name, text: scenario.text },
    firstSeed,
    seeds: scenario.plan(scenario.runCount - 1).seed - firstSeed + 1,
    queues: scenario.firstRuns().length,
    runCount: scenario.runCount,
    inputs: recipe.inputs.map(({ name, path }) => ({ name, sha256: digest([path]) })),
    plugins: recipe.plugins.map(({ name, path }) => ({ name, sha256: pluginDigest(path) })),
  };
  return { id: shortDigest(JSON.stringify(identity(study))), ...study };
}

/** The first thing that sets two studies apart, such as "another seed". */
export function difference(one: Study, other: Study): string {
  const [ours, theirs] = [identity(one), identity(other)];
  const cause = Object.keys(ours).find((key) => JSON.stringify(ours[key]) !== JSON.stringify(theirs[key]));
  return `another ${cause ?? 'study'}`;
}
