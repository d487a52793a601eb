// DiffRED, the Differential RED algorithm (ICCCN 1999), section III.
import { checkBoolean, PushOut, PushOutFifo, type Packet, type Random } from '@aqm/core';
import { CurveQueue, MovingAverage, Spacer, type CurveOptions, type RedDiscipline } from '@aqm/red';
import { Mismatch } from './mismatch.js';

export interface DiffRedOptions<P extends Packet = Packet> extends CurveOptions<P> {
  /** Judge marked packets on a second average, sampled only when they arrive. Default true. */
  readonly subsample?: boolean;
  /** Take protection away as the numbers of +1 and −1 packets diverge (Eqs. 5–7). Default true. */
  readonly correction?: boolean;
  /** The weight of each mark in the correction's filter, above 0 and at most 1. Default 0.002. */
  readonly correctionWeight?: number;
  /** Beyond the paper: correct each `packet.flow` by its own marks instead of everyone's. Default false. */
  readonly perFlow?: boolean;
  /** Beyond the paper: a +1 packet that finds the buffer full evicts a −1 packet, or else an unmarked one. Default false. */
  readonly pushOut?: boolean;
}

// The levels of the store, from the best protected.
const PLUS: number = 0;
const UNMARKED: number = 1;
const MINUS: number = 2;

/** Honest senders stray this far by chance and by frame sizes, so it costs them no push-out. */
const TOLERATED_MISMATCH: number = 0.1;

class DiffRed<P extends Packet> extends CurveQueue<P, PushOutFifo<P>> {
  /** The paper's avg₁. */
  private readonly markedFilter: MovingAverage;
  private readonly mismatch: Mismatch;
  private readonly gentle: boolean;
  private readonly corrects: boolean;
  private readonly spacers: readonly Spacer[];
  private readonly pushOut: PushOut<P> | undefined;
  private readonly random: Random;
  private markedArrivals = 0;

  constructor(options: DiffRedOptions<P>) {
    super(options, new PushOutFifo<P>(3));
    const { subsample, correction, correctionWeight, perFlow, pushOut, spacing, random } = options;
    this.markedFilter = checkBoolean('subsample', subsample ?? true) ? new MovingAverage(options.weight) : this.filter;
    this.mismatch = new Mismatch(correctionWeight ?? 0.002, checkBoolean('perFlow', perFlow ?? false));
    this.gentle = options.gentle ?? false;
    this.corrects = checkBoolean('correction', correction ?? true);
    this.spacers = Array.from({ length: 3 }, () => new Spacer(spacing ?? 'none', random));
    this.pushOut = checkBoolean('pushOut', pushOut ?? false)
      ? new PushOut(this.store, this.limit, this.ledger)
      : undefined;
    this.random = random ?? Math.random;
  }

  enqueue(packet: P, now: number): boolean {
    this.observe(packet, now);
    const level = packet.importance === 1 ? PLUS : packet.importance === -1 ? MINUS : UNMARKED;
    if (level !== UNMARKED) this.observeMarked(packet, level);
    return this.admit(packet, level);
  }

  /** Of the packets that could have come while the link was idle, avg₁ would have sampled only the marked share. */
  protected override decay(packets: number): void {
    super.decay(packets);
    if (this.markedFilter === this.filter || this.markedArrivals === 0) return;
    this.markedFilter.decay((packets * this.markedArrivals) / this.stats.arrivals);
  }

  private observeMarked(packet: P, level: number): void {
    this.markedArrivals++;
    if (this.markedFilter !== this.filter) this.markedFilter.sample(this.limit.occupancy(this.store));
    if (this.corrects) this.mismatch.record(UNMARKED - level, packet.flow ?? 0);
  }

  private admit(packet: P, level: number): boolean {
    const { store, curve } = this;
    const spacer = this.spacers[level];
    const average = (level === UNMARKED ? this.filter : this.markedFilter).value;
    const fits = this.limit.fits(store, packet);
    if (!fits && !(level === PLUS && this.mayPushOut())) return this.force(packet, spacer, 'overflow');
    let chosen = false;
    if (average < curve.minTh || store.length <= 1) spacer.rest();
    else if (average >= curve.ceiling) return this.force(packet, spacer, 'forced');
    else chosen = this.draw(level);
    // A mark cannot stand in for the drop when there is no room to carry it.
    if (chosen && !(fits && this.spares(packet))) return this.ledger.drop(packet, 'early');
    if (!fits && !this.pushOut?.makeRoom(packet, UNMARKED)) return this.force(packet, spacer, 'overflow');
    store.push(packet, level);
    return true;
  }

  /**
   * Eqs. 2–4, 6 and 7 in one: marked packets lie the same distance above and below RED's probability. The distance
   * shrinks with the mismatch. On the gentle curve it also closes as the probability nears 1.
   */
  private draw(level: number): boolean {
    const probability = this.curve.probability((level === UNMARKED ? this.filter : this.markedFilter).value);
    const distance = (this.gentle && probability > 0.5 ? 1 - probability : probability) * (1 - this.mismatch.value);
    return this.spacers[level].hit(probability + (level - UNMARKED) * distance, 1);
  }

  /** The correction also withdraws push-out, or marking everything +1 would pay whenever the buffer is full. */
  private mayPushOut(): boolean {
    const mismatch = this.mismatch.value;
    return this.pushOut !== undefined && (mismatch <= TOLERATED_MISMATCH || this.random() >= mismatch);
  }

  private force(packet: P, spacer: Spacer, reason: 'overflow' | 'forced'): false {
    spacer.restart();
    return this.ledger.drop(packet, reason);
  }
}

/** RED that spares packets of `importance` +1 at the expense of those of −1, and treats the rest as RED does. */
export function diffRed<P extends Packet = Packet>(options: DiffRedOptions<P>): RedDiscipline<P> {
  return new DiffRed(options);
}
