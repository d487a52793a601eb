import { InputError } from '@aqm/core';
import type { Emission, Peer, Segment } from '@aqm/traffic';
import type { FlowMeter } from '../measure/flow-meter.js';
import type { Route } from '../network/route.js';
import type { Arrival } from './arrival-heap.js';

/** The one shape of packet, so that every place that handles packets stays monomorphic. */
export class SimPacket implements Emission, Segment, Arrival {
  /** When it reaches, or reached, its present place. */
  time = 0.5;
  rank = 0;
  order = 0;
  hop = 0;
  size = 0;
  flow = 0;
  class = 0;
  precedence = 0;
  importance: -1 | 0 | 1 = 0;
  ecn: 0 | 1 | 2 | 3 = 0;
  frame = 0;
  seq = 0;
  payload = 0;
  flags = 0;
  sackLength = 0;
  sack: number[] | undefined = undefined;
  peer: Peer | undefined = undefined;
  sentAt = 0.5;
  /** The time spent in queues so far. */
  waited = 0.5;
  /** Its place among its flow's measured packets, or −1 if it is not measured. */
  serial = 0;

  constructor(
    readonly id: number,
    public route: Route,
    public meter: FlowMeter,
  ) {}
}

/** As many as fit a heap of 256 MB, and more than fill a path of 50 Gbit/s and 150 ms. */
export const MAX_PACKETS = 700_000;

export class PacketPool {
  readonly byId: SimPacket[] = [];
  private free = new Int32Array(1024);
  private freeCount = 0;

  take(route: Route, meter: FlowMeter): SimPacket {
    if (this.freeCount === 0) return this.make(route, meter);
    const packet = this.byId[this.free[--this.freeCount]];
    packet.route = route;
    packet.meter = meter;
    return packet;
  }

  release(packet: SimPacket): void {
    this.free[this.freeCount++] = packet.id;
  }

  private make(route: Route, meter: FlowMeter): SimPacket {
    const id = this.byId.length;
    if (id >= MAX_PACKETS) {
      throw new InputError(
        `the network holds more than the limit of ${MAX_PACKETS} packets at once. Lower a queue's limit or a link's ` +
          'rate or delay, or give a maxWindow to TCP flows that never meet a loss',
      );
    }
    if (id >= this.free.length) this.free = new Int32Array(2 * id);
    this.byId.push(new SimPacket(id, route, meter));
    return this.byId[id];
  }
}
