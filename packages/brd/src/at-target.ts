// Not in the paper: a controller of the delay sets the total loss, and the paper's Eq. 7 divides it.
import {
  BaseQueue,
  checkBoolean,
  checkNumber,
  DrainRate,
  levelOf,
  numbered,
  OptionError,
  PushOut,
  PushOutFifo,
  randomOf,
  type LossGuard,
  type Packet,
  type Random,
} from '@aqm/core';
import type { BrdOptions, BrdQueue } from './brd.js';
import { DelayControl } from './delay-control.js';
import { TargetSolver } from './targets.js';

/** The classes' rates are taken over about this many of the controller's round trips. */
const RATE_MEMORY: number = 5;

/** As in PIE: with no more than this waiting, a drop would leave the link idle. */
const FEW_PACKETS: number = 2;

/**
 * From this probability on, marks are taken to go unheeded, and capable packets are dropped too. The overshoot of a slow
 * start passes PIE's 0.1, where drops would cut a window that marks have already cut.
 */
const ECN_BELOW: number = 0.5;

/** The most drops beyond its bound that a class is later spared for. */
const MOST_OVERDRAWN: number = 64;

export class BrdAtTarget<P extends Packet> extends BaseQueue<P, PushOutFifo<P>> implements BrdQueue<P> {
  private readonly control: DelayControl;
  private readonly drain: DrainRate;
  private readonly random: Random;
  private readonly ecn: boolean;
  private readonly pushOut: PushOut<P> | undefined;
  /** By class: the bytes since the last update, and the drops that are due, which is below 0 after too many. */
  private readonly arrived: Float64Array;
  private readonly owed: Float64Array;
  /** Only for tasks. */
  private guard: LossGuard<P> | undefined = undefined;

  constructor(
    options: BrdOptions<P>,
    private readonly solver: TargetSolver,
  ) {
    super(options, new PushOutFifo<P>(solver.targets.length));
    for (const option of ['threshold', 'alpha', 'interval'] as const) {
      if (options[option] !== undefined) throw new OptionError(option, 'left out beside a target', options[option]);
    }
    this.control = new DelayControl(checkNumber('target', options.target, { above: 0 }), this.store);
    this.drain = new DrainRate(options.rate);
    this.random = randomOf(options.random);
    this.ecn = checkBoolean('ecn', options.ecn ?? false);
    const pushesOut = checkBoolean('pushOut', options.pushOut ?? true);
    this.pushOut = pushesOut ? new PushOut(this.store, this.limit, this.ledger) : undefined;
    this.arrived = new Float64Array(solver.targets.length);
    this.owed = new Float64Array(solver.targets.length);
  }

  get targets(): readonly number[] {
    return [...this.solver.targets];
  }

  get state(): Readonly<Record<string, number>> {
    const { probability, delay } = this.control;
    return { ...numbered('target', this.solver.targets), probability, wait: delay };
  }

  expectTasks(guard: (store: PushOutFifo<P>, pushesOut: boolean) => LossGuard<P>): void {
    this.guard = guard(this.store, this.pushOut !== undefined);
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger, control, solver } = this;
    ledger.arrive(packet);
    if (control.advance(now)) this.divideLoss();
    const level = levelOf(packet.class, store.levelCount);
    this.arrived[level] += packet.size;
    this.guard?.arrive(level, solver.allowedLoss(level), now);
    const chosen = this.chooses(level);
    const marks = chosen && this.ecn && Boolean(packet.ecn) && solver.targets[level] < ECN_BELOW;
    if (chosen && !marks) return ledger.drop(packet, 'early');
    const fits = this.limit.fits(store, packet) || this.pushOut?.makeRoom(packet, level + 1);
    if (!fits) return ledger.drop(packet, 'overflow');
    if (marks) ledger.mark(packet);
    store.pushTimed(packet, level, control);
    return true;
  }

  override dequeue(now: number): P | undefined {
    const { store, control } = this;
    if (control.advance(now)) this.divideLoss();
    this.dropStale();
    const packet = this.guard ? this.guard.next() : store.shift();
    if (packet === undefined) return undefined;
    control.departures++;
    this.drain.depart(packet.size, control.time, store.length > 0);
    return this.ledger.depart(packet);
  }

  override remove(packet: P): boolean {
    const removed = super.remove(packet);
    if (this.store.length === 0) this.drain.idle();
    return removed;
  }

  /** Chances up to the bound are summed and then paid, so that a class with few packets does not pass it by bad luck. */
  private chooses(level: number): boolean {
    const { solver, owed } = this;
    const chance = solver.targets[level];
    if (chance === 0 || this.store.length <= FEW_PACKETS) return false;
    const allowed = Math.min(chance, solver.allowedLoss(level));
    owed[level] += allowed;
    if (this.random() >= Math.max(0, owed[level]) + chance - allowed) return false;
    if (this.guard?.mayLose(level) === false) {
      owed[level] = 0;
      return false;
    }
    owed[level] = Math.max(-MOST_OVERDRAWN, owed[level] - 1);
    return true;
  }

  private divideLoss(): void {
    const { control, solver, arrived } = this;
    const memory = RATE_MEMORY * control.roundTrip;
    const keep = Math.exp(-control.elapsed / memory);
    let offered = 0;
    for (let level = 0; level < arrived.length; level++) {
      offered += solver.rates[level] = solver.rates[level] * keep + ((1 - keep) * 8 * arrived[level]) / control.elapsed;
      arrived[level] = 0;
    }
    // A burst must not make the controller ask for more than the classes can give within bounds that the link allows.
    const assured = solver.assured(this.drain.bitsPerSecond || Infinity);
    control.mostBase = offered > 0 ? Math.sqrt(Math.max(0, 1 - assured / offered)) : 1;
    solver.capacity = control.probability === 0 ? Infinity : Math.max(assured, offered * (1 - control.probability));
    solver.solve();
  }

  private dropStale(): void {
    const { store, control } = this;
    const last = store.levelCount - 1;
    const oldest = control.time - control.staleAfter;
    while (store.length > FEW_PACKETS && store.level(last).length > 0 && store.firstTime(last) < oldest) {
      this.ledger.drop(store.evictFirst(last) as P, 'delay');
    }
  }
}
