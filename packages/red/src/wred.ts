// WRED, RIO and WRT as Bodin and Schelén describe them in "Drop Strategies and Loss-rate Differentiation".
import { checkNumber, levelOf, type Packet } from '@aqm/core';
import { MovingAverage } from './average.js';
import type { RedDiscipline } from './averaging-queue.js';
import { PrecedenceQueue, type WredOptions } from './precedence-queue.js';

export interface WrtOptions<P extends Packet = Packet> extends WredOptions<P> {
  /**
   * The in-profile average above which in-profile packets lose their shelter, from 0 to the `maxTh` of the second
   * profile. Default midway between that profile's thresholds.
   */
  readonly threshold?: number;
}

/** Each precedence but the last has an average of its own: of its packets and the better ones, as they arrive. */
class Rio<P extends Packet> extends PrecedenceQueue<P> {
  constructor(options: WredOptions<P>, most: number) {
    super(options, 2, most, true);
    for (const rule of this.rules.slice(0, -1)) rule.filter = new MovingAverage(options.weight);
  }

  protected override admitAt(packet: P, level: number): boolean {
    this.sampleFrom(level);
    return super.admitAt(packet, level);
  }

  protected sampleFrom(arriving: number): void {
    let occupancy = 0;
    for (let level = 0; level < this.rules.length - 1; level++) {
      occupancy += this.limit.occupancy(this.levels.level(level));
      if (level >= arriving) this.rules[level].filter.sample(occupancy);
    }
  }

  protected override decay(packets: number): void {
    for (let level = 0; level < this.rules.length; level++) this.rules[level].filter.decay(packets);
  }
}

class Wrt<P extends Packet> extends Rio<P> {
  private readonly threshold: number;

  constructor(options: WrtOptions<P>) {
    super(options, 2);
    const { minTh, maxTh } = this.rules[1].curve;
    // Sheltered traffic could otherwise hold the total average where every other packet is dropped.
    this.threshold = checkNumber('threshold', options.threshold ?? (minTh + maxTh) / 2, { min: 0, max: maxTh });
  }

  protected override admit(packet: P): boolean {
    const level = levelOf(packet.precedence, 2);
    if (this.rules[0].filter.value <= this.threshold) return this.admitAt(packet, level);
    this.sampleFrom(level);
    return this.admitAlone(packet, level, this.rules[1]);
  }
}

/** Weighted RED: one average queue, and a drop curve for each precedence. */
export function wred<P extends Packet = Packet>(options: WredOptions<P>): RedDiscipline<P> {
  return new PrecedenceQueue(options, 1, 8, false);
}

/** RED with In and Out: a packet is judged only on the backlog of its own precedence and the better ones. */
export function rio<P extends Packet = Packet>(options: WredOptions<P>): RedDiscipline<P> {
  return new Rio(options, 8);
}

/** WRED with Thresholds: RIO, until in-profile traffic fills so much of the queue that it is treated as the rest. */
export function wrt<P extends Packet = Packet>(options: WrtOptions<P>): RedDiscipline<P> {
  return new Wrt(options);
}
