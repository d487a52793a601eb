import { seededRandom, type Packet, type Queue, type QueueOptions } from '@aqm/core';

export const SIZE = 1000;

export interface Phase {
  /** Bits per second, by class. */
  rates: number[];
  seconds: number;
}

export interface LinkOptions {
  capacity: number;
  arrivals: 'cbr' | 'poisson';
  phases: Phase[];
  seed?: number;
}

type Factory = (options: Pick<QueueOptions, 'onDrop'> & { random: () => number }) => Queue;

/** Feeds one link, and returns each class's loss in each phase. */
export function lossOnLink(factory: Factory, { capacity, arrivals, phases, seed = 1 }: LinkOptions): number[][] {
  const random = seededRandom(seed, 'traffic');
  const packets: Packet[] = phases[0].rates.map((_, level) => ({ size: SIZE, class: level }));
  let lost: number[] = [];
  const queue = factory({ random: seededRandom(seed, 'queue'), onDrop: (packet) => lost[packet.class]++ });
  let start = 0;
  let freeAt = 0;
  return phases.map(({ rates, seconds }) => {
    const gaps = rates.map((rate) => (8 * SIZE) / rate);
    const next = gaps.map((gap) => start + gap * (1 - random()));
    const sent = rates.map(() => 0);
    lost = rates.map(() => 0);
    start += seconds;
    for (;;) {
      let level = 0;
      for (let other = 1; other < next.length; other++) if (next[other] < next[level]) level = other;
      const now = next[level];
      if (now >= start) return lost.map((count, index) => count / sent[index]);
      for (; freeAt <= now && queue.length > 0; freeAt += (8 * SIZE) / capacity) queue.dequeue(freeAt);
      freeAt = Math.max(freeAt, now);
      queue.enqueue(packets[level], now);
      sent[level]++;
      next[level] += arrivals === 'cbr' ? gaps[level] : -gaps[level] * Math.log(1 - random());
    }
  });
}
