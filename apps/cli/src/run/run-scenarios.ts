import type { Results, RunOutput } from '@aqm/scenario';
import { loadSource, type ScenarioSource } from '../load.js';
import { checkSweptInputs } from './check-inputs.js';
import { allRuns, dispatch, localExecutor, type Work } from './dispatch.js';

export type { ScenarioSource };

/**
 * Checks all the scenarios, then makes all their runs on one pool of `jobs` threads, by default one for each core.
 * Warnings are left in the results. Threads start from the built command line, so from source `jobs` must be 1.
 */
export async function runScenarios(
  sources: readonly ScenarioSource[],
  { jobs }: { readonly jobs?: number } = {},
): Promise<Results[]> {
  const work: (Work & { outputs: RunOutput[] })[] = [];
  for (const source of sources) {
    const loaded = await loadSource(source);
    checkSweptInputs(loaded);
    const outputs: RunOutput[] = [];
    work.push({
      loaded,
      outputs,
      indices: allRuns(loaded),
      onFinished: (finished) => finished.forEach((output) => (outputs[output.index] = output)),
    });
  }
  await dispatch(work, await localExecutor(work, jobs));
  return work.map(({ loaded, outputs }) => loaded.scenario.results(outputs));
}
