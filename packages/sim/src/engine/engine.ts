import { Calendar } from './calendar.js';
import { PacketPool, type SimPacket } from './packet.js';
import { Timer, Timers } from './timers.js';

/**
 * The event loop. Only an arrival at a shared queue is an event: departures are caught up when something could see
 * them, and access links and hosts, which see one flow's packets in order, run ahead of the loop's time.
 */
export class Engine {
  readonly pool = new PacketPool();
  readonly calendar = new Calendar<SimPacket>(this.pool.byId);
  readonly timers = new Timers();

  constructor(readonly end: number) {}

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
