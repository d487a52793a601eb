/** So many baselines in which no task ends are a stall. */
const STALL: number = 10;

/** Notices stalls. The times of the tasks that were caught in one say nothing about the limit. */
export class StallWatch {
  /** When a task last ended, or started alone. */
  lastProgress = 0;
  /** When the last stall ended. */
  over = -Infinity;
  /** A back end that is this slow for good has not stalled. */
  usualSeconds = 0;

  /** Takes the end of a task. True if that ends a stall. */
  ends(now: number, baseline: number): boolean {
    const gap = now - this.lastProgress;
    this.lastProgress = now;
    if (!(gap > Math.max(STALL * baseline, 2 * this.usualSeconds))) return false;
    this.over = now;
    this.usualSeconds = gap;
    return true;
  }
}
