import { GCProfiler, getHeapStatistics } from 'node:v8';
import { seededRandom, type IpPacket, type Queue } from '@aqm/core';
import { PACKET_SIZES, type Load } from './loads.js';

/** Eleven arrivals for ten departures. */
const CYCLE: number = 11;
const LONGEST_STRETCH: number = 1000 * CYCLE;

/** Packets of mixed sizes with every label, from flows that `flowOf` picks. */
export function makePackets(count: number, flowOf: (index: number, draw: number) => number): IpPacket[] {
  const random = seededRandom(1);
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
  const [classes, precedences, importances] = [[0, 1, 2], [0, 1], [-1, 0, 0, 1] as const];
  return Array.from({ length: count }, (_, index) => {
    const flow = flowOf(index, random());
    const [size, level] = [pick(PACKET_SIZES), pick(classes)];
    return {
      size,
      flow,
      class: level,
      precedence: pick(precedences),
      importance: pick(importances),
      ecn: 0,
      source: flow,
      destination: 0,
    };
  });
}

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** CPU time, which leaves out other processes' turns. Where its clock is coarse, the wall's is the better bound. */
function millisecondsOf(work: () => void): number {
  const [cpu, wall] = [cpuMilliseconds(), performance.now()];
  work();
  const elapsed = performance.now() - wall;
  return Math.min(elapsed, cpuMilliseconds() - cpu || elapsed);
}

/** Overloads a queue by a tenth, with nothing but its calls, evenly paced. */
export class Driver {
  private readonly packets: readonly IpPacket[];
  private readonly gap: number;
  /**
   * V8 boxes a fraction that is passed to a call it does not inline. An array that has held an object keeps its numbers
   * boxed already, so what is allocated is the discipline's doing and not its caller's.
   */
  private readonly times: unknown[] = [null];
  private next = 0;
  private ticks = 0;
  private stretch = 10 * CYCLE;
  private delivered: IpPacket | undefined;

  constructor(
    readonly queue: Queue,
    { limit, rate, flows }: Load,
  ) {
    // A packet comes round again only after the buffer has turned over.
    const count = 2 ** Math.ceil(Math.log2(Math.max(4096, 1.25 * limit)));
    this.packets = makePackets(count, (_, draw) => Math.floor(draw * flows));
    const meanBits = (8 * PACKET_SIZES.reduce((sum, size) => sum + size)) / PACKET_SIZES.length;
    this.gap = (meanBits / rate) * ((CYCLE - 1) / CYCLE);
  }

  /** Offers a burst, which starts the backlog near where it would end up. */
  fill(count: number, mostMilliseconds: number): void {
    const { queue, packets } = this;
    const end = cpuMilliseconds() + mostMilliseconds;
    while (this.next < count && (this.next % 256 > 0 || cpuMilliseconds() < end))
      queue.enqueue(packets[this.next++], 0);
  }

  /** Nanoseconds for a packet, over `count` of them. A slow queue gets as many as it takes in the time. */
  time(count: number, mostMilliseconds: number): number {
    let [done, spent] = [0, 0];
    while (done < count && spent < mostMilliseconds) {
      const length = this.prepare(count - done);
      const taken = millisecondsOf(() => this.offer(length));
      if (8 * taken < mostMilliseconds) this.stretch = Math.min(LONGEST_STRETCH, 2 * this.stretch);
      done += length;
      spent += taken;
    }
    return (1e6 * spent) / done;
  }

  /** The bytes allocated for a packet. The median of five stretches leaves out what the compiler allocates now and then. */
  allocation(): number {
    const stretches = Array.from({ length: 5 }, () => {
      const length = this.prepare(Infinity);
      return (allocatedBy(() => this.offer(length)) - allocatedBy(() => this.offer(0))) / length;
    });
    return Math.max(0, stretches.sort((a, b) => a - b)[2]);
  }

  hasDelivered(): boolean {
    return this.packets.some((packet) => packet === this.delivered);
  }

  private prepare(most: number): number {
    const length = Math.min(this.stretch, most);
    for (let index = 0; index < length; index++) this.times[index] = (this.ticks + index + 0.5) * this.gap;
    this.ticks += length;
    return length;
  }

  private offer(count: number): void {
    const { queue, packets, times, next } = this;
    const mask = packets.length - 1;
    let { delivered } = this;
    for (let index = 0; index < count; index++) {
      const now = times[index] as number;
      queue.enqueue(packets[(next + index) & mask], now);
      if (index % CYCLE !== 0) delivered = queue.dequeue(now) ?? delivered;
    }
    this.next = (next + count) & mask;
    this.delivered = delivered;
  }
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
