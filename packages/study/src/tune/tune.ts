import { loadTuningProblem, type Results } from '@aqm/scenario';
import { shortDigest, studyOf } from '../identity/study.js';
import { importPlugins, loadOptionsOf, loadRecipe, type LoadedScenario } from '../load/recipe.js';
import { checkSource, readSource, type ScenarioSource } from '../load/source.js';
import { sayOnStandardError } from '../messages.js';
import { checkOptions } from '../options.js';
import { checkSweptInputs } from '../run/check-inputs.js';
import type { Tuned, TuneOptions } from '../tune.js';
import { TrialRunner } from './runner.js';
import { Tournament } from './tournament.js';

async function publishTuned(
  final: LoadedScenario,
  results: Results,
  out: string,
  say: (text: string) => void,
): Promise<void> {
  const { publish } = await import('../saved/publish.js');
  await publish(out, shortDigest(`tuned ${studyOf(final).id}`), results, say);
}

export async function tuneSource(source: ScenarioSource, options: TuneOptions): Promise<Tuned> {
  const { out, onMessage = sayOnStandardError } = options;
  checkOptions(options);
  const { recipe, folder } = await readSource(source, options);
  const problem = loadTuningProblem(recipe.text, loadOptionsOf(recipe, await importPlugins(recipe.plugins)));
  const tournament = new Tournament(problem);
  const base = await checkSource({ recipe: { ...recipe, trials: [tournament.anyTrial] }, folder });
  checkSweptInputs(base);
  const planned = tournament.plannedRuns(base.scenario);

  const runner = new TrialRunner(base, planned, (run) => problem.checkMeasures(run), { ...options, onMessage });
  const finalists = await tournament.decide(base.scenario, runner).finally(() => runner.close());
  options.signal?.throwIfAborted();
  runner.finish();
  if (runner.reused > 0) onMessage(`${runner.reused} of ${runner.runCount} runs were already saved.`);

  const final = await loadRecipe({ ...base.recipe, ...finalists });
  const tuned = tournament.outcome(base.scenario, final.scenario, runner);
  if (out !== undefined) await publishTuned(final, tuned.results, out, onMessage);
  return tuned;
}
