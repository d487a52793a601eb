/** The mean absolute difference between successive delays of one flow: what RTP's estimate (RFC 3550) smooths. */
export class Jitter {
  sum = 0;
  private samples = 0;
  private last = 0;

  add(delay: number): void {
    if (this.samples++ > 0) this.sum += Math.abs(delay - this.last);
    this.last = delay;
  }

  /** The number of differences in `sum`. */
  get count(): number {
    return Math.max(0, this.samples - 1);
  }

  get mean(): number | null {
    return this.count === 0 ? null : this.sum / this.count;
  }
}
