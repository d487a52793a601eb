import { checkChoice, checkFunction, type Random } from '@aqm/core';

/**
 * How the gaps between early drops are distributed at a steady probability p.
 * - `uniform`: evenly from 1 to 1/p packets, by Floyd and Jacobson's count.
 * - `wait`: evenly from 1/p to 2/p packets, the default of ns-2.
 * - `none`: geometrically with mean 1/p, since every draw is independent.
 */
export type Spacing = 'uniform' | 'wait' | 'none';

const SPACINGS: readonly Spacing[] = ['none', 'uniform', 'wait'];

/** Turns a drop probability into decisions, counting the packets since the last drop. */
export class Spacer {
  /** The value of count × p at which a drop is certain, or 0 for independent draws. */
  private readonly span: number;
  private readonly random: Random;
  private count = 0;
  private resting = true;

  constructor(spacing: Spacing, random: Random | undefined) {
    this.span = SPACINGS.indexOf(checkChoice('spacing', spacing, SPACINGS));
    this.random = checkFunction('random', random) ?? Math.random;
  }

  /** Call for a packet that arrives while there is no congestion. */
  rest(): void {
    this.resting = true;
  }

  /** Call after a drop that no draw decided. */
  restart(): void {
    this.count = 0;
  }

  /** Decides a packet's fate. It counts for `step` packets, both in the gap and in its own chance. */
  hit(probability: number, step: number): boolean {
    const span = this.span;
    let chance = probability * step;
    if (span > 0) {
      // As in ns-2, the first packet of a congested spell only starts the count.
      if (this.resting) {
        this.resting = false;
        this.count = step;
        return false;
      }
      const room = span - Math.floor((this.count += step)) * probability;
      if (room > 1) return false;
      chance = room > probability ? chance / room : 1;
    }
    if (!(chance > 0 && this.random() < chance)) return false;
    this.count = 0;
    return true;
  }
}
