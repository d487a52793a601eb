import type { Packet, Queue } from '@aqm/core';

export interface TimedPacket extends Packet {
  /** Seconds since the start of the run. */
  arrived: number;
  left?: number;
}

export interface SteadySource extends Partial<Packet> {
  /** Packets a second. */
  rate: number;
  until?: number;
}

/** Feeds a queue from steady sources and serves one packet each millisecond. `onTick` gets the time since `start`. */
export function serveSteadily(
  queue: Queue<TimedPacket>,
  sources: readonly SteadySource[],
  seconds: number,
  { start = 0, onTick }: { start?: number; onTick?: (time: number) => void } = {},
): TimedPacket[] {
  const sent = sources.map(() => 0);
  const delivered: TimedPacket[] = [];
  for (let tick = 0; tick < seconds * 1000; tick++) {
    const time = tick / 1000;
    onTick?.(time);
    const packet = queue.dequeue(start + time);
    if (packet) delivered.push(Object.assign(packet, { left: time }));
    sources.forEach(({ rate, until = Infinity, ...fields }, index) => {
      for (; time < until && sent[index] * 1000 < (tick + 1) * rate; sent[index]++) {
        queue.enqueue({ size: 1000, ...fields, arrived: time }, start + time);
      }
    });
  }
  return delivered;
}

/** The mean wait of the packets that left from `from` seconds on. */
export function meanWait(packets: readonly TimedPacket[], from: number = 0): number {
  const waits = packets.flatMap(({ arrived, left = NaN }) => (left >= from ? [left - arrived] : []));
  return waits.reduce((sum, wait) => sum + wait, 0) / waits.length;
}
