// The loss half of JoBS (Liebeherr and Christin), as section 5.1 of the BRD paper describes it.
import type { Discipline, Packet } from '@aqm/core';
import { LossHistoryQueue, type LossHistoryOptions } from './loss-history.js';
import { present } from './push-out.js';

export type JobsOptions<P extends Packet = Packet> = LossHistoryOptions<P>;

class Jobs<P extends Packet> extends LossHistoryQueue<P> {
  victim(arriving: number, size: number): number {
    let leastLoss = -1;
    let mostSlack = -1;
    for (let level = this.bounds.length - 1; level >= 0; level--) {
      if (!present(this.store, level, arriving)) continue;
      if (leastLoss < 0 || this.weightedLoss(level) < this.weightedLoss(leastLoss)) leastLoss = level;
      if (mostSlack < 0 || this.slack(level) > this.slack(mostSlack)) mostSlack = level;
    }
    return this.canLose(leastLoss, size) ? leastLoss : mostSlack;
  }

  private slack(level: number): number {
    return this.bounds[level] - this.lossRate(level);
  }
}

/** On overflow, drops from the class that has lost least, or if that breaks its bound, the one furthest below its own. */
export function jobs<P extends Packet = Packet>(options: JobsOptions<P>): Discipline<P> {
  return new Jobs(options);
}
