import type { Endpoint } from '@aqm/traffic';
import type { SimPacket } from '../engine/packet.js';
import { Timer, type Timers } from '../engine/timers.js';

/**
 * Runs a TCP endpoint ahead of the event loop. That is exact: its packets reach it in order, and every packet due
 * before a deadline has been handed over by the time that the loop gets there.
 */
export class Host {
  private readonly timer = new Timer((now) => this.wake(now));
  /** A copy of the endpoint's, which is cheaper to read because endpoints are of many kinds. */
  private deadline: number;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly timers: Timers,
  ) {
    this.deadline = endpoint.deadline;
    timers.wakeBy(this.timer, this.deadline);
  }

  receive(packet: SimPacket): void {
    if (this.deadline <= packet.time) this.wake(packet.time);
    this.endpoint.receive(packet);
    const deadline = this.endpoint.deadline;
    if (deadline < this.deadline) this.timers.wakeBy(this.timer, deadline);
    this.deadline = deadline;
  }

  private wake(now: number): void {
    while (this.endpoint.deadline <= now) this.endpoint.expire();
    this.deadline = this.endpoint.deadline;
    this.timers.wakeBy(this.timer, this.deadline);
  }
}
