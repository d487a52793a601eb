import type { FlowMeter } from '../measure/flow-meter.js';
import type { Route } from '../network/route.js';
import { Calendar } from './calendar.js';
import type { SimPacket } from './packet.js';
import { PacketPool } from './pool.js';
import { Timer, Timers } from './timers.js';

/**
 * The event loop. Only an arrival at a shared queue is an event: departures are caught up when something could see
 * them, and access links and hosts, which see one flow's packets in order, run ahead of the loop's time.
 */
export class Engine {
  private readonly pool = new PacketPool();
  private readonly calendar = new Calendar<SimPacket>(this.pool.byId);
  readonly timers = new Timers();

  constructor(readonly end: number) {}

  // These and a link's `enter` are closures because V8, on inlining one, takes what it captured for constants. That
  // removes a seventh of the instructions from a process's first run, and costs later runs nothing.
  readonly take = (route: Route, meter: FlowMeter): SimPacket => this.pool.take(route, meter);
  readonly release = (packet: SimPacket): void => this.pool.release(packet);
  /** A packet that would arrive after the end is released. */
  readonly schedule = (packet: SimPacket): void => {
    if (packet.time < this.end) this.calendar.add(packet);
    else this.pool.release(packet);
  };

  /** The arrivals at queues so far. */
  get events(): number {
    return this.calendar.total;
  }

  /** Runs all that happens before `time`. */
  runUntil(time: number): void {
    let reached = false;
    this.timers.wakeBy(new Timer(() => (reached = true)), time);
    while (!reached) {
      this.calendar.runBefore(this.timers);
      this.timers.fireNext();
    }
  }
}
