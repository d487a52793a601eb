// Bounded Random Drop: Huang and Guérin, "A simple FIFO-based scheme for differentiated loss guarantees".
import {
  BaseQueue,
  checkBoolean,
  checkNumber,
  DrainRate,
  Fifo,
  levelOf,
  numbered,
  OptionError,
  PushOutFifo,
  randomOf,
  type Discipline,
  type LossGuard,
  type Packet,
  type QueueOptions,
  type Random,
} from '@aqm/core';
import { Arrears } from './arrears.js';
import { BrdAtTarget } from './at-target.js';
import { Estimator, type EstimatorOptions } from './estimator.js';
import { makeRoom } from './push-out.js';
import { TargetSolver, type ClassOptions } from './targets.js';

export interface BrdOptions<P extends Packet = Packet> extends QueueOptions<P>, ClassOptions, EstimatorOptions {
  /**
   * Not in the paper: the mean wait to hold, in seconds, above 0. A controller of the delay then sets the total loss, so
   * leave out `threshold`, `alpha` and `interval`. Default none: the loss is what exceeds the capacity.
   */
  readonly target?: number;
  /** Only with `target`: marks packets that can carry ECN instead of dropping them. Default false. */
  readonly ecn?: boolean;
  /** The bits per second at which the queue is served, above 0. Left out, it is measured from departures. */
  readonly rate?: number;
  /** Packets are dropped at random only while more than this waits. Below 1, it is a share of `limit`. Default 0.5. */
  readonly threshold?: number;
  /** Not in the paper: an overflow costs a class that is below its target, or else the lowest. Default true with `target`. */
  readonly pushOut?: boolean;
  /** Default a generator seeded from `Math.random`. */
  readonly random?: Random;
}

export interface BrdQueue<P extends Packet = Packet> extends Discipline<P> {
  /** A copy of each class's drop probability, as of the latest arrival. */
  readonly targets: readonly number[];
}

class Brd<P extends Packet> extends BaseQueue<P, Fifo<P> | PushOutFifo<P>> implements BrdQueue<P> {
  declare protected store: Fifo<P> | PushOutFifo<P>;
  private readonly probabilities: Float64Array;
  private readonly threshold: number;
  private readonly random: Random;
  private readonly drain: DrainRate;
  private readonly estimator: Estimator;
  /** Only for tasks. */
  private guard: LossGuard<P> | undefined = undefined;

  constructor(
    options: BrdOptions<P>,
    private readonly solver: TargetSolver,
    private readonly arrears: Arrears<P> | undefined,
  ) {
    super(options, arrears?.store ?? new Fifo<P>());
    const threshold = checkNumber('threshold', options.threshold ?? 0.5, { min: 0, max: Math.max(1, options.limit) });
    this.threshold = threshold > 0 && threshold < 1 ? threshold * options.limit : threshold;
    if (this.threshold === Infinity) throw new OptionError('threshold', 'at least 1 when there is no limit', threshold);
    this.probabilities = solver.targets;
    this.random = randomOf(options.random);
    // Rates cannot tell an overload from a burst that fits, but the buffer can. So a class whose overflows hurt no better
    // one is left to them beyond its bound. Given a `rate`, BRD is the paper's.
    if (options.rate === undefined) solver.heldClasses = arrears ? solver.targets.length : 1;
    this.drain = new DrainRate(options.rate);
    this.estimator = new Estimator(options, solver, this.drain, arrears ? undefined : this.limit);
  }

  get targets(): readonly number[] {
    return [...this.probabilities];
  }

  expectTasks(guard: (store: PushOutFifo<P>, pushesOut: boolean) => LossGuard<P>): void {
    const { arrears } = this;
    const store = (this.store = arrears?.store ?? new PushOutFifo<P>(this.probabilities.length));
    this.guard = guard(store, arrears !== undefined);
    if (arrears) arrears.guard = this.guard;
  }

  get state(): Readonly<Record<string, number>> {
    return numbered('target', this.probabilities);
  }

  enqueue(packet: P, now: number): boolean {
    this.ledger.arrive(packet);
    const level = levelOf(packet.class, this.probabilities.length);
    this.estimator.arrive(level, packet.size, now);
    this.guard?.arrive(level, this.solver.allowedLoss(level), now);
    return this.admit(packet, level);
  }

  /** Apart from `enqueue`, which must stay small enough to be inlined, or its caller allocates `now`. */
  private admit(packet: P, level: number): boolean {
    const { store, limit, guard } = this;
    if (limit.occupancy(store) > this.threshold) {
      let chosen = this.random() < this.probabilities[level];
      if (guard) chosen = (chosen || (!this.arrears && guard.mustYield(level))) && guard.mayLose(level);
      if (chosen) return this.ledger.drop(packet, 'early');
    } else {
      this.arrears?.spare(level, packet.size);
    }
    if (!limit.fits(store, packet) && !this.overflow(packet, level)) return this.ledger.drop(packet, 'overflow');
    store.push(packet, level);
    return true;
  }

  /** True if room was made. */
  private overflow(packet: P, level: number): boolean {
    const { arrears } = this;
    this.estimator.overflow();
    return arrears !== undefined && makeRoom(packet, level, arrears, arrears.store, this.limit, this.ledger);
  }

  override dequeue(now: number): P | undefined {
    const packet = this.guard ? this.guard.next() : this.store.shift();
    if (packet !== undefined) this.drain.depart(packet.size, now, this.store.length > 0);
    return this.ledger.depart(packet);
  }

  override remove(packet: P): boolean {
    const removed = super.remove(packet);
    if (this.store.length === 0) this.drain.idle();
    return removed;
  }
}

/** One FIFO queue that holds each class to its loss bound, and treats classes alike as far as the bounds allow. */
export function brd<P extends Packet = Packet>(options: BrdOptions<P>): BrdQueue<P> {
  const solver = new TargetSolver(options);
  if (options.target !== undefined) return new BrdAtTarget(options, solver);
  if (checkBoolean('ecn', options.ecn ?? false)) throw new OptionError('ecn', 'false without a target', true);
  const { targets } = solver;
  const pushOut = checkBoolean('pushOut', options.pushOut ?? false);
  return new Brd(options, solver, pushOut ? new Arrears(new PushOutFifo<P>(targets.length), targets) : undefined);
}
