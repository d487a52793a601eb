// SDP's Eqs. 1 to 3 apart from RED, as a policy for any controller. The debt is not in the paper.
import type { DropPolicy, Packet } from '@aqm/core';
import { maxDebtOf, MovingAverage, type DebtOptions } from '@aqm/red';

export interface BySizeOptions extends DebtOptions {
  /** The weight of each packet in the size threshold, above 0 and at most 1. Default 0.1. */
  readonly alpha?: number;
}

class BySize implements DropPolicy {
  private readonly threshold: MovingAverage;
  private readonly maxDebt: number;
  private debt = 0;
  /** The sum of the small packets' chances, less the drops that they took. It stands in for a random draw. */
  private chances = 0;

  constructor(private readonly options: BySizeOptions) {
    this.threshold = new MovingAverage(options.alpha ?? 0.1, 'alpha');
    this.maxDebt = maxDebtOf(options);
  }

  drops({ size }: Packet, due: boolean): boolean {
    const { threshold } = this;
    threshold.value ||= size;
    threshold.sample(size);
    if (size >= threshold.value) {
      if (due || this.debt === 0) return due;
      this.debt--;
      return true;
    }
    if (!due || this.debt === this.maxDebt) return due;
    this.chances += size / threshold.value;
    if (this.chances >= 1) {
      this.chances--;
      return true;
    }
    this.debt++;
    return false;
  }

  forFlow(): DropPolicy {
    return new BySize(this.options);
  }
}

/** A packet smaller than the recent average takes drops in proportion to its size, and larger ones take the rest. */
export function bySize(options: BySizeOptions = {}): DropPolicy {
  return new BySize(options);
}
