import type { LimitTask } from '../limit.js';
import { Sample } from './sample.js';

/** The tasks that end in a stretch of time: a sample of them, and at least as many as run at once. */
export class Round extends Sample {
  private size = 0;
  private atLimit = 0;
  private concurrentSum = 0;
  private failedSeconds = 0;
  private elapsed = 0;

  get shareAtLimit(): number {
    return this.atLimit / this.size;
  }

  get concurrent(): number {
    return this.concurrentSum / this.size;
  }

  /** `gap`: the seconds since the task before it ended. True once the round is complete. */
  end(task: LimitTask, now: number, gap: number, atLimit: boolean): boolean {
    this.count(task, now, 1);
    this.size++;
    if (atLimit) this.atLimit++;
    if (task.failed) this.failedSeconds += now - task.started;
    this.concurrentSum += task.concurrent;
    this.elapsed += gap;
    return this.isEnough(this.size, this.elapsed) && this.size >= this.concurrent;
  }

  /**
   * The slots that the same tasks would have needed without being slowed. The two estimates agree in a steady state, by
   * Little's law. The first is too high when tasks end in clumps, and the second while the limit grows.
   */
  useful(slowdown: number): number {
    const byThroughput = (this.all.seconds / slowdown + this.failedSeconds) / this.elapsed || 0;
    return Math.min(byThroughput, this.concurrent / Math.max(1, slowdown));
  }
}
