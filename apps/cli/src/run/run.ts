import { InputError } from '@aqm/core';
import type { RunOutput } from '@aqm/scenario';
import { loadScenarioFile, type LoadedScenario } from '../load.js';
import type { SavedRuns } from '../saved/saved-runs.js';
import type { Finished } from './batch.js';
import { checkSweptInputs } from './check-inputs.js';
import { allRuns, dispatch, localExecutor } from './dispatch.js';
import { count, logToStandardError, say } from './messages.js';
import { packetLogPath, preparePacketLogs } from './packet-log.js';
import { printJson, printResults, printWarnings } from './print.js';
import { shardOf, type Shard } from './shard.js';

export interface RunFlags {
  readonly json?: boolean;
  readonly seed?: number;
  readonly jobs?: number;
  readonly out?: string;
  readonly packets?: string;
  readonly shard?: Shard;
  readonly redis?: string;
  readonly plugin?: readonly string[];
}

function checkFlags(flags: RunFlags): void {
  const empty = (['out', 'packets', 'redis'] as const).find((flag) => flags[flag] === '');
  if (empty) throw new InputError(`--${empty} is empty.`);
  if (flags.shard && !flags.out) throw new InputError('--shard needs --out, the folder where its runs are saved.');
  if (flags.redis && flags.jobs) say('--jobs does nothing here: with --redis, give it to aqm worker.');
}

/** Saving, Redis and the report are imported only when asked for, because a short run is mostly start-up. */
async function savedRunsFor(loaded: LoadedScenario, { out, shard }: RunFlags): Promise<SavedRuns | undefined> {
  if (out === undefined) return undefined;
  const [{ openSavedRuns }, { studyOf }] = await Promise.all([
    import('../saved/saved-runs.js'),
    import('../saved/study.js'),
  ]);
  return openSavedRuns(out, studyOf(loaded), shard?.count);
}

/** The outputs of the wanted runs, in order. Only those that are not saved yet are made. */
async function complete(
  loaded: LoadedScenario,
  wanted: readonly number[],
  saved: SavedRuns | undefined,
  { jobs, redis, packets }: RunFlags,
): Promise<RunOutput[]> {
  const outputs = new Map<number, RunOutput | undefined>(wanted.map((index) => [index, undefined]));
  const keep = (finished: Iterable<Finished>): void => {
    for (const output of finished) if (outputs.has(output.index)) outputs.set(output.index, output);
  };
  // A packet log comes only from making the run.
  if (saved && !packets) keep(saved.read());
  const indices = wanted.filter((index) => !outputs.get(index));
  if (indices.length < wanted.length) {
    say(`${wanted.length - indices.length} of ${count(wanted.length, 'run')} already saved, ${indices.length} to do.`);
  }

  const onFinished = (finished: readonly Finished[]): void => {
    saved?.save(finished);
    keep(finished);
  };
  const work = [{ loaded, indices, onFinished }];
  if (indices.length > 0) {
    const executor = redis
      ? await (await import('../redis/executor.js')).redisExecutor(redis, loaded, saved?.study)
      : await localExecutor(work, jobs);
    await dispatch(work, executor);
  }
  return [...outputs.values()] as RunOutput[];
}

async function finishShard(outputs: readonly RunOutput[], shard: Shard, { out, json }: RunFlags): Promise<void> {
  const runs = outputs.map((output) => output.run);
  if (json) await printJson({ version: 1, shard, runs });
  printWarnings(runs);
  say(
    `shard ${shard.number}/${shard.count} is done: ${count(runs.length, 'run')}. When all are, run: aqm merge ${out}`,
  );
}

export async function run(file: string, flags: RunFlags): Promise<void> {
  const { out, packets, shard } = flags;
  checkFlags(flags);
  logToStandardError();
  const { scenario, recipe } = await loadScenarioFile(file, flags);
  const loaded = { scenario, recipe: { ...recipe, packets } };
  checkSweptInputs(loaded);
  const wanted = allRuns(loaded).filter((index) => !shard || shardOf(index, shard.count) === shard.number);
  const saved = await savedRunsFor(loaded, flags);
  const logs = packets ? wanted.map((index) => packetLogPath(packets, scenario, index)) : [];
  if (logs.length > 0) preparePacketLogs(logs);

  const outputs = await complete(loaded, wanted, saved, flags);
  if (logs.length > 0 && logs[0] !== packets) {
    say(`each run has its own packet log: ${logs[0]}${logs.length > 1 ? ` to ${logs.at(-1)}` : ''}`);
  }
  if (shard) return finishShard(outputs, shard, flags);
  const results = scenario.results(outputs);
  // The files come first: a reader such as `head` may end this process as soon as it prints.
  if (saved && out) await (await import('../saved/publish.js')).publish(out, saved.study.id, results);
  await printResults(results, flags);
}
