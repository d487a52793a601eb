import type { Ledger, Limit, Packet, PushOutFifo } from '@aqm/core';

/** Decides which class pays for an overflow. */
export interface OverflowPolicy {
  /** The arrival's own class, or one that has a packet waiting. */
  victim(arriving: number, size: number): number;
  charge(level: number, size: number): void;
}

/**
 * Evicts the newest packet of the policy's class until the arrival fits. False if the policy chose the arrival's
 * class, whose newest packet is the arrival itself: the caller drops that.
 */
export function makeRoom<P extends Packet>(
  packet: P,
  level: number,
  policy: OverflowPolicy,
  store: PushOutFifo<P>,
  limit: Limit,
  ledger: Ledger<P>,
): boolean {
  while (!limit.fits(store, packet)) {
    const hopeless = (limit.inBytes ? packet.size : 1) > limit.size;
    const victim = hopeless ? level : policy.victim(level, packet.size);
    const evicted = victim === level ? packet : (store.evictLast(victim) as P);
    policy.charge(victim, evicted.size);
    if (victim === level) return false;
    ledger.drop(evicted, 'push-out');
  }
  return true;
}

/** Whether a class has a packet to lose. */
export function present<P extends Packet>(store: PushOutFifo<P>, level: number, arriving: number): boolean {
  return level === arriving || store.level(level).length > 0;
}
