// The loss half of PractQoS, as section 5.1 of the BRD paper describes it.
import { checkNumber, type Discipline, type Packet } from '@aqm/core';
import { LossHistoryQueue, type LossHistoryOptions } from './loss-history.js';
import { present } from './push-out.js';

export interface PractQosOptions<P extends Packet = Packet> extends LossHistoryOptions<P> {
  /** The history is reset when the weighted loss rates differ by at most this share, from 0 to 1. Default 0.05. */
  readonly tolerance?: number;
}

/** Loss rates that agree over fewer drops than this agree by chance. */
const LEAST_DROPS: number = 100;

class PractQos<P extends Packet> extends LossHistoryQueue<P> {
  private readonly tolerance: number;
  private drops = 0;

  constructor(options: PractQosOptions<P>) {
    super(options);
    this.tolerance = checkNumber('tolerance', options.tolerance ?? 0.05, { min: 0, max: 1 });
  }

  victim(arriving: number, size: number): number {
    let lowest = -1;
    let leastLoss = -1;
    for (let level = this.bounds.length - 1; level >= 0; level--) {
      if (!present(this.store, level, arriving)) continue;
      if (lowest < 0) lowest = level;
      if (!this.canLose(level, size)) continue;
      if (leastLoss < 0 || this.weightedLoss(level) < this.weightedLoss(leastLoss)) leastLoss = level;
    }
    return leastLoss < 0 ? lowest : leastLoss;
  }

  override charge(level: number, size: number): void {
    super.charge(level, size);
    if (++this.drops >= LEAST_DROPS && this.inProportion()) this.forget();
  }

  protected override forget(): void {
    super.forget();
    this.drops = 0;
  }

  private inProportion(): boolean {
    let least = Infinity;
    let most = 0;
    for (let level = 0; level < this.bounds.length; level++) {
      if (this.arrived[level] === 0) continue;
      least = Math.min(least, this.weightedLoss(level));
      most = Math.max(most, this.weightedLoss(level));
    }
    return least >= most * (1 - this.tolerance);
  }
}

/** Like JoBS, but it forgets the past whenever losses are in proportion, and gives up the lowest class's bound first. */
export function practQos<P extends Packet = Packet>(options: PractQosOptions<P>): Discipline<P> {
  return new PractQos(options);
}
