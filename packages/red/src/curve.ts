import { checkNumber, OptionError } from '@aqm/core';
import type { MovingAverage } from './average.js';
import type { Spacer } from './spacer.js';

/** The shape of a drop curve. Thresholds are in the queue's unit. */
export interface Profile {
  /** The average at which early drops begin, at least 0. */
  readonly minTh: number;
  /** The average at which the probability reaches `maxP`, at least `minTh`. Equal thresholds make a step. */
  readonly maxTh: number;
  /** From 0 to 1. Default 0.1. */
  readonly maxP?: number;
}

/** RED's drop probability as a function of the average queue. */
export class DropCurve {
  readonly minTh: number;
  readonly maxTh: number;
  /** The average from which every packet is dropped. */
  readonly ceiling: number;
  maxP: number;
  private readonly perUnit: number;

  /** `path` goes before an option's name in an error, as in `profiles[1].`. */
  constructor(profile: Profile, gentle: boolean, path: string = '') {
    this.minTh = checkNumber(`${path}minTh`, profile.minTh, { min: 0 });
    this.maxTh = checkNumber(`${path}maxTh`, profile.maxTh, { min: 0 });
    if (this.maxTh < this.minTh) throw new OptionError(`${path}maxTh`, `at least minTh (${this.minTh})`, this.maxTh);
    this.maxP = checkNumber(`${path}maxP`, profile.maxP ?? 0.1, { min: 0, max: 1 });
    this.perUnit = 1 / (this.maxTh - this.minTh);
    this.ceiling = gentle ? 2 * this.maxTh : this.maxTh;
  }

  /** Sets the spacer's probability, for an average of at least `minTh` and below `ceiling`. */
  aim(spacer: Spacer, filter: MovingAverage): void {
    const average = filter.value;
    const { minTh, maxTh, maxP } = this;
    spacer.probability =
      average < maxTh ? maxP * (average - minTh) * this.perUnit : maxP + (1 - maxP) * (average / maxTh - 1);
  }
}
