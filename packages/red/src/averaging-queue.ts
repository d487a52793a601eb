import {
  BaseQueue,
  checkBoolean,
  checkNumber,
  DrainRate,
  randomOf,
  type Discipline,
  type Packet,
  type QueueOptions,
  type Random,
  type Store,
} from '@aqm/core';
import { MovingAverage } from './average.js';
import type { Spacing } from './spacer.js';

/** The options of every member of the RED family. */
export interface AveragingOptions<P extends Packet = Packet> extends QueueOptions<P> {
  /** The weight of each sample in the average queue, above 0 and at most 1. Default 0.002. */
  readonly weight?: number;
  /** Raise the probability from `maxP` to 1 between `maxTh` and twice `maxTh`, instead of at once. Default false. */
  readonly gentle?: boolean;
  /** Default `uniform`; for DiffRED, `none`. */
  readonly spacing?: Spacing;
  /** The drain rate in bits per second, by which the average decays while idle. Default: measured. */
  readonly rate?: number;
  /** Let the average decay while the link is idle. Default true. */
  readonly idleDecay?: boolean;
  /** The size of a typical packet, above 0. Default: the mean of the arrivals so far. */
  readonly meanPacketSize?: number;
  /** Default a generator seeded from `Math.random`. */
  readonly random?: Random;
}

export interface RedDiscipline<P extends Packet = Packet> extends Discipline<P> {
  /** The average queue as of the last arrival, in the unit of `limit`. */
  readonly average: number;
}

/** A queue that keeps RED's average. Extend it and write `admit`. */
export abstract class AveragingQueue<P extends Packet, S extends Store<P>>
  extends BaseQueue<P, S>
  implements RedDiscipline<P>
{
  /** The time of the latest call. */
  now = 0;
  protected readonly filter: MovingAverage;
  protected readonly random: Random;
  private readonly drain: DrainRate;
  private readonly givenSize: number;
  private readonly idleDecay: boolean;
  /** V8 stores −0 as a fraction, so it undoes no optimizing when the sum outgrows a small integer. */
  private arrivedBytes = -0;
  /** The arrival at which the mean size is next looked at. */
  private nextSizing = 1;
  private lastEvent = Infinity;
  /** The size of the packet that left at `lastEvent`, which keeps the link busy for a while after it. */
  private leavingSize = 0;

  constructor(options: AveragingOptions<P>, store: S) {
    super(options, store);
    const size = options.meanPacketSize;
    this.filter = new MovingAverage(options.weight);
    this.random = randomOf(options.random);
    this.drain = new DrainRate(options.rate);
    this.idleDecay = checkBoolean('idleDecay', options.idleDecay ?? true);
    this.givenSize = size === undefined ? 0 : checkNumber('meanPacketSize', size, { above: 0 });
  }

  get average(): number {
    return this.filter.value;
  }

  /** This and `dequeue` are short enough that V8 tends to inline them, which saves the caller from allocating `now`. */
  enqueue(packet: P, now: number): boolean {
    this.now = now;
    return this.receive(packet);
  }

  override dequeue(now: number): P | undefined {
    this.now = now;
    return this.send();
  }

  protected get meanPacketSize(): number {
    if (this.givenSize > 0) return this.givenSize;
    return this.arrivedBytes > 0 ? this.arrivedBytes / this.ledger.stats.arrivals : 1;
  }

  get drainRate(): number {
    return this.drain.bitsPerSecond;
  }

  /** Queues or drops an arrival that is already counted, with the average up to date. */
  protected abstract admit(packet: P): boolean;

  /** Override it to set defaults that depend on `meanPacketSize`. It is called whenever the arrivals have doubled. */
  protected followPacketSize(): void {
    // Nothing here depends on it.
  }

  private receive(packet: P): boolean {
    this.ledger.arrive(packet);
    this.arrivedBytes += packet.size;
    if (this.ledger.stats.arrivals === this.nextSizing) {
      this.nextSizing *= 2;
      this.followPacketSize();
    }
    if (this.store.length === 0) this.wake();
    this.lastEvent = this.now;
    this.filter.sample(this.limit.occupancy(this.store));
    return this.admit(packet);
  }

  /** The link could have sent this many packets while idle. Override it to decay further averages. */
  protected decay(packets: number): void {
    this.filter.decay(packets);
  }

  private send(): P | undefined {
    const packet = this.store.shift();
    if (packet === undefined) return undefined;
    this.lastEvent = this.now;
    this.leavingSize = packet.size;
    this.drain.depart(packet.size, this.now, this.store.length > 0);
    return this.ledger.depart(packet);
  }

  /** Idle time is worked out here, so that it does not matter whether the caller polls an empty queue. */
  private wake(): void {
    // A backlog that drained in no measurable time leaves the rate unknown; any pause then clears the average.
    const rate = this.drain.bitsPerSecond;
    const idleBytes = ((this.now - this.lastEvent) * (rate > 0 ? rate : Infinity)) / 8 - this.leavingSize;
    if (idleBytes > 0 && this.idleDecay) {
      const packets = idleBytes / this.meanPacketSize;
      if (packets >= 1) this.decay(Math.floor(packets));
    }
    this.leavingSize = 0;
    this.drain.idle();
  }
}
