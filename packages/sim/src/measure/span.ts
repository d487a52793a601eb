import { TimeBins } from '@aqm/metrics';

/** The part of a run that is measured, cut into the steps of its time series. */
export class Span {
  readonly seconds: number;
  readonly step: number;
  /** The start of each step, and the end of the last. */
  readonly edges: readonly number[];

  constructor(
    readonly start: number,
    readonly end: number,
    private readonly points: number,
  ) {
    this.seconds = end - start;
    this.step = this.seconds / points;
    this.edges = [...Array.from({ length: points }, (_, index) => start + index * this.step), end];
  }

  /** The step of something that happens after the warm-up. */
  stepOf({ time }: { readonly time: number }): number {
    return Math.min(((time - this.start) / this.step) | 0, this.points - 1);
  }

  bins(): TimeBins {
    return new TimeBins(this.start, this.end, this.points);
  }
}
