import { Jitter, LossProcess } from '@aqm/metrics';
import type { SimPacket } from '../engine/packet.js';
import type { GroupMeter } from './group-meter.js';

/** One flow's measures. Loss and delay cover the packets sent after the warm-up; goodput, those that arrive after it. */
export class FlowMeter {
  /** Only a trace's flows have names. */
  name: string | undefined = undefined;
  /** Every packet that an open-loop source has made, during the warm-up too. */
  emitted = 0;
  sent = 0;
  delivered = 0;
  goodBytes = 0;
  delay = 0;
  waited = 0;
  accessWait = 0;
  readonly losses = new LossProcess();
  readonly jitter = new Jitter();
  private readonly start: number;

  constructor(
    readonly group: GroupMeter,
    /** Within the group. */
    readonly index: number,
    /** Within the run. */
    readonly id: number,
  ) {
    this.start = group.span.start;
  }

  send(packet: SimPacket): void {
    if (packet.time < this.start) return;
    packet.serial = this.sent++;
    this.accessWait += packet.waited;
    this.group.sentPackets.add(packet.time, 1);
    this.group.sentBytes.add(packet.time, packet.size);
  }

  deliver(packet: SimPacket): void {
    const { group } = this;
    if (packet.time < this.start) return;
    this.goodBytes += packet.payload;
    group.goodBytes.add(packet.time, packet.payload);
    if (packet.serial < 0) return;
    const delay = packet.time - packet.sentAt;
    this.delivered++;
    this.delay += delay;
    this.waited += packet.waited;
    this.losses.record(packet.serial, false);
    this.jitter.add(delay);
    group.delays.add(delay);
    group.deliveredPackets.add(packet.time, 1);
    group.delaySums.add(packet.time, delay);
    if (packet.waited > group.longestWait) group.longestWait = packet.waited;
  }

  lose(packet: SimPacket): void {
    if (packet.serial < 0) return;
    this.losses.record(packet.serial, true);
    this.group.lostPackets.add(packet.sentAt, 1);
  }
}
