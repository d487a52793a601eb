import { checkChoice, checkNumber } from '@aqm/core';
import { checkList, checkLossBounds } from './options.js';

export interface ClassOptions {
  /** The most that each class but the last should lose, from 0 to 1, in rising order. */
  readonly lossBounds: readonly number[];
  /**
   * For each class but the last, the bits per second beyond which its traffic is treated as the next class's.
   * `Infinity` is no limit, which is the default.
   */
  readonly rateLimits?: readonly number[];
  /**
   * What becomes of traffic beyond `rateLimits`. `demote`, the default, is the paper's. `drop-first` lets it have only
   * what all the classes leave unused, so that a class which ignores its losses takes nothing from the others.
   */
  readonly excess?: 'demote' | 'drop-first';
}

export interface LossTargetsInput extends ClassOptions {
  /** What each class offers, in bits per second. */
  readonly rates: readonly number[];
  /** What the link carries, in bits per second. */
  readonly capacity: number;
}

/** Equations 7 to 10 of the BRD paper, on arrays that are allocated once. */
export class TargetSolver {
  /** The input. */
  capacity = Infinity;
  readonly rates: Float64Array;
  /** Not in the paper: this many classes get no target above their bounds, but for their excess. */
  heldClasses = 0;
  /** The output, by class. */
  readonly targets: Float64Array;
  readonly bounds: Float64Array;
  private readonly limits: Float64Array;
  private readonly effective: Float64Array;
  /** The share of what reaches each class, its own traffic and the excess from above, that is passed further down. */
  readonly demoted: Float64Array;
  private readonly dropsExcessFirst: boolean;
  /** The rates within the classes, and beyond them all. */
  private offered = 0;
  private excess = 0;

  constructor({ lossBounds, rateLimits, excess = 'demote' }: ClassOptions) {
    this.dropsExcessFirst = checkChoice('excess', excess, ['demote', 'drop-first']) === 'drop-first';
    this.bounds = checkLossBounds(lossBounds);
    const classes = this.bounds.length;
    this.limits = new Float64Array(classes).fill(Infinity);
    if (rateLimits !== undefined) {
      this.limits.set(checkList('rateLimits', rateLimits, { min: 0, unbounded: true }, classes - 1));
    }
    this.rates = new Float64Array(classes);
    this.targets = new Float64Array(classes);
    this.effective = new Float64Array(classes);
    this.demoted = new Float64Array(classes);
  }

  /** A class's bound, plus the share of it that is beyond its rate limit. */
  allowedLoss(level: number): number {
    return this.bounds[level] + this.demoted[level];
  }

  /** The rate that the classes with bounds need, as far down as a link of this capacity can give it. */
  assured(capacity: number): number {
    const { bounds, effective } = this;
    this.applyLimits();
    let assured = 0;
    for (let level = 0; level < bounds.length - 1; level++) {
      const needed = assured + effective[level] * (1 - bounds[level]);
      if (needed > capacity) break;
      assured = needed;
    }
    return assured;
  }

  solve(): void {
    const { rates, targets, bounds, effective, demoted } = this;
    this.applyLimits();
    let { offered } = this;
    const excessLoss = 1 - Math.min(1, Math.max(0, this.capacity - offered) / this.excess || 0);

    // Eq. 7: hold one class after another at its bound, until the rest can share one loss rate or nothing is left.
    let level = 0;
    let left = this.capacity;
    let rest = offered > left ? 1 - left / offered : 0;
    for (; rest > bounds[level]; level++) {
      const rate = effective[level];
      const needed = rate * (1 - bounds[level]);
      if (needed > left) {
        targets[level++] = 1 - left / rate;
        rest = 1;
        break;
      }
      targets[level] = bounds[level];
      left -= needed;
      offered -= rate;
      // Rounding aside, holding a class back can only raise the loss of the rest.
      if (offered > left) rest = Math.max(rest, 1 - left / offered);
    }
    for (; level < rates.length; level++) targets[level] = rest;

    // Eqs. 9 and 10: what was demoted meets the fate of the class below.
    for (let level = rates.length - 2; level >= 0; level--) {
      const below = this.dropsExcessFirst ? excessLoss : targets[level + 1];
      targets[level] += demoted[level] * (below - targets[level]);
    }
    for (let level = 0; level < this.heldClasses; level++) {
      targets[level] = Math.min(targets[level], this.allowedLoss(level));
    }
  }

  /** Eq. 8: the excess over each limit cascades down, unless it is set aside to be dropped first. */
  private applyLimits(): void {
    const { rates, limits, effective, demoted, dropsExcessFirst } = this;
    this.offered = this.excess = 0;
    for (let level = 0, excess = 0; level < rates.length; level++) {
      const reaching = rates[level] + (dropsExcessFirst ? 0 : excess);
      effective[level] = Math.min(reaching, limits[level]);
      excess = reaching - effective[level];
      demoted[level] = excess > 0 ? excess / reaching : 0;
      this.offered += dropsExcessFirst ? effective[level] : rates[level];
      if (dropsExcessFirst) this.excess += excess;
    }
  }
}

/** The loss probability that BRD aims at for each class: as equal as the bounds allow, and no more than is needed. */
export function lossTargets(input: LossTargetsInput): number[] {
  const solver = new TargetSolver(input);
  solver.rates.set(checkList('rates', input.rates, { min: 0 }, solver.rates.length));
  solver.capacity = checkNumber('capacity', input.capacity, { above: 0 });
  solver.solve();
  return [...solver.targets];
}
