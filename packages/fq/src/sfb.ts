// Feng, Kandlur, Saha and Shin, "Stochastic Fair Blue" (INFOCOM 2001).
import {
  BaseQueue,
  checkBoolean,
  checkNumber,
  Fifo,
  randomOf,
  type Discipline,
  type Packet,
  type QueueOptions,
  type Random,
} from '@aqm/core';
import { SfbBins, type BinRule } from './sfb-bins.js';

export interface SfbOptions<P extends Packet = Packet> extends QueueOptions<P> {
  /** The most packets that one flow may have waiting, whatever the `unit`. Default 25, or 5/4 of `flowTarget`. */
  readonly flowLimit?: number;
  /** The packets of one flow from which its probability rises, at least 1. Default 4/5 of `flowLimit`. */
  readonly flowTarget?: number;
  /** Added to the probability by an arrival that finds `flowTarget` reached. Default 33/65,535. */
  readonly increment?: number;
  /** Taken off by an arrival that finds none of its flow waiting. Default 3/65,535. */
  readonly decrement?: number;
  /** The packets a second that are shared by the flows whose probability has reached 1. Default 10. */
  readonly penaltyRate?: number;
  /** The burst that those flows are allowed, in packets. Default 20. */
  readonly penaltyBurst?: number;
  /** Seconds between changes of the hash, or 0 for never. Default 600. */
  readonly rehash?: number;
  /** For this many seconds before a change, the next bins learn beside the present ones. Default 60. */
  readonly warmup?: number;
  /** Marks packets that can carry ECN instead of dropping them. Default true. */
  readonly ecn?: boolean;
  /** Default a generator seeded from `Math.random`. */
  readonly random?: Random;
}

/** The token bucket that all unresponsive flows share. */
class PenaltyBucket {
  private tokens: number;
  private filledAt = 0;

  constructor(
    private readonly rate: number,
    private readonly burst: number,
  ) {
    this.tokens = rate > 0 ? burst : 0;
  }

  takeToken({ time }: { readonly time: number }): boolean {
    this.tokens = Math.min(this.burst, this.tokens + (time - this.filledAt) * this.rate);
    this.filledAt = time;
    if (this.tokens < 1) return false;
    this.tokens--;
    return true;
  }
}

function thresholdsOf(options: SfbOptions<never>): { flowLimit: number; flowTarget: number } {
  const checked = (name: 'flowLimit' | 'flowTarget'): number | undefined =>
    options[name] === undefined ? undefined : checkNumber(name, options[name], { min: 1, integer: true });
  const target = checked('flowTarget');
  const flowLimit = checked('flowLimit') ?? (target === undefined ? 25 : Math.floor((5 * target + 1) / 4));
  return { flowLimit, flowTarget: target ?? Math.floor((4 * flowLimit + 3) / 5) };
}

class Sfb<P extends Packet> extends BaseQueue<P, Fifo<P>> {
  /** Seconds from the first arrival to the latest. */
  time = 0;
  private origin = Infinity;
  private readonly flowLimit: number;
  private readonly rehash: number;
  private readonly warmup: number;
  private readonly ecn: boolean;
  private readonly random: Random;
  private readonly penalty: PenaltyBucket;
  private bins: SfbBins;
  /** They take over after `rehashAt`, and are kept up only while `isWarming`. */
  private nextBins: SfbBins;
  private isWarming = false;
  private rehashAt: number;

  constructor(options: SfbOptions<P>) {
    super(options, new Fifo<P>());
    const { flowLimit, flowTarget } = thresholdsOf(options);
    const rule: BinRule = {
      flowTarget,
      increment: checkNumber('increment', options.increment ?? 33 / 65_535, { min: 0, max: 1 }),
      decrement: checkNumber('decrement', options.decrement ?? 3 / 65_535, { min: 0, max: 1 }),
    };
    this.flowLimit = flowLimit;
    this.penalty = new PenaltyBucket(
      checkNumber('penaltyRate', options.penaltyRate ?? 10, { min: 0 }),
      checkNumber('penaltyBurst', options.penaltyBurst ?? 20, { min: 0 }),
    );
    this.rehash = this.rehashAt = checkNumber('rehash', options.rehash ?? 600, { min: 0, unbounded: true }) || Infinity;
    this.warmup = checkNumber('warmup', options.warmup ?? 60, { min: 0 });
    this.ecn = checkBoolean('ecn', options.ecn ?? true);
    this.random = randomOf(options.random);
    this.bins = new SfbBins(rule);
    this.nextBins = new SfbBins(rule);
    this.bins.restart(this.random, this.store);
  }

  get state(): Readonly<Record<string, number>> {
    return { probability: this.bins.pMax };
  }

  enqueue(packet: P, now: number): boolean {
    this.ledger.arrive(packet);
    if (this.origin === Infinity) this.origin = now;
    this.time = now - this.origin;
    return this.admit(packet);
  }

  override dequeue(): P | undefined {
    const packet = this.store.shift();
    if (packet !== undefined) this.count(packet, -1);
    return this.ledger.depart(packet);
  }

  override remove(packet: P): boolean {
    if (!this.store.remove(packet)) return false;
    this.count(packet, -1);
    this.ledger.drop(packet, 'cancelled');
    return true;
  }

  private admit(packet: P): boolean {
    const { store, ledger } = this;
    if (this.time > this.rehashAt - this.warmup) this.moveHash();
    if (!this.limit.fits(store, packet)) return ledger.drop(packet, 'overflow');
    const { bins } = this;
    bins.learn(packet);
    if (this.isWarming) this.nextBins.learn(packet);
    if (bins.qlenMin >= this.flowLimit) return ledger.drop(packet, 'overflow');
    if (bins.pMin === 1) {
      if (!this.penalty.takeToken(this)) return ledger.drop(packet, 'penalty');
    } else if (bins.pMin > 0 && !this.survivesDraw(packet)) return ledger.drop(packet, 'early');
    store.push(packet);
    this.count(packet, 1);
    return true;
  }

  /** A draw below p_min chooses the packet. A mark will do, unless the draw is also below 2·p_min − 1. */
  private survivesDraw(packet: P): boolean {
    const { pMin } = this.bins;
    const draw = this.random();
    return draw >= pMin || (this.ecn && draw >= 2 * pMin - 1 && this.ledger.mark(packet));
  }

  private count(packet: P, change: 1 | -1): void {
    this.bins.count(packet, change);
    if (this.isWarming) this.nextBins.count(packet, change);
  }

  /** The paper's moving hash with double buffering: the next bins warm up, and then take over. */
  private moveHash(): void {
    const { bins, nextBins } = this;
    if (!this.isWarming) nextBins.restart(this.random, this.store);
    this.isWarming = this.time <= this.rehashAt;
    if (this.isWarming) return;
    this.bins = nextBins;
    this.nextBins = bins;
    this.rehashAt = this.time + this.rehash;
  }
}

/** Stochastic Fair Blue: one FIFO, with a drop probability for each flow that is learnt in hashed bins. */
export function sfb<P extends Packet = Packet>(options: SfbOptions<P>): Discipline<P> {
  return new Sfb(options);
}
