import type { Results, RunOutput } from '@aqm/scenario';
import type { LoadedScenario } from './load/recipe.js';
import { loadSource, type ScenarioSource } from './load/source.js';
import { sayOnStandardError } from './messages.js';
import { checkOptions, type SourceOptions, type WorkOptions } from './options.js';
import type { FinishedRun } from './run/batch.js';
import { checkSweptInputs } from './run/check-inputs.js';
import { allRuns, dispatch, runCount } from './run/dispatch.js';
import { localExecutor } from './run/local.js';

export interface ScenariosOptions extends SourceOptions, WorkOptions {
  /** A folder in whose `runs` each run is saved as it ends. Runs that it holds already are not made again. */
  readonly out?: string;
}

/** Checks all the scenarios, then makes all their runs on one pool of threads. */
export async function runScenarios(
  sources: readonly ScenarioSource[],
  options?: SourceOptions & WorkOptions,
): Promise<Results[]>;
export async function runScenarios(sources: readonly ScenarioSource[], options: ScenariosOptions): Promise<Results[]>;
export async function runScenarios(
  sources: readonly ScenarioSource[],
  options: ScenariosOptions = {},
): Promise<Results[]> {
  const { out, onMessage: say = sayOnStandardError } = options;
  checkOptions(options);
  const scenarios: LoadedScenario[] = [];
  for (const source of sources) {
    options.signal?.throwIfAborted();
    const loaded = await loadSource(source, options);
    checkSweptInputs(loaded);
    scenarios.push(loaded);
  }
  const saved = out === undefined ? undefined : (await import('./saved/folder.js')).openRuns(out, scenarios);
  // The scenarios share a folder, so each would tell of the same damaged file.
  const said = new Set<string>();
  const work = scenarios.map((loaded, place) => {
    const outputs: RunOutput[] = [];
    const keep = (finished: Iterable<FinishedRun>): void => {
      for (const output of finished) outputs[output.index] = output;
    };
    keep(saved?.[place].read((message) => said.add(message)) ?? []);
    const onFinished = (finished: readonly FinishedRun[]): void => {
      saved?.[place].save(finished);
      keep(finished);
    };
    return { loaded, outputs, indices: allRuns(loaded).filter((index) => !outputs[index]), onFinished };
  });
  for (const message of said) say(message);
  const [total, left] = [scenarios.reduce((sum, { scenario }) => sum + scenario.runCount, 0), runCount(work)];
  if (left < total) say(`${total - left} of ${total} runs already saved, ${left} to do.`);
  if (left > 0) await dispatch(work, await localExecutor(left, options), options);
  return work.map(({ loaded, outputs }) => loaded.scenario.results(outputs));
}
