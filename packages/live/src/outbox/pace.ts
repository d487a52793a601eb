/** How fast the sink has lately taken messages. It forgets by time, so that it soon sees a fast sink turn slow. */
export class Pace {
  private size = 0;
  private seconds = 0;
  private lastTime = -Infinity;
  private lastSize = 0;
  private busy = false;

  /** `memory`: the seconds in which a measurement's weight falls by a factor of e. */
  constructor(private readonly memory: number) {}

  /** 0 while nothing is known. */
  secondsFor(size: number): number {
    return this.size > 0 ? (size * this.seconds) / this.size : 0;
  }

  /** The sink is ready for more, and more waits. */
  turn(now: number): void {
    const gap = now - this.lastTime;
    const kept = Math.exp(-gap / this.memory);
    this.size = kept * this.size + (this.busy ? this.lastSize : 0);
    this.seconds = kept * this.seconds + (this.busy ? gap : 0);
    this.lastTime = now;
    this.lastSize = 0;
    this.busy = true;
  }

  took(size: number): void {
    this.lastSize += size;
  }

  /** The sink is ready and nothing waits, so the time until the next turn says nothing about it. */
  idle(): void {
    this.busy = false;
  }
}
