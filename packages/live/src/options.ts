import type { Packet } from '@aqm/core';
import type { Clock } from './clock.js';
import type { Limit } from './limit.js';
import type { QueueSource } from './queue-source.js';

/** The settings of a task queue with a fixed concurrency and a discipline of your choice. */
export interface TaskQueueOptions {
  /** Holds the waiting tasks, and decides which to drop. */
  readonly queue: QueueSource;
  /** The most tasks that run at once, a whole number of at least 1. */
  readonly concurrency: number;
  /** The most seconds that a task may wait, at least 0; 0 never queues. Running time does not count. Default none. */
  readonly maxWait?: number;
  /** Called just before each task with the seconds it waited and its class, for a histogram. */
  readonly onStart?: (waited: number, taskClass: number) => void;
  /** Default `performance.now()`, in seconds. */
  readonly clock?: Pick<Clock, 'now'>;
}

/** All that a task queue takes. */
export interface TaskQueueSettings extends Omit<TaskQueueOptions, 'queue' | 'concurrency' | 'clock'> {
  /** Holds the waiting tasks, and decides which to drop. With `maxWait`, the default is `priority({ limit: 1000 })`. */
  readonly queue?: QueueSource;
  /** The most tasks that run at once, a whole number of at least 1. `'auto'` or a `Limit` finds it as they run. */
  readonly concurrency: number | 'auto' | Limit;
  /** Default `performance.now()`, in seconds, and `setTimeout`. */
  readonly clock?: Pick<Clock, 'now'> & Partial<Clock>;
}

/** What the discipline sees of a task. `size` is its cost, 1 by default. */
export interface RunOptions extends Partial<Omit<Packet, 'ecn'>> {
  /** Takes the task out of the queue. Once the task has started, heeding it is up to the task. */
  readonly signal?: AbortSignal;
}

/** All that `run` takes. */
export interface TaskOptions extends Omit<RunOptions, 'flow'> {
  /** Whose task it is, for disciplines that share between flows. A string reaches them as its hash. */
  readonly flow?: number | string;
}

export interface CloseOptions {
  /** Drops what waits, with the reason `closed`, instead of serving it. Default false. */
  readonly dropWaiting?: boolean;
}
