import {
  checkBoolean,
  checkChoice,
  checkNumber,
  type Packet,
  type PolicyOptions,
  type QueueOptions,
  type Random,
} from '@aqm/core';
import type { PeriodicOptions } from './periodic-queue.js';

export interface PieOptions<P extends Packet = Packet> extends PeriodicOptions<P>, PolicyOptions<P> {
  /** The gain on the delay's distance from `target`, per second, at least 0. Default 0.125. */
  readonly alpha?: number;
  /** The gain on the delay's growth, per second, at least 0. Default 1.25. */
  readonly beta?: number;
  /** How long a burst into a calm queue is spared, in seconds, at least 0. Default 0.15. */
  readonly maxBurst?: number;
  /** Marks packets that can carry ECN instead of dropping them. Default false. */
  readonly ecn?: boolean;
  /** From this probability on, ECN-capable packets are dropped too. From 0 to 1. Default 0.1. */
  readonly ecnThreshold?: number;
  /** Nothing is dropped early while at most twice this many bytes wait. Default: the mean of the arrivals so far. */
  readonly meanPacketSize?: number;
  /** Scales the probability down for packets smaller than `meanPacketSize`. Default false. */
  readonly byteMode?: boolean;
  /** The delay is the last departure's sojourn time, or the backlog over the measured drain rate. Default `timestamps`. */
  readonly estimator?: 'timestamps' | 'rate';
  /** Keeps drops from coming very close together or very far apart (section 5.4). Default false. */
  readonly derandomize?: boolean;
  /** From a probability of 0.1 on, an update adds at most 0.02 (section 5.5). Default false. */
  readonly capIncrease?: boolean;
  /** Each update adds a further 0.02 while the delay is above this many seconds, as in Linux. Default none. */
  readonly boostAbove?: number;
  /**
   * `linux` spares an arrival only below two `meanPacketSize`, judges it on the latest delay, and measures a drain rate
   * only over 16 KiB of backlog. Default `rfc`.
   */
  readonly rules?: 'rfc' | 'linux';
}

/** PIE's options, checked. Any number of controllers can share them. */
export class PieSettings {
  readonly alpha: number;
  readonly beta: number;
  readonly maxBurst: number;
  /** The probability below which a mark takes the place of a drop. */
  readonly ecnBelow: number;
  readonly meanPacketSize: number | undefined;
  readonly byteMode: boolean;
  readonly estimatesRate: boolean;
  readonly derandomize: boolean;
  readonly capIncrease: boolean;
  readonly boostAbove: number;
  readonly followsLinux: boolean;

  constructor(
    options: Omit<PieOptions, keyof QueueOptions | 'policy'>,
    readonly target: number,
    readonly tUpdate: number,
    readonly random: Random,
  ) {
    this.alpha = checkNumber('alpha', options.alpha ?? 0.125, { min: 0 });
    this.beta = checkNumber('beta', options.beta ?? 1.25, { min: 0 });
    this.maxBurst = checkNumber('maxBurst', options.maxBurst ?? 0.15, { min: 0 });
    const ecnThreshold = checkNumber('ecnThreshold', options.ecnThreshold ?? 0.1, { min: 0, max: 1 });
    this.ecnBelow = checkBoolean('ecn', options.ecn ?? false) ? ecnThreshold : 0;
    const size = options.meanPacketSize;
    this.meanPacketSize = size === undefined ? undefined : checkNumber('meanPacketSize', size, { above: 0 });
    this.byteMode = checkBoolean('byteMode', options.byteMode ?? false);
    this.estimatesRate = checkChoice('estimator', options.estimator ?? 'timestamps', ['timestamps', 'rate']) === 'rate';
    this.derandomize = checkBoolean('derandomize', options.derandomize ?? false);
    this.capIncrease = checkBoolean('capIncrease', options.capIncrease ?? false);
    this.boostAbove = checkNumber('boostAbove', options.boostAbove ?? Infinity, { above: 0, unbounded: true });
    this.followsLinux = checkChoice('rules', options.rules ?? 'rfc', ['rfc', 'linux']) === 'linux';
  }
}
