import type { Scenario } from '@aqm/scenario';
import { loadRecipe, type Recipe } from '../load.js';
import { runBatch } from './batch.js';
import { logToStandardError } from './messages.js';
import { errorReply, finishedReply } from './reply.js';

export interface Task {
  /** Equal for equal recipes. */
  readonly key: number;
  readonly recipe: Recipe;
  readonly indices: readonly number[];
  /** One number in shared memory: how many runs of the batch are done. */
  readonly progress?: Float64Array;
}

logToStandardError();

let latest: { readonly key: number; readonly scenario: Scenario } | undefined;

export default async function runTask({ key, recipe, indices, progress }: Task): Promise<string> {
  try {
    if (latest?.key !== key) latest = { key, scenario: await loadRecipe(recipe) };
    return finishedReply(runBatch({ scenario: latest.scenario, recipe }, indices, (runs) => progress?.fill(runs)));
  } catch (error) {
    return errorReply(error);
  }
}
