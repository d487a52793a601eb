import type { Packet, Queue } from '@aqm/core';
import { makePackets } from './driver.js';
import { USUAL, WEIGHED } from './loads.js';

/** In bytes, without the packets themselves, which are the caller's. */
export interface Memory {
  readonly emptyBytes: number;
  readonly bytesPerQueuedPacket: number;
  readonly bytesPerFlow: number;
}

function bytesInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What is freed when the queues go. That leaves out the code that was compiled while they were filled. */
function weigh(create: () => Queue, packets: readonly Packet[], copies: number): { bytes: number; length: number } {
  const queues: Queue[] = [];
  const length = ((): number => {
    while (queues.length < copies) queues.push(create());
    for (const queue of queues) for (const packet of packets) queue.enqueue(packet, 0);
    return queues[0].length;
  })();
  const held = bytesInUse();
  queues.length = 0;
  return { bytes: (held - bytesInUse()) / copies, length };
}

/** `small` makes the queue for the usual load, and `large` that for the weighed one. */
export function memoryOf(small: () => Queue, large: () => Queue): Memory {
  const { limit, flows } = WEIGHED;
  const backlog = makePackets(limit, (index) => index % USUAL.flows);
  const [apart, together] = [makePackets(flows, (index) => index), makePackets(flows, () => 0)];
  bytesInUse();
  const empty = weigh(small, [], 32).bytes;
  const full = weigh(large, backlog, 2);
  const [many, one] = [apart, together].map((packets) => weigh(large, packets, 8).bytes);
  return {
    emptyBytes: Math.max(0, empty),
    bytesPerQueuedPacket: Math.max(0, (full.bytes - empty) / Math.max(1, full.length)),
    bytesPerFlow: Math.max(0, (many - one) / (flows - 1)),
  };
}
