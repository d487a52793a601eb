import { Histogram, TimeAverage } from '@aqm/metrics';
import type { SimPacket } from '../engine/packet.js';
import type { LinkTally } from './evidence.js';
import { StateSeries } from './state-series.js';

/** Classes and precedences are whole numbers below this. */
export const LEVELS = 64;

/** The totals of a queue since measuring began. The arrays go by class, up to the highest seen. */
export interface QueueSnapshot {
  readonly arrivals: readonly number[];
  readonly drops: readonly number[];
  readonly departures: number;
  readonly waited: number;
  readonly area: number;
  readonly bits: number;
}

export class Tallies {
  readonly byClass = new Float64Array(LEVELS);
  readonly bytesByClass = new Float64Array(LEVELS);
  readonly byPrecedence = new Float64Array(LEVELS);
  /** Packets of class and precedence 0, which most are, reach the arrays only in `flush`. */
  private plainPackets = 0;
  private plainBytes = 0;

  add(packet: SimPacket): void {
    if ((packet.class | packet.precedence) !== 0) return this.addRanked(packet);
    this.plainPackets++;
    this.plainBytes += packet.size;
  }

  flush(): void {
    this.byClass[0] += this.plainPackets;
    this.bytesByClass[0] += this.plainBytes;
    this.byPrecedence[0] += this.plainPackets;
    this.plainPackets = this.plainBytes = 0;
  }

  private addRanked(packet: SimPacket): void {
    this.byClass[packet.class & (LEVELS - 1)]++;
    this.bytesByClass[packet.class & (LEVELS - 1)] += packet.size;
    this.byPrecedence[packet.precedence & (LEVELS - 1)]++;
  }
}

/** What happens at one queue. */
export class QueueMeter {
  length = new TimeAverage();
  waits = new Histogram();
  arrivals = new Tallies();
  drops = new Tallies();
  dropsByReason = new Map<string, number>();
  marks = 0;
  linkLosses = 0;
  /** The time for which packets stayed behind an earlier one that had a longer delay. */
  heldUp = 0;
  readonly state = new StateSeries();
  readonly snapshots: QueueSnapshot[] = [];
  /** V8 stores −0 as a fraction, so it undoes no optimizing when the sum outgrows a small integer. */
  private bytes = -0;
  private warmupBytes = 0;
  /** The latest transmission, of which only the part before a snapshot counts in it. */
  private lastSize = 0;
  private lastStart = 0;
  private lastEnd = 0;

  get tally(): LinkTally {
    const { waits, heldUp } = this;
    const drops = [...this.dropsByReason.values()].reduce((sum, count) => sum + count, 0);
    return { departures: waits.count, drops, bytes: this.bytes - this.warmupBytes, waited: waits.sum, heldUp };
  }

  depart(packet: SimPacket, start: number, end: number): void {
    this.waits.add(start - packet.time);
    this.bytes += packet.size;
    this.lastSize = packet.size;
    this.lastStart = start;
    this.lastEnd = end;
  }

  drop(packet: SimPacket, reason: string): void {
    this.drops.add(packet);
    this.dropsByReason.set(reason, (this.dropsByReason.get(reason) ?? 0) + 1);
  }

  /** Forgets the warm-up. */
  restart(now: number, waiting: number): void {
    this.length = new TimeAverage(now, waiting);
    this.waits = new Histogram();
    this.arrivals = new Tallies();
    this.drops = new Tallies();
    this.dropsByReason = new Map();
    this.marks = this.linkLosses = this.heldUp = 0;
    this.warmupBytes = this.bytes;
  }

  snapshot(now: number): void {
    const unsent = this.lastEnd > now ? 1 - (now - this.lastStart) / (this.lastEnd - this.lastStart) : 0;
    this.arrivals.flush();
    this.drops.flush();
    const classes = 1 + this.arrivals.byClass.findLastIndex((count) => count > 0);
    this.length.summary(now);
    this.snapshots.push({
      arrivals: Array.from(this.arrivals.byClass.subarray(0, classes)),
      drops: Array.from(this.drops.byClass.subarray(0, classes)),
      departures: this.waits.count,
      waited: this.waits.sum,
      area: this.length.area,
      bits: 8 * (this.bytes - unsent * this.lastSize),
    });
  }
}
