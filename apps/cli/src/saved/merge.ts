import { join } from 'node:path';
import { InputError } from '@aqm/core';
import { assembleResults } from '@aqm/scenario';
import type { Finished } from '../run/batch.js';
import { LARGEST_BATCH } from '../run/dispatch.js';
import { count } from '../run/messages.js';
import { printResults } from '../run/print.js';
import { shardOf } from '../run/shard.js';
import { RUNS } from './format.js';
import { publish } from './publish.js';
import { findSavedRuns, openSavedRuns, type SavedRuns } from './saved-runs.js';
import { difference } from './study.js';

export interface MergeFlags {
  readonly out?: string;
  readonly json?: boolean;
}

const LISTED_SHARDS: number = 20;

function findSources(folders: readonly string[]): SavedRuns[] {
  const sources = folders.map((folder) => {
    const found = findSavedRuns(folder);
    if (found) return found;
    throw new InputError(`${folder} holds no saved runs. Give the folders that aqm run was given as --out.`);
  });
  const odd = sources.findIndex(({ study }) => study.id !== sources[0].study.id);
  if (odd < 0) return sources;
  const cause = difference(sources[0].study, sources[odd].study);
  throw new InputError(`${folders[odd]} was run with ${cause} than ${folders[0]}, so they cannot be merged.`);
}

function incomplete(missing: readonly number[], { study, shards }: SavedRuns): InputError {
  const what = `${missing.length} of ${count(study.runCount, 'run')} ${missing.length === 1 ? 'is' : 'are'} missing`;
  if (shards === undefined) return new InputError(`${what}. Repeat the aqm run command to finish them.`);
  const numbers = [...new Set(missing.map((index) => shardOf(index, shards)))].sort((a, b) => a - b);
  const listed = numbers.slice(0, LISTED_SHARDS).map((number) => `${number}/${shards}`);
  const more = numbers.length > listed.length ? ` and ${numbers.length - listed.length} more` : '';
  return new InputError(
    `${what}. Finish --shard ${listed.join(', ')}${more} with the same scenario and flags, then merge every shard's folder.`,
  );
}

/** The merged folder gets every run, so that the shards' folders can be deleted. */
function copyInto(target: SavedRuns, all: readonly Finished[]): void {
  const held = new Set<number>();
  for (const { index } of target.read()) held.add(index);
  const lacking = all.filter(({ index }) => !held.has(index));
  while (lacking.length > 0) target.save(lacking.splice(0, LARGEST_BATCH));
}

/** Needs no scenario, input file or plug-in, and reads the runs of any earlier version. */
export async function merge(folders: readonly string[], flags: MergeFlags): Promise<void> {
  if (flags.out === '') throw new InputError('--out is empty.');
  const sources = findSources(folders);
  const [{ study, folder, shards }] = sources;
  const found = new Map<number, Finished>();
  for (const source of sources) for (const output of source.read()) found.set(output.index, output);
  const indices = Array.from({ length: study.runCount }, (_, index) => index);
  const missing = indices.filter((index) => !found.has(index));
  if (missing.length > 0) throw incomplete(missing, sources[0]);

  const outputs = indices.map((index) => found.get(index) as Finished);
  const results = assembleResults(study, outputs);
  const inPlace = folders.length === 1 && folder === join(folders[0], RUNS, study.id);
  const out = flags.out ?? (inPlace ? folders[0] : undefined);
  if (out !== undefined) {
    const target = openSavedRuns(out, study, shards);
    if (sources.length > 1 || target.folder !== folder) copyInto(target, outputs);
    await publish(out, study.id, results);
  }
  await printResults(results, { ...flags, out });
}
