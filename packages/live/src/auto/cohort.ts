import type { LimitTask } from '../limit.js';
import { MOST_TASKS, Sample } from './sample.js';

/** A cohort is measured with this share of its tasks still running, if they have had no more than this share of its time. */
const STRAGGLERS: number = 1 / 8;
const STRAGGLERS_TIME: number = 1 / 5;

/** Tasks that are chosen as they start, and timed to their end. To choose them as they end would favour the quick ones. */
export class Cohort extends Sample {
  size = 0;
  open = true;
  private readonly running = new Set<LimitTask>();
  private began = 0;
  /** Tasks of any kind that have ended since it closed. */
  private waited = 0;

  start(task: LimitTask): void {
    if (this.size++ === 0) this.began = task.started;
    this.running.add(task);
    this.open =
      !this.isEnough(this.size, task.started - this.began) || this.size < Math.min(MOST_TASKS, task.concurrent);
  }

  /** Takes every task that ends. True once the cohort is measured. */
  end(task: LimitTask, now: number): boolean {
    const { running } = this;
    if (running.delete(task)) this.count(task, now, 1);
    if (this.open) return false;
    // Some tasks, such as long polls, may never end.
    if (++this.waited < MOST_TASKS + 2 * this.size) {
      if (running.size > STRAGGLERS * this.size) return false;
      let unfinished = 0;
      for (const { started } of running) unfinished += now - started;
      if (unfinished > STRAGGLERS_TIME * (this.all.seconds + unfinished)) return false;
    }
    for (const straggler of running) this.count(straggler, now, 0);
    return true;
  }
}
