import {
  checkBoolean,
  checkNumber,
  randomOf,
  type Packet,
  type PolicyOptions,
  type QueueOptions,
  type Random,
} from '@aqm/core';
import type { Stopwatch } from './stopwatch.js';

export interface CobaltOptions<P extends Packet = Packet> extends QueueOptions<P>, PolicyOptions<P> {
  /** The standing delay that is tolerated, in seconds, above 0. Default 0.005. */
  readonly target?: number;
  /** How long the delay must stay above `target` before a first drop, in seconds, above 0. Default 0.1. */
  readonly interval?: number;
  /** Marks packets that can carry ECN instead of dropping them for delay. BLUE always drops. Default true. */
  readonly ecn?: boolean;
  /** Added to BLUE's probability by an overflow, at most once in each `target`. From 0 to 1. Default 1/256. */
  readonly increment?: number;
  /** Taken off it for each `target` that the queue is empty. From 0 to 1. Default 1/4,096. */
  readonly decrement?: number;
  /** Default a generator seeded from `Math.random`. */
  readonly random?: Random;
}

/** COBALT's options, checked, and its clock. Any number of queues can share them. */
export class CobaltSettings {
  readonly target: number;
  readonly interval: number;
  readonly ecn: boolean;
  readonly increment: number;
  readonly decrement: number;
  readonly random: Random;
  /** A packet with a longer sojourn time is late. CAKE raises it above `target` on a slow link. */
  lateAfter: number;

  constructor(
    options: Omit<CobaltOptions, keyof QueueOptions | 'policy'>,
    readonly clock: Stopwatch,
    readonly eagerStart: boolean = false,
  ) {
    this.target = this.lateAfter = checkNumber('target', options.target ?? 0.005, { above: 0 });
    this.interval = checkNumber('interval', options.interval ?? 0.1, { above: 0 });
    this.ecn = checkBoolean('ecn', options.ecn ?? true);
    this.increment = checkNumber('increment', options.increment ?? 1 / 256, { min: 0, max: 1 });
    this.decrement = checkNumber('decrement', options.decrement ?? 1 / 4096, { min: 0, max: 1 });
    this.random = randomOf(options.random);
  }
}
