import type { Endpoint } from '@aqm/traffic';
import type { SimPacket } from '../engine/packet.js';
import { Timer, type Timers } from '../engine/timers.js';

/**
 * Runs a TCP endpoint ahead of the event loop. That is exact: its packets reach it in order, and every packet due
 * before a deadline has been handed over by the time that the loop gets there.
 */
export class Host {
  private readonly timer = new Timer((now) => this.wake(now));

  constructor(
    private readonly endpoint: Endpoint,
    private readonly timers: Timers,
  ) {
    timers.wakeBy(this.timer, endpoint.deadline);
  }

  receive(packet: SimPacket): void {
    const endpoint = this.endpoint;
    while (endpoint.deadline <= packet.time) endpoint.expire();
    endpoint.receive(packet);
    if (endpoint.deadline < this.timer.at) this.timers.wakeBy(this.timer, endpoint.deadline);
  }

  private wake(now: number): void {
    while (this.endpoint.deadline <= now) this.endpoint.expire();
    this.timers.wakeBy(this.timer, this.endpoint.deadline);
  }
}
