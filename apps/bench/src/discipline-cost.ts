// Measures one discipline under one driver, alone in this process so that no other shapes its compiled code.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import type { Queue } from '@aqm/core';
import { disciplineCases, type DisciplineCost } from './support/discipline-cases.js';
import { drivers, PACKETS, type Driver } from './support/queue-drivers.js';

const ROUNDS: number = 7;
const STRETCH: number = 22_000;
/** Many short calls get the driver compiled as a whole function, not from the middle of a running loop. */
const CALL: number = 1000;

/** Nanoseconds a packet in the stretch that other processes disturbed least, after a first one that fills the queue. */
function round(drive: Driver): number {
  let fastest = Infinity;
  for (let from = 0; from < PACKETS; from += STRETCH) {
    const start = performance.now();
    for (let index = from; index < from + STRETCH; index += CALL) drive(index, index + CALL);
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
const driverFor: (queue: Queue) => Driver = drivers[process.argv[3]]();
const nanoseconds: number = Math.min(...Array.from({ length: ROUNDS }, () => round(driverFor(create()))));
const queue: Queue = create();
const cost: DisciplineCost = {
  nanoseconds,
  // The least of three leaves out what the compiler allocates now and then.
  allocatedBytes:
    Math.min(...[create(), create(), queue].map((each) => allocatedBy(() => round(driverFor(each))))) / PACKETS,
  lossRate: queue.stats.drops / PACKETS,
  chosenShare: 1 - (queue.stats.dropsByReason.overflow ?? 0) / queue.stats.drops,
};
console.log(JSON.stringify(cost));
