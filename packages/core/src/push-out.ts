import type { Ledger } from './ledger.js';
import type { Limit } from './limit.js';
import type { PushOutFifo } from './push-out-fifo.js';
import type { Packet, Random } from './queue.js';

/** Drops waiting packets in favour of arrivals: a level's last, its first, or one chosen with `random`. */
export class PushOut<P extends Packet> {
  constructor(
    private readonly store: PushOutFifo<P>,
    private readonly limit: Limit,
    private readonly ledger: Ledger<P>,
    private readonly victim: 'last' | 'first' | Random = 'last',
  ) {}

  /** False if no packet of the level waits. */
  evict(level: number): boolean {
    const { store, victim } = this;
    const waiting = store.level(level).length;
    if (waiting === 0) return false;
    let packet: P | undefined;
    if (typeof victim === 'function') packet = store.evictAt(level, Math.floor(victim() * waiting));
    else packet = victim === 'last' ? store.evictLast(level) : store.evictFirst(level);
    this.ledger.drop(packet as P, 'push-out');
    return true;
  }

  /** Evicts from the highest level down to `lowest` until the arrival fits, or evicts nothing if it never would. */
  makeRoom(packet: P, lowest: number): boolean {
    const { store, limit } = this;
    let kept = limit.inBytes ? packet.size : 1;
    for (let level = 0; level < lowest; level++) kept += limit.occupancy(store.level(level));
    if (kept > limit.size) return false;
    for (let level = store.levelCount - 1; level >= lowest && !limit.fits(store, packet);) {
      if (!this.evict(level)) level--;
    }
    return limit.fits(store, packet);
  }
}
