import type { Source } from '@aqm/traffic';
import type { Engine } from '../engine/engine.js';
import type { SimPacket } from '../engine/packet.js';
import type { FlowMeter } from '../measure/flow-meter.js';
import type { Route } from './route.js';

/** Rounding in a sum of gaps must not let in the packet that is due exactly at the end. */
const ROUNDING = 1e-9;

/** Keeps the next packet of an open-loop source on its way. */
export class Feeder {
  private readonly stop: number;
  /** For a trace, a meter for each of its flows so far. */
  private readonly meters: FlowMeter[] | undefined;

  constructor(
    private readonly source: Source,
    private readonly route: Route,
    private readonly engine: Engine,
    private readonly meter: FlowMeter,
  ) {
    this.stop = Math.min(meter.group.spec.stop ?? Infinity, engine.end) - ROUNDING;
    this.meters = source.flowName && [meter];
  }

  pull(): void {
    // A packet that is still on its access link at the end will never arrive to ask for the next.
    if (this.sendNext()) this.drain();
  }

  private drain(): void {
    while (this.sendNext());
  }

  /** Whether it sent a packet that is too late to arrive. */
  private sendNext(): boolean {
    const { route } = this;
    const packet = route.create();
    if (!this.source.next(packet) || packet.time >= this.stop) return this.discard(packet);
    if (this.meters !== undefined) this.identify(packet, this.meters);
    packet.seq = packet.meter.emitted++;
    packet.payload = packet.size;
    route.send(packet);
    return packet.time >= this.engine.end;
  }

  private discard(packet: SimPacket): false {
    this.engine.release(packet);
    return false;
  }

  private identify(packet: SimPacket, meters: FlowMeter[]): void {
    const group = this.meter.group;
    const meter = (meters[packet.flow] ??= group.addFlow());
    meter.name ??= this.source.flowName?.(packet.flow);
    packet.meter = meter;
    packet.class = group.spec.class ?? packet.class;
    packet.precedence = group.spec.precedence ?? packet.precedence;
    packet.ecn = group.spec.ecn ?? packet.ecn;
  }
}
