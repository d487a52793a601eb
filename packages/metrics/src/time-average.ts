/** The mean, deviation and maximum over time of a level that changes in steps, such as a queue's length. */
export class TimeAverage {
  /** The integral of the level up to the last call of `set`. */
  area = 0;
  private squareArea = 0;
  private since: number;
  private highest: number;

  constructor(
    private readonly start: number = 0,
    private level: number = 0,
  ) {
    this.since = start;
    this.highest = level;
  }

  set(level: number, now: number): void {
    const area = this.level * (now - this.since);
    this.area += area;
    this.squareArea += area * this.level;
    this.since = now;
    this.level = level;
    if (level > this.highest) this.highest = level;
  }

  /** Null until time has passed. */
  summary(now: number): { mean: number; std: number; max: number } | null {
    this.set(this.level, now);
    const elapsed = now - this.start;
    if (!(elapsed > 0)) return null;
    const mean = this.area / elapsed;
    return { mean, std: Math.sqrt(Math.max(0, this.squareArea / elapsed - mean * mean)), max: this.highest };
  }
}
