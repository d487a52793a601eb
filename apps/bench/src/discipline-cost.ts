// Measures the discipline named in the argument, alone in this process so that no other shapes its compiled code.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { seededRandom, type Packet, type Queue, type Random } from '@aqm/core';
import { disciplineCases, type DisciplineCost } from './support/discipline-cases.js';

const PACKETS: number = 220_000;
const STRETCH: number = 22_000;
const ROUNDS: number = 20;
/** One packet leaves in every slot but each eleventh, so the load is 110%. */
const CYCLE: number = 11;
const SLOT: number = 0.0005;

const random: Random = seededRandom(1);
const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
const packets: Packet[] = Array.from({ length: 4096 }, () => ({
  size: pick([64, 200, 576, 1500, 1500]),
  flow: Math.floor(random() * 32),
  class: pick([0, 1, 2]),
  precedence: pick([0, 1]),
  importance: pick([-1, 0, 0, 1] as const),
  ecn: 0,
}));

// V8 boxes a fraction that is passed to a call it does not inline. An array that also holds an object keeps its
// numbers boxed already, so what is counted below is the discipline's allocation and not its caller's.
const times: unknown[] = [null];
for (let index = 0; index < PACKETS; index++) times[index] = (index + 0.5) * SLOT;

function offer(queue: Queue, from: number, to: number): void {
  for (let index = from; index < to; index++) {
    const now = times[index] as number;
    queue.enqueue(packets[index & 4095], now);
    if (index !== from) queue.dequeue(now);
  }
}

/** Nanoseconds a packet in the stretch that other processes disturbed least, after a first one that fills the queue. */
function round(queue: Queue): number {
  let fastest = Infinity;
  for (let from = 0; from < PACKETS; from += STRETCH) {
    const start = performance.now();
    for (let index = from; index < from + STRETCH; index += CYCLE) offer(queue, index, index + CYCLE);
    if (from > 0) fastest = Math.min(fastest, performance.now() - start);
  }
  return (fastest * 1e6) / STRETCH;
}

function allocatedBy(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

const create: () => Queue = disciplineCases[process.argv[2]];
const nanoseconds: number = Math.min(...Array.from({ length: ROUNDS }, () => round(create())));
const queue: Queue = create();
const cost: DisciplineCost = {
  nanoseconds,
  allocatedBytes: allocatedBy(() => round(queue)) / PACKETS,
  lossRate: queue.stats.drops / PACKETS,
  chosenShare: 1 - (queue.stats.dropsByReason.overflow ?? 0) / queue.stats.drops,
};
console.log(JSON.stringify(cost));
