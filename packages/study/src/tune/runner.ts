import { join } from 'node:path';
import type { RunOutput, RunResult } from '@aqm/scenario';
import { loadRecipe, type LoadedScenario } from '../load/recipe.js';
import type { Say } from '../messages.js';
import { needingRedisClients } from '../redis/clients.js';
import type { FinishedRun } from '../run/batch.js';
import { dispatch, type Work } from '../run/dispatch.js';
import type { Executor } from '../run/executor.js';
import { localExecutor } from '../run/local.js';
import { ProgressMeter } from '../run/progress.js';
import { openStudy, savedStudyOf } from '../saved/folder.js';
import { RUNS } from '../saved/format.js';
import { savedRunsOf, type SavedRuns } from '../saved/saved-runs.js';
import type { TuneOptions } from '../tune.js';
import { byTrial, type Outputs, type Round, type RoundRunner } from './round.js';

/** Makes the runs of one round after another, on threads that it keeps warm, or finds them saved. */
export class TrialRunner implements RoundRunner {
  /** Whether made or found saved. */
  runCount = 0;
  reused = 0;
  private readonly meter: ProgressMeter | undefined;
  private local: Executor | undefined;

  /** `base` is the scenario with any trial. `check` sees the first run before any other is made. */
  constructor(
    private readonly base: LoadedScenario,
    private readonly planned: number,
    private readonly check: (first: RunResult) => void,
    private readonly options: TuneOptions & { readonly onMessage: Say },
  ) {
    this.meter = options.onProgress && new ProgressMeter(planned, options.onProgress);
    if (options.out !== undefined) openStudy(options.out, savedStudyOf(base), undefined, () => undefined);
  }

  async run({ trials, seeds, detailed }: Round): Promise<Outputs[]> {
    this.options.signal?.throwIfAborted();
    const loaded = await loadRecipe({ ...this.base.recipe, trials, seed: seeds.first, seeds: seeds.count });
    const saved = this.savedRuns(loaded, detailed);
    const outputs = new Map<number, RunOutput>();
    for (const output of saved?.read(this.options.onMessage) ?? []) outputs.set(output.index, output);
    this.reused += outputs.size;
    const onFinished = (finished: readonly FinishedRun[]): number[] => {
      const kept = detailed
        ? finished
        : finished.map((output) => ({ ...output, detail: undefined, samples: undefined }));
      saved?.save(kept);
      for (const output of kept) outputs.set(output.index, output);
      return [];
    };
    const make = (wanted: readonly number[]): Promise<void> =>
      this.make(
        loaded,
        wanted.filter((index) => !outputs.has(index)),
        onFinished,
        this.runCount + outputs.size,
      );
    if (this.runCount === 0) {
      await make([0]);
      this.check((outputs.get(0) as RunOutput).run);
    }
    await make(loaded.scenario.nextRuns());
    this.runCount += outputs.size;
    return byTrial({ trials, seeds }, outputs.size, (index) => outputs.get(index) as RunOutput);
  }

  /** The plan is only an estimate, so the last report has the true count. */
  finish(): void {
    this.options.onProgress?.({ total: this.runCount, finished: this.runCount, share: 1, secondsLeft: 0 });
  }

  async close(): Promise<void> {
    await this.local?.close();
  }

  private savedRuns(loaded: LoadedScenario, detailed: boolean): SavedRuns | undefined {
    const { out } = this.options;
    if (out === undefined) return undefined;
    const study = savedStudyOf(loaded);
    const cells = study.cells?.map((cell) => (detailed ? cell : { ...cell, detailed, sampled: false }));
    return savedRunsOf(join(out, RUNS, study.id), { ...study, cells });
  }

  private async make(
    loaded: LoadedScenario,
    indices: readonly number[],
    onFinished: Work['onFinished'],
    before: number,
  ): Promise<void> {
    if (indices.length === 0) return;
    const { meter, planned } = this;
    await dispatch([{ loaded, indices, onFinished }], await this.executor(loaded), {
      signal: this.options.signal,
      onProgress:
        meter &&
        (({ finished, share, total }) => {
          const done = Math.min(planned - 1, before + finished);
          meter.update(done, () => Math.min(planned - 1 - done, share * total - finished));
        }),
    });
  }

  /** Workers on Redis are told of one scenario at a time, so each round is a sweep of its own there. */
  private async executor(loaded: LoadedScenario): Promise<Executor> {
    const { redis: url, signal, onMessage: say } = this.options;
    if (url !== undefined) {
      const { redisExecutor } = await needingRedisClients(import('../redis/executor.js'));
      return redisExecutor(loaded, { url, say, signal });
    }
    this.local ??= await localExecutor(this.planned, this.options);
    return { ...this.local, close: () => Promise.resolve() };
  }
}
