import { seededRandom, type Packet, type Queue, type Random } from '@aqm/core';

export const PACKETS: number = 220_000;

/** Offers a queue the packets numbered from `from` up to `to`, at 110% of the rate at which it is served. */
export type Driver = (from: number, to: number) => void;

const LOAD: number = 1.1;
const GAP: number = 0.0005;
const POOL: number = 4096;

const random: Random = seededRandom(1);

function pick<T>(choices: readonly T[]): T {
  return choices[Math.floor(random() * choices.length)];
}

const packets: Packet[] = Array.from({ length: POOL }, () => ({
  size: pick([64, 200, 576, 1500, 1500]),
  flow: Math.floor(random() * 32),
  class: pick([0, 1, 2]),
  precedence: pick([0, 1]),
  importance: pick([-1, 0, 0, 1] as const),
  ecn: 0,
}));

/** Poisson arrivals at a link that takes as long over a packet as its size requires. */
function link(): (queue: Queue) => Driver {
  const secondsPerByte = (LOAD * GAP * POOL) / packets.reduce((sum, packet) => sum + packet.size, 0);
  let time = 0;
  const times = Float64Array.from({ length: PACKETS }, () => (time -= GAP * Math.log(1 - random())));
  return (queue) => {
    const wire = { freeAt: GAP };
    return (from, to) => {
      for (let index = from; index < to; index++) {
        const now = times[index];
        while (wire.freeAt < now) {
          const packet = queue.dequeue(wire.freeAt);
          wire.freeAt = packet === undefined ? now : wire.freeAt + packet.size * secondsPerByte;
        }
        queue.enqueue(packets[index & (POOL - 1)], now);
      }
    };
  };
}

/** Nothing but the calls, eleven to enqueue for ten to dequeue, so that drop-tail costs as little as it can. */
function bare(): (queue: Queue) => Driver {
  // V8 boxes a fraction that is passed to a call it does not inline. An array that has held an object keeps its
  // numbers boxed already, so what is allocated here is the discipline's doing and not its caller's.
  const times: unknown[] = [null];
  for (let index = 0; index < PACKETS; index++) times[index] = (index + 0.5) * GAP;
  return (queue) => (from, to) => {
    for (let index = from; index < to; index++) {
      const now = times[index] as number;
      queue.enqueue(packets[index & (POOL - 1)], now);
      if (index % 11 !== 0) queue.dequeue(now);
    }
  };
}

export const drivers: Record<string, () => (queue: Queue) => Driver> = { link, bare };
