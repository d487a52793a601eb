// Non-Congestive Queuing and NCQ+, as the paper on Size-oriented Dropping Policies describes its rivals.
import { BaseQueue, checkChoice, checkNumber, type Discipline, type Packet, type QueueOptions } from '@aqm/core';
import { NcqStore } from './ncq-store.js';

export interface NcqOptions<P extends Packet = Packet> extends QueueOptions<P> {
  /** The share of all arrivals that may be favoured, from 0 to 1. Default 0.05. */
  readonly share?: number;
  /** What `share` counts. Default `packets`. */
  readonly shareOf?: 'packets' | 'bytes';
  /** The largest packet that is small, at least 0. Default 200. */
  readonly smallSize?: number;
  /** The largest packet that is tiny, from 0 to `smallSize`. Giving it turns NCQ into NCQ+. */
  readonly tinySize?: number;
  /** In NCQ+, small packets leave free this much more of the share than tiny ones have used, from 0 to 1. Default 0. */
  readonly alpha?: number;
}

const TINY: number = 0;
const SMALL: number = 1;
const BIG: number = 2;

class Ncq<P extends Packet> extends BaseQueue<P, NcqStore<P>> {
  private readonly share: number;
  private readonly smallSize: number;
  private readonly tinySize: number;
  private readonly alpha: number;
  private readonly countsBytes: boolean;
  private arrived = 0;
  private favouredTiny = 0;
  private favoured = 0;

  constructor(options: NcqOptions<P>) {
    super(options, new NcqStore<P>());
    const tinySize = options.tinySize;
    this.share = checkNumber('share', options.share ?? 0.05, { min: 0, max: 1 });
    this.countsBytes = checkChoice('shareOf', options.shareOf ?? 'packets', ['packets', 'bytes']) === 'bytes';
    this.alpha = checkNumber('alpha', options.alpha ?? 0, { min: 0, max: 1 });
    this.smallSize = checkNumber('smallSize', options.smallSize ?? 200, { min: 0 });
    this.tinySize = tinySize === undefined ? -1 : checkNumber('tinySize', tinySize, { min: 0, max: this.smallSize });
  }

  get state(): Readonly<Record<string, number>> {
    return { favouredShare: this.favoured / this.arrived || 0 };
  }

  enqueue(packet: P): boolean {
    this.ledger.arrive(packet);
    const amount = this.countsBytes ? packet.size : 1;
    this.arrived += amount;
    const lane = packet.size > this.smallSize ? BIG : packet.size > this.tinySize ? SMALL : TINY;
    const favoured = lane !== BIG && this.favours(lane);
    if (!this.limit.fits(this.store, packet)) {
      // One big packet always makes room for a smaller one.
      const evicted = favoured ? this.store.evictLast(BIG) : undefined;
      if (evicted === undefined) return this.ledger.drop(packet, 'overflow');
      this.ledger.drop(evicted, 'push-out');
    }
    if (favoured) {
      this.favoured += amount;
      if (lane === TINY) this.favouredTiny += amount;
    }
    this.store.push(packet, lane, favoured);
    return true;
  }

  /** Tiny packets have the whole share to themselves; small ones get what they leave of it, less a margin. */
  private favours(lane: number): boolean {
    const used = lane === TINY ? this.favouredTiny : this.favoured + this.alpha * this.favouredTiny;
    return used < this.share * this.arrived;
  }
}

/** Serves small packets ahead of the rest, for as long as they are a small share of the traffic. */
export function ncq<P extends Packet = Packet>(options: NcqOptions<P>): Discipline<P> {
  return new Ncq(options);
}
