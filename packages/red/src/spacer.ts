import { checkChoice, type Random } from '@aqm/core';

/**
 * How the gaps between early drops are distributed at a steady probability p.
 * - `uniform`: evenly from 1 to 1/p packets, by Floyd and Jacobson's count.
 * - `wait`: evenly from 1/p to 2/p packets, the default of ns-2.
 * - `none`: geometrically with mean 1/p, since every draw is independent.
 */
export type Spacing = 'uniform' | 'wait' | 'none';

const SPACINGS: readonly Spacing[] = ['none', 'uniform', 'wait'];

/**
 * Turns a drop probability into decisions, counting the packets since the last drop. Its inputs are fields because
 * V8 allocates a fraction that is passed to a call it does not inline.
 */
export class Spacer {
  probability = 0;
  /** The number of packets that the next one counts for, both in the gap and in its own chance. */
  step = 1;
  /** The value of count × p at which a drop is certain, or 0 for independent draws. */
  private readonly span: number;
  private count = 0;
  private resting = true;

  constructor(
    spacing: Spacing,
    private readonly random: Random,
  ) {
    this.span = SPACINGS.indexOf(checkChoice('spacing', spacing, SPACINGS));
  }

  /** Call for a packet that arrives while there is no congestion. */
  rest(): void {
    this.resting = true;
  }

  /** Call after a drop that no draw decided. */
  restart(): void {
    this.count = 0;
  }

  /** Whether to drop the packet that has just arrived. */
  hit(): boolean {
    const { probability, step, span } = this;
    let room = 1;
    if (span > 0) {
      // As in ns-2, the first packet of a congested spell only starts the count.
      if (this.resting) {
        this.resting = false;
        this.count = step;
        return false;
      }
      room = span - Math.floor((this.count += step)) * probability;
      if (room > 1) return false;
    }
    // The chance is probability × step / room, until the count leaves so little room that the drop is certain.
    const certain = span > 0 && room <= probability;
    if (!certain && !(probability > 0 && this.random() * room < probability * step)) return false;
    this.count = 0;
    return true;
  }
}
