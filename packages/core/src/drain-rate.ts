import { checkNumber } from './options.js';

/** About the last 128 departures count, or the last 8 batches. */
const FADE = 1 / 128;
const MOST_FADE = 1 / 8;

/** A batch takes less than this share of the time that its packets are worth, and of the sample before it. */
const PROMPT = 1 / 4;

/** The rate at which a queue is served: the `rate` option, or else measured from departures. */
export class DrainRate {
  private rate: number;
  private readonly measured: boolean;
  private bits = 0;
  private seconds = 0;
  private now = 0;
  private lastTime = 0;
  private lastSize = 0;
  private backlogged = false;
  /** A sample is one departure and the gap after it, or a batch of them, whose time is mostly the gap after the last. */
  private samplePackets = 0;
  private sampleBits = 0;
  private sampleSeconds = 0;
  private previousSeconds = 0;

  constructor(rate: number | undefined) {
    this.measured = rate === undefined;
    this.rate = rate === undefined ? 0 : checkNumber('rate', rate, { above: 0 });
  }

  /** 0 while nothing is known. */
  get bitsPerSecond(): number {
    return this.rate;
  }

  /** Only a gap through which packets waited tells the server's rate; any other tells the sender's. */
  depart(size: number, now: number, othersWait: boolean): void {
    // Short enough that V8 tends to inline it, which saves the caller from allocating `now`.
    if (!this.measured) return;
    this.now = now;
    this.measure(size, othersWait);
  }

  private measure(size: number, othersWait: boolean): void {
    const now = this.now;
    if (this.backlogged) {
      const gap = now - this.lastTime;
      this.samplePackets++;
      this.sampleBits += 8 * this.lastSize;
      this.sampleSeconds += gap;
      const inBatch =
        gap * this.rate < PROMPT * 8 * this.lastSize && this.sampleSeconds <= PROMPT * this.previousSeconds;
      if (!inBatch) this.closeSample();
    } else {
      // A batch that emptied the queue does not tell how much the server could have taken.
      this.samplePackets = this.sampleBits = this.sampleSeconds = 0;
    }
    this.lastTime = now;
    this.lastSize = size;
    this.backlogged = othersWait;
  }

  private closeSample(): void {
    const keep = 1 - Math.min(MOST_FADE, FADE * this.samplePackets);
    this.bits = this.bits * keep + this.sampleBits;
    this.seconds = this.seconds * keep + this.sampleSeconds;
    this.rate = this.seconds > 0 ? this.bits / this.seconds : 0;
    this.previousSeconds = this.sampleSeconds;
    this.samplePackets = this.sampleBits = this.sampleSeconds = 0;
  }

  /** Call when the queue empties without a departure, so that the idle time does not count as service. */
  idle(): void {
    this.backlogged = false;
  }
}
