import {
  BaseQueue,
  checkFunction,
  checkNumber,
  type Discipline,
  type Packet,
  type QueueOptions,
  type Random,
  type Store,
} from '@aqm/core';

/** The options that PIE and DualPI2 share. */
export interface PeriodicOptions<P extends Packet> extends QueueOptions<P> {
  /** The delay that the controller holds, in seconds, above 0. Default 0.015. */
  readonly target?: number;
  /** Seconds between updates of the probability, above 0. Default 0.015. */
  readonly tUpdate?: number;
  /** Default `Math.random`. */
  readonly random?: Random;
}

export interface ControlledQueue<P extends Packet = Packet> extends Discipline<P> {
  /** The controller's output as of the last call. For DualPI2 it is the base probability p′. */
  readonly probability: number;
}

/** Bounds the work of one call when gains near 0 keep a controller from settling. */
const MAX_CATCH_UP: number = 65_536;

/** A queue with a periodic update and no timer: each call first makes the updates that fell due since the last. */
export abstract class PeriodicQueue<P extends Packet, S extends Store<P>> extends BaseQueue<P, S> {
  probability = 0;
  protected readonly target: number;
  protected readonly tUpdate: number;
  protected readonly random: Random;
  private started = false;
  private origin = 0;
  private nextUpdate = 1;

  constructor(options: PeriodicOptions<P>, store: S) {
    super(options, store);
    this.target = checkNumber('target', options.target ?? 0.015, { above: 0 });
    this.tUpdate = checkNumber('tUpdate', options.tUpdate ?? 0.015, { above: 0 });
    this.random = checkFunction('random', options.random) ?? Math.random;
  }

  /** One update. True if further ones would leave the probability as it is until a packet comes or goes. */
  protected abstract update(time: number): boolean;

  /** Returns the time since the first call, which is the only time that a subclass should use. */
  protected advance(now: number): number {
    if (!this.started) {
      this.started = true;
      this.origin = now;
    }
    const time = now - this.origin;
    if (time >= this.nextUpdate * this.tUpdate)
      this.catchUp(Math.max(this.nextUpdate, Math.floor(time / this.tUpdate)));
    return time;
  }

  private catchUp(last: number): void {
    const missed = Math.min(last - this.nextUpdate, MAX_CATCH_UP);
    for (let index = 0; index < missed; index++) {
      if (this.update((this.nextUpdate + index) * this.tUpdate)) break;
    }
    // The last is always made, so that the next one compares with a fresh delay.
    this.update(last * this.tUpdate);
    this.nextUpdate = last + 1;
  }
}
