import './no-eval.js';
import { jsonSchema } from '@aqm/scenario';
import { inspect } from './inspect.js';
import { findRate, readListing, summarize } from './listing.js';
import { NODE_MATH } from './node-math.js';
import { outline } from './outline.js';
import { reach } from './reach.js';
import { record } from './record.js';
import { drawFigure, exportResults, nextRuns, startReport } from './report.js';
import { run } from './run.js';

const TASKS = {
  outline,
  run,
  nextRuns,
  record,
  reach,
  inspect,
  readListing,
  summarize,
  findRate,
  startReport,
  drawFigure,
  exportResults,
  schema: (): Record<string, unknown> => jsonSchema(),
};

export type WorkerTasks = typeof TASKS;
export type Reply = { readonly share: number } | { readonly output: unknown } | { readonly error: string };

type Task = (input: unknown, onProgress: (share: number) => void) => unknown;

const PROGRESS_MS: number = 100;

const reply: (message: Reply) => void = (message) => postMessage(message);

Object.assign(Math, NODE_MATH);

onmessage = async ({ data }: MessageEvent<{ task: keyof WorkerTasks; input: unknown }>): Promise<void> => {
  let reported = performance.now();
  const onProgress = (share: number): void => {
    if (performance.now() - reported < PROGRESS_MS) return;
    reported = performance.now();
    reply({ share });
  };
  try {
    reply({ output: await (TASKS[data.task] as Task)(data.input, onProgress) });
  } catch (error) {
    reply({ error: error instanceof Error ? error.message : String(error) });
  }
};
