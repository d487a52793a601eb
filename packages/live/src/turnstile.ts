/** Handlers are started for this many milliseconds in one turn of the event loop. */
const SLICE_MS: number = 5;
/** A connection's request is read in the turn after it is accepted, so one quiet turn does not show that all are in. */
const QUIET_TURNS: number = 2;
/** A flood that never pauses must not keep handlers from starting. */
const MOST_ARRIVALS: number = 128;

/**
 * Starts the handlers that have a slot, but lets the server take in what has arrived first. Node accepts one connection in
 * a turn of the event loop. If handlers that compute made the turns long, the backlog would build in the kernel, where no
 * discipline sees it. So they start a slice at a time, and between slices the loop turns freely while arrivals keep coming.
 */
export class Turnstile {
  private readonly waiting: (() => void)[] = [];
  /** Since the last slice. */
  private arrivals = 0;
  private quietTurns: number = QUIET_TURNS;
  private turning = false;

  /** Something has come in, and more may be waiting behind it. */
  arrive(): void {
    this.arrivals++;
    this.quietTurns = 0;
  }

  /** Resolves when the handler may start. A promise keeps the caller's async context. */
  pass(): Promise<void> {
    if (!this.turning) setImmediate(this.turn, false);
    this.turning = true;
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** `afterSlice`: handlers have already run in this turn. */
  private readonly turn = (afterSlice: boolean): void => {
    const { waiting } = this;
    const starts = waiting.length > 0 && (this.quietTurns++ >= QUIET_TURNS || this.arrivals >= MOST_ARRIVALS);
    if (starts) {
      this.arrivals = 0;
      if (waiting.length === 1 && !afterSlice) waiting.pop()?.();
      else this.startSlice();
    }
    this.turning = waiting.length > 0;
    if (this.turning) setImmediate(this.turn, starts);
  };

  /** An immediate for each handler lets its promise reactions run before the next, so that their time counts too. */
  private startSlice(): void {
    let end: number;
    const start = (): void => {
      if (performance.now() < (end ??= performance.now() + SLICE_MS)) this.waiting.shift()?.();
    };
    for (let count = this.waiting.length; count > 0; count--) setImmediate(start);
  }
}
