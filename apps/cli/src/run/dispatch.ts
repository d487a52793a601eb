import { availableParallelism } from 'node:os';
import type { LoadedScenario } from '../load.js';
import { runBatch, type Finished } from './batch.js';
import { ProgressBar } from './progress.js';

/** Somewhere to make runs: this thread, a pool of threads, or other machines. */
export interface Executor {
  /** How many batches it should hold now. */
  capacity(): number;
  /** Resolves to the runs of some of the first `indices`, at least one. */
  run(loaded: LoadedScenario, indices: readonly number[], onProgress: (runs: number) => void): Promise<Finished[]>;
  close(): Promise<void>;
}

export interface Work {
  readonly loaded: LoadedScenario;
  readonly indices: readonly number[];
  readonly onFinished: (finished: readonly Finished[]) => void;
}

export const LARGEST_BATCH: number = 512;

/** Capacity can grow while no batch ends, as when workers join. */
const REFILL_MILLISECONDS: number = 250;

const thisThread: Executor = {
  capacity: () => 1,
  run: (...batch) => new Promise((resolve) => resolve(runBatch(...batch))),
  close: () => Promise.resolve(),
};

export function allRuns({ scenario }: LoadedScenario): number[] {
  return Array.from({ length: scenario.runCount }, (_, index) => index);
}

function runCount(work: readonly Work[]): number {
  return work.reduce((sum, { indices }) => sum + indices.length, 0);
}

/** One job or one run needs no pool, and does not pay for loading one. */
export async function localExecutor(work: readonly Work[], jobs: number = availableParallelism()): Promise<Executor> {
  const threads = Math.min(jobs, runCount(work));
  return threads > 1 ? (await import('./pool.js')).poolExecutor(threads) : thisThread;
}

/** Batches start at one run and double for as long as they come back whole, so that no run's cost need be known. */
function feed(work: readonly Work[], executor: Executor, bar: ProgressBar): Promise<void> {
  const backlogs = work.map((each) => ({ ...each, stack: each.indices.toReversed(), batchSize: 1 }));
  const running = new Set<{ done: number }>();
  let unfinished = runCount(work);
  let failed = false;
  let timer: NodeJS.Timeout;

  const showProgress = (): void => {
    if (!failed) bar.update(unfinished, () => [...running].reduce((sum, { done }) => sum + done, 0));
  };

  return new Promise<void>((resolve, reject) => {
    const runNext = async (backlog: (typeof backlogs)[number]): Promise<void> => {
      // Batches shrink near the end, so that all finish together.
      const size = Math.min(backlog.batchSize, Math.ceil(unfinished / (2 * executor.capacity())));
      const indices = backlog.stack.splice(-size).reverse();
      const batch = { done: 0 };
      running.add(batch);
      const finished = await executor.run(backlog.loaded, indices, (runs) => {
        batch.done = runs;
        showProgress();
      });
      running.delete(batch);
      backlog.stack.push(...indices.slice(finished.length).reverse());
      backlog.batchSize = Math.min(LARGEST_BATCH, finished.length * (finished.length === indices.length ? 2 : 1));
      backlog.onFinished(finished);
      unfinished -= finished.length;
      showProgress();
      fill();
    };

    const fill = (): void => {
      if (unfinished === 0) resolve();
      for (const backlog of backlogs) {
        while (!failed && backlog.stack.length > 0 && running.size < executor.capacity()) {
          runNext(backlog).catch((error: Error) => {
            failed = true;
            reject(error);
          });
        }
      }
    };
    timer = setInterval(fill, REFILL_MILLISECONDS);
    fill();
  }).finally(() => clearInterval(timer));
}

/** Makes all the runs, with a progress bar, and closes the executor. The first error ends them all. */
export async function dispatch(work: readonly Work[], executor: Executor): Promise<void> {
  const bar = new ProgressBar(runCount(work));
  try {
    await feed(work, executor, bar);
  } finally {
    bar.clear();
    await executor.close();
  }
}
