export type { Clock } from './clock.js';
export type { TaskCounters, TaskStats } from './counters.js';
export { DroppedError } from './dropped-error.js';
export { shaper, type Shaper, type ShaperOptions } from './shaper.js';
export {
  taskQueue,
  type CloseOptions,
  type RunOptions,
  type TaskContext,
  type TaskQueue,
  type TaskQueueOptions,
} from './task-queue.js';
export type { QueueSource } from './queue-source.js';
