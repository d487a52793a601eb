import { checkBoolean, checkChoice, checkNumber, DrainRate, Fifo, type Packet } from '@aqm/core';
import { PeriodicQueue, type ControlledQueue, type PeriodicOptions } from './periodic-queue.js';

export interface PieOptions<P extends Packet = Packet> extends PeriodicOptions<P> {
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
  /** The delay is the last departure's wait, or the backlog over the measured drain rate. Default `timestamps`. */
  readonly estimator?: 'timestamps' | 'rate';
  /** Keeps drops from coming very close together or very far apart (section 5.4). Default false. */
  readonly derandomize?: boolean;
  /** From a probability of 0.1 on, an update adds at most 0.02 (section 5.5). Default false. */
  readonly capIncrease?: boolean;
  /** Each update adds a further 0.02 while the delay is above this many seconds, as in Linux. Default none. */
  readonly boostAbove?: number;
}

const LARGE_STEP: number = 0.02;
const IDLE_DECAY: number = 0.98;

/** Section 4.2: the gains shrink with the probability, so that light congestion is met with small steps. */
function gainScale(probability: number): number {
  if (probability >= 0.1) return 1;
  if (probability >= 0.01) return 1 / 2;
  if (probability >= 0.001) return 1 / 8;
  if (probability >= 0.0001) return 1 / 32;
  if (probability >= 0.00001) return 1 / 128;
  return probability >= 0.000001 ? 1 / 512 : 1 / 2048;
}

class Pie<P extends Packet> extends PeriodicQueue<P, Fifo<P>> {
  private readonly alpha: number;
  private readonly beta: number;
  private readonly ecnBelow: number;
  private readonly meanPacketSize: number | undefined;
  private readonly byteMode: boolean;
  private readonly drainRate: DrainRate | undefined;
  private readonly derandomize: boolean;
  private readonly capIncrease: boolean;
  private readonly boostAbove: number;
  /** The burst allowance is counted in whole updates, which leaves no rounding error to run out. */
  private readonly burstUpdates: number;
  private burstUpdatesLeft: number;
  private lastSojourn = 0;
  private previousDelay = 0;
  private accumulated = 0;
  private arrivedBytes = 0;

  constructor(options: PieOptions<P>) {
    super(options, new Fifo<P>());
    this.alpha = checkNumber('alpha', options.alpha ?? 0.125, { min: 0 });
    this.beta = checkNumber('beta', options.beta ?? 1.25, { min: 0 });
    const ecnThreshold = checkNumber('ecnThreshold', options.ecnThreshold ?? 0.1, { min: 0, max: 1 });
    this.ecnBelow = checkBoolean('ecn', options.ecn ?? false) ? ecnThreshold : 0;
    const size = options.meanPacketSize;
    this.meanPacketSize = size === undefined ? undefined : checkNumber('meanPacketSize', size, { above: 0 });
    this.byteMode = checkBoolean('byteMode', options.byteMode ?? false);
    const estimator = checkChoice('estimator', options.estimator ?? 'timestamps', ['timestamps', 'rate']);
    this.drainRate = estimator === 'rate' ? new DrainRate(undefined) : undefined;
    this.derandomize = checkBoolean('derandomize', options.derandomize ?? false);
    this.capIncrease = checkBoolean('capIncrease', options.capIncrease ?? false);
    this.boostAbove = checkNumber('boostAbove', options.boostAbove ?? Infinity, { above: 0, unbounded: true });
    const maxBurst = checkNumber('maxBurst', options.maxBurst ?? 0.15, { min: 0 });
    this.burstUpdates = this.burstUpdatesLeft = Math.ceil(maxBurst / this.tUpdate - 1e-9);
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger } = this;
    ledger.arrive(packet);
    const time = this.advance(now);
    this.arrivedBytes += packet.size;
    if (store.length === 0) {
      this.lastSojourn = 0;
      this.drainRate?.idle();
    }
    if (this.probability === 0 && 2 * Math.max(this.delay(), this.previousDelay) < this.target) {
      this.burstUpdatesLeft = this.burstUpdates;
    }
    const fits = this.limit.fits(store, packet);
    if (!fits || this.isChosen(packet)) {
      this.accumulated = 0;
      if (!fits) return ledger.drop(packet, 'overflow');
      if (!(this.probability < this.ecnBelow && ledger.mark(packet))) return ledger.drop(packet, 'early');
    }
    store.push(packet, time);
    return true;
  }

  override dequeue(now: number): P | undefined {
    const store = this.store;
    const time = this.advance(now);
    if (store.length === 0) return undefined;
    this.lastSojourn = time - store.headStamp;
    const packet = store.shift() as P;
    this.drainRate?.depart(packet.size, time, store.length > 0);
    return this.ledger.depart(packet);
  }

  protected update(): boolean {
    const { probability, previousDelay } = this;
    const delay = this.delay();
    let step = (this.alpha * (delay - this.target) + this.beta * (delay - previousDelay)) * gainScale(probability);
    if (this.capIncrease && probability >= 0.1) step = Math.min(step, LARGE_STEP);
    if (delay > this.boostAbove) step += LARGE_STEP;
    const decay = delay === 0 && previousDelay === 0 ? IDLE_DECAY : 1;
    this.probability = Math.min(1, Math.max(0, (probability + step) * decay));
    this.previousDelay = delay;
    if (this.burstUpdatesLeft > 0) this.burstUpdatesLeft--;
    return this.probability === probability && delay === previousDelay && this.burstUpdatesLeft === 0;
  }

  private delay(): number {
    if (this.store.length === 0) return 0;
    if (this.drainRate === undefined) return this.lastSojourn;
    const rate = this.drainRate.bitsPerSecond;
    return rate > 0 ? (8 * this.store.bytes) / rate : 0;
  }

  /** Whether the arrival is to be dropped or marked. */
  private isChosen(packet: P): boolean {
    let chance = this.probability;
    if (chance === 0) this.accumulated = 0;
    if (chance === 0 || this.burstUpdatesLeft > 0) return false;
    const meanSize = this.meanPacketSize ?? this.arrivedBytes / this.ledger.stats.arrivals;
    // Section 4.1: dropping from a short queue would leave the link idle.
    if ((2 * this.previousDelay < this.target && chance < 0.2) || this.store.bytes <= 2 * meanSize) return false;
    if (this.byteMode && packet.size < meanSize) chance *= packet.size / meanSize;
    if (this.derandomize) {
      this.accumulated += chance;
      if (this.accumulated < 0.85) return false;
      if (this.accumulated >= 8.5) return true;
    }
    return this.random() < chance;
  }
}

/** PIE (RFC 8033): drops arrivals at random, with a probability steered to hold the delay at `target`. */
export function pie<P extends Packet = Packet>(options: PieOptions<P>): ControlledQueue<P> {
  return new Pie(options);
}
