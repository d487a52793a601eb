import { levelOf } from '@aqm/core';
import { COUNTED_CLASSES } from '../counters.js';
import type { LimitTask } from '../limit.js';

/** So many exponential times give a mean that is good to about 20%. Times that vary more need more. */
const TASKS: number = 32;
/** Where tasks come fast, a sample also lasts this many seconds, so that it has the rare slow ones. */
const SECONDS: number = 0.2;
export const MOST_TASKS: number = 500;
/** Classes differ once one's mean is this many standard errors from that of all. */
const SIGNIFICANT: number = 3;

export function classOf(task: LimitTask): number {
  return levelOf(task.class, COUNTED_CLASSES);
}

/** The running times of some tasks. */
export class Times {
  ends = 0;
  seconds = 0;
  private squares = 0;

  /** NaN while there are none. */
  get mean(): number {
    return this.seconds / this.ends;
  }

  /** The variance over the mean squared: 1 for exponential times. */
  get spread(): number {
    return (this.ends * this.squares) / this.seconds ** 2 - 1 || 0;
  }

  /** How many such times make a sample. */
  get needed(): number {
    return Math.min(MOST_TASKS, TASKS * Math.max(1, this.spread));
  }

  add(seconds: number, ends: number, squares: number = seconds * seconds): void {
    this.ends += ends;
    this.seconds += seconds;
    this.squares += squares;
  }

  /** Keeps the weight of one sample of its own times, each multiplied by `scale`, and adds the others. */
  renew(scale: number, others: Times | undefined): void {
    const weight = Math.min(1, this.needed / this.ends);
    this.ends *= weight;
    this.seconds *= weight * scale;
    this.squares *= weight * scale * scale;
    if (others) this.add(others.seconds, others.ends, others.squares);
  }
}

/** The times of tasks, together and by class. Those of errors and timeouts say nothing about the load, and are left out. */
export class Sample {
  readonly all = new Times();
  readonly classes = new Map<number, Times>();
  failures = 0;

  get failed(): boolean {
    return this.failures >= 9 * this.all.ends;
  }

  get classesDiffer(): boolean {
    const { mean, spread } = this.all;
    for (const own of this.classes.values()) {
      if (own.ends * (own.mean / mean - 1) ** 2 > SIGNIFICANT ** 2 * Math.max(1, spread)) return true;
    }
    return false;
  }

  of(level: number): Times {
    let times = this.classes.get(level);
    if (times === undefined) this.classes.set(level, (times = new Times()));
    return times;
  }

  /** A task that still runs adds its time so far, but no end. */
  protected count(task: LimitTask, now: number, ends: 0 | 1): void {
    if (task.failed) return void this.failures++;
    this.all.add(now - task.started, ends);
    this.of(classOf(task)).add(now - task.started, ends);
  }

  protected isEnough(tasks: number, seconds: number): boolean {
    return tasks >= MOST_TASKS || (seconds >= SECONDS && tasks >= this.all.needed);
  }
}
