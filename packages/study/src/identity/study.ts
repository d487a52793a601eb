import { createHash } from 'node:crypto';
import { InputError } from '@aqm/core';
import { inputFromPath } from '@aqm/traces/node';
import * as z from 'zod';
import type { LoadedScenario } from '../load/recipe.js';
import { VERSION } from '../version.js';
import { sha256 } from './code.js';
import { simulatorDigest } from './simulator.js';

export const shortId: z.ZodString = z.string().regex(/^[0-9a-f]{16}$/);

export function shortDigest(content: string | Buffer): string {
  return sha256(content).slice(0, 16);
}

const digests = z.array(z.object({ name: z.string(), sha256: z.string().regex(/^[0-9a-f]{64}$/) }));

export const studySchema = z.object({
  id: shortId,
  aqmVersion: z.string(),
  build: shortId,
  scenario: z.object({ name: z.string(), text: z.string() }),
  firstSeed: z.int().nonnegative(),
  seeds: z.int().positive(),
  /** If given, `seeds` is a ceiling. */
  precision: z.record(z.string(), z.number().positive()).optional(),
  queues: z.int().positive(),
  runCount: z.int().positive(),
  inputs: digests,
  plugins: digests,
  figure: z.object({ title: z.string().optional(), measures: z.array(z.string()).readonly() }).optional(),
  warnings: z.array(z.string()).optional(),
  ignoreWarnings: z.array(z.string()).optional(),
  trials: z.array(z.object({ queue: z.string().optional(), settings: z.record(z.string(), z.unknown()) })).optional(),
});

/** One scenario as it was run once: all that decides its results, and all that is needed to summarize its runs. */
export type Study = z.infer<typeof studySchema>;

let loadedBuild: string | undefined;

/** A program that outlives an upgrade has the old code on its own thread, and would give its threads the new. */
export function currentBuild(): string {
  const build = simulatorDigest();
  if ((loadedBuild ??= build) === build) return build;
  throw new InputError('aqm was rebuilt or upgraded after this program loaded it. Start it again.');
}

function fileDigest(path: string): string {
  const hash = createHash('sha256');
  for (const chunk of inputFromPath(path).chunks()) hash.update(chunk);
  return hash.digest('hex');
}

/** Files count by content, so that the same study has the same id in any folder and on any machine. */
function identity(study: Omit<Study, 'id'>): Record<string, unknown> {
  return {
    'build of aqm': study.build,
    scenario: study.scenario.text,
    seed: [study.firstSeed, study.seeds],
    precision: study.precision,
    'input file': study.inputs.map(({ sha256 }) => sha256),
    'plug-in': study.plugins.map(({ sha256 }) => sha256).sort(),
    'search for settings': study.trials,
  };
}

export function studyOf({ scenario, recipe }: LoadedScenario): Study {
  const study = {
    aqmVersion: VERSION,
    build: currentBuild(),
    scenario: { name: scenario.name, text: scenario.text },
    firstSeed: scenario.plan(0).seed,
    ...scenario.grid,
    inputs: recipe.inputs.map(({ name, path }) => ({ name, sha256: fileDigest(path) })),
    plugins: recipe.plugins.map(({ name, sha256 }) => ({ name, sha256 })),
    figure: scenario.figure,
    warnings: [...scenario.warnings],
    ignoreWarnings: [...scenario.ignoreWarnings],
    trials: recipe.trials && [...recipe.trials],
  };
  return { id: shortDigest(JSON.stringify(identity(study))), ...study };
}

/** The first thing that sets two studies apart, such as "another seed". */
export function difference(one: Study, other: Study): string {
  if (one.build !== other.build && one.aqmVersion !== other.aqmVersion) return 'another version of aqm';
  const [ours, theirs] = [identity(one), identity(other)];
  const cause = Object.keys(ours).find((key) => JSON.stringify(ours[key]) !== JSON.stringify(theirs[key]));
  return `another ${cause ?? 'study'}`;
}
