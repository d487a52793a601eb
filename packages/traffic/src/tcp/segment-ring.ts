/** A number for each segment of a sliding window, 0 unless set. It grows to fit, and starts small. */
export class SegmentRing {
  private values = new Int32Array(16);
  /** The window's first segment. Clear a segment's number before moving past it. */
  base = 0;

  get(seq: number): number {
    const values = this.values;
    return seq >= this.base && seq - this.base < values.length ? values[seq & (values.length - 1)] : 0;
  }

  set(seq: number, value: number): void {
    while (seq - this.base >= this.values.length) this.grow();
    this.values[seq & (this.values.length - 1)] = value;
  }

  private grow(): void {
    const values = new Int32Array(2 * this.values.length);
    for (let seq = this.base; seq < this.base + this.values.length; seq++)
      values[seq & (values.length - 1)] = this.get(seq);
    this.values = values;
  }
}
