/** Sums in a fixed number of equal steps of time, for a series whose size does not depend on its duration. */
export class TimeBins {
  readonly sums: Float64Array;
  readonly step: number;
  private readonly perSecond: number;

  constructor(
    private readonly start: number,
    private readonly end: number,
    bins: number,
  ) {
    if (!(end > start && Number.isInteger(bins) && bins > 0)) {
      throw new RangeError(`Bins need an end after their start and a whole count, got ${start} to ${end} in ${bins}`);
    }
    this.sums = new Float64Array(bins);
    this.step = (end - start) / bins;
    this.perSecond = bins / (end - start);
  }

  /** A time outside the range is left out. */
  add(time: number, amount: number): void {
    if (time >= this.start && time <= this.end) {
      this.sums[Math.min(((time - this.start) * this.perSecond) | 0, this.sums.length - 1)] += amount;
    }
  }

  get total(): number {
    return this.sums.reduce((sum, value) => sum + value, 0);
  }

  /** Bin by bin, such as losses over arrivals. */
  over(denominator: TimeBins): (number | null)[] {
    return Array.from(this.sums, (value, bin) => ratio(value, denominator.sums[bin]));
  }
}

/** Null when there is nothing to divide by. */
export function ratio(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}
