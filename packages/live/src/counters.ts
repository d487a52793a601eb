import { levelOf } from '@aqm/core';

/** These only grow. A task is submitted, and then is waiting, running or paused until it has one of the five outcomes. */
export interface TaskCounters {
  submitted: number;
  /** Given a slot. */
  started: number;
  completed: number;
  failed: number;
  dropped: number;
  /** Aborted before they could start. */
  aborted: number;
  /** Requests that were admitted, but whose clients left before the answer. Always 0 in a task queue. */
  abandoned: number;
  /** The sum of the waits of all that started. */
  waitSeconds: number;
  dropsByReason: Record<string, number>;
}

export interface TaskStats extends TaskCounters {
  waiting: number;
  running: number;
  /** Admitted requests that hold no slot, since they only wait for their clients. Always 0 in a task queue. */
  paused: number;
  /** The `concurrency` option, or the limit that `'auto'` or a `Limit` has found. */
  concurrency: number;
  /** The sizes served a second, so tasks a second by default, measured while some wait. Null until then. */
  capacity: number | null;
  /** A copy of the numbers in the discipline's `state`, such as BRD's targets. */
  state: Record<string, number>;
  byClass: Record<number, TaskCounters>;
}

/** Any other class is counted as the last, so that a stray value cannot make memory or metric labels grow. */
export const COUNTED_CLASSES: number = 64;

const SUMS = ['submitted', 'started', 'completed', 'failed', 'dropped', 'aborted', 'abandoned', 'waitSeconds'] as const;

function zeroes(): TaskCounters {
  return {
    submitted: 0,
    started: 0,
    completed: 0,
    failed: 0,
    dropped: 0,
    aborted: 0,
    abandoned: 0,
    waitSeconds: 0,
    dropsByReason: {},
  };
}

export function countDrops(counters: Pick<TaskCounters, 'dropsByReason'>, reason: string, drops: number): void {
  counters.dropsByReason[reason] = (counters.dropsByReason[reason] ?? 0) + drops;
}

export class ClassCounters {
  private readonly classes: TaskCounters[] = [];

  of(level: number | undefined): TaskCounters {
    return (this.classes[levelOf(level, COUNTED_CLASSES)] ??= zeroes());
  }

  snapshot(): TaskCounters & Pick<TaskStats, 'byClass'> {
    const total = zeroes();
    const byClass: TaskStats['byClass'] = {};
    this.classes.forEach((counters, level) => {
      byClass[level] = { ...counters, dropsByReason: { ...counters.dropsByReason } };
      for (const key of SUMS) total[key] += counters[key];
      for (const [reason, drops] of Object.entries(counters.dropsByReason)) countDrops(total, reason, drops);
    });
    return { ...total, byClass };
  }
}
