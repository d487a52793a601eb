import { checkNumber, InputError } from '@aqm/core';
import type { Results, RunResult } from '@aqm/scenario';
import type { LoadedScenario } from './load/recipe.js';
import { loadSource, type ScenarioSource } from './load/source.js';
import { sayOnStandardError, type Say } from './messages.js';
import { checkOptions, checkText, type StudyOptions } from './options.js';
import { needingRedisClients } from './redis/clients.js';
import { checkSweptInputs } from './run/check-inputs.js';
import { dispatch } from './run/dispatch.js';
import type { Executor } from './run/executor.js';
import { localExecutor } from './run/local.js';
import { askedFor, LOG_NAMES, logPath, prepareLogs } from './run/logs.js';
import { Rounds, tellOfSaved } from './run/rounds.js';
import { pointOf, type Shard } from './run/shard.js';
import type { SavedRuns, SavedStudy } from './saved/saved-runs.js';

export interface ShardOptions extends StudyOptions {
  readonly shard: Shard;
  readonly out: string;
}

interface Prepared {
  readonly loaded: LoadedScenario;
  readonly shard?: Shard;
  readonly saved?: { readonly out: string; readonly study: SavedStudy; readonly runs: SavedRuns };
  readonly say: Say;
}

/** Saving, Redis and the report are imported only when asked for, because a short run is mostly start-up. */
async function prepare(source: ScenarioSource, options: StudyOptions, shard?: Shard): Promise<Prepared> {
  const { out, packets, transfers, onMessage: say = sayOnStandardError } = options;
  checkOptions(options);
  const checked = await loadSource(source, options);
  const loaded = { ...checked, recipe: { ...checked.recipe, packets, transfers } };
  checkSweptInputs(loaded);
  if (loaded.scenario.tunes) say('this runs the scenario as it is written. To search its ranges, use aqm tune.');
  const { grid } = loaded.scenario;
  const points = pointOf(grid, grid.runCount);
  if (grid.precision && shard && shard.count > points) {
    say(
      `with seeds.precision a shard takes whole points, so only ${points} of the ${shard.count} shards can have work.`,
    );
  }
  if (out === undefined) return { loaded, shard, say };
  const { openStudy, savedStudyOf } = await import('./saved/folder.js');
  const study = savedStudyOf(loaded);
  return { loaded, shard, say, saved: { out, study, runs: openStudy(out, study, shard?.count, say) } };
}

async function executorFor({ loaded, saved, say }: Prepared, runs: number, options: StudyOptions): Promise<Executor> {
  const { redis: url, signal } = options;
  if (url === undefined) return localExecutor(runs, options);
  const { redisExecutor } = await needingRedisClients(import('./redis/executor.js'));
  return redisExecutor(loaded, { url, study: saved?.study, say, signal });
}

/** Makes the runs that are needed and not saved yet. */
async function complete(prepared: Prepared, options: StudyOptions): Promise<Rounds> {
  const { loaded, shard, saved, say } = prepared;
  const logs = askedFor(options);
  // A log comes only from making the run.
  const found = logs.length > 0 ? undefined : saved?.runs.read(say);
  const rounds = new Rounds(loaded, { shard, saved: found, save: (made) => saved?.runs.save(made) });
  const pathsOf = (path: string, indices: readonly number[]): string[] =>
    indices.map((index) => logPath(path, loaded.scenario, index));
  for (const [kind, path] of logs) {
    const possible = pathsOf(
      path,
      [...rounds.outputs.keys()].filter((index) => rounds.owns(index)),
    );
    if (possible.length > 0) prepareLogs(kind, possible);
  }

  tellOfSaved([rounds], say);
  const { indices, reserve } = rounds;
  if (indices.length > 0)
    await dispatch([rounds], await executorFor(prepared, indices.length + reserve, options), options);
  for (const [kind, path] of logs) {
    const [first = path, ...rest] = pathsOf(path, rounds.needed());
    if (first !== path)
      say(`each run has its own ${LOG_NAMES[kind]}: ${first}${rest.length > 0 ? ` to ${rest.at(-1)}` : ''}`);
  }
  options.signal?.throwIfAborted();
  return rounds;
}

/** Makes every run of a scenario, as `aqm run` does. Bad input rejects with an `InputError` or an `OptionError`. */
export async function runStudy(source: ScenarioSource, options: StudyOptions = {}): Promise<Results> {
  if ('shard' in options && options.shard) throw new InputError('a shard has no whole results: call runShard.');
  // A file that cannot be read is refused before any run is made.
  const test = options.measured && (await import('./measured/read-test.js')).readTest(options.measured);
  const prepared = await prepare(source, options);
  const { loaded, saved, say } = prepared;
  let results = loaded.scenario.results((await complete(prepared, options)).outputs);
  if (test) {
    const { compare } = await import('./measured/compare.js');
    results = { ...results, measured: compare(test, loaded.scenario.outline(0), results) };
  }
  if (saved) await (await import('./saved/publish.js')).publish(saved.out, saved.study.id, results, say);
  return results;
}

/** Makes and saves one part of a scenario's runs, for `mergeStudy` to put together. */
export async function runShard(source: ScenarioSource, options: ShardOptions): Promise<RunResult[]> {
  const count = checkNumber('shard.count', options.shard?.count, { min: 1, integer: true });
  checkNumber('shard.number', options.shard.number, { min: 1, max: count, integer: true });
  checkText('out', options.out);
  if (options.measured) throw new InputError('a shard has no whole results to set a measurement beside.');
  const rounds = await complete(await prepare(source, options, options.shard), options);
  return rounds.needed().flatMap((index) => rounds.outputs[index]?.run ?? []);
}
