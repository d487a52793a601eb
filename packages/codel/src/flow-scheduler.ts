import { Fifo, type Packet, type Store } from '@aqm/core';
import { ControlState } from './controller.js';

class Flow<P extends Packet> {
  readonly packets = new Fifo<P>();
  readonly state = new ControlState();
  credit = 0;
  listed = false;
  next: Flow<P> | undefined = undefined;
}

class FlowList<P extends Packet> {
  first: Flow<P> | undefined = undefined;
  length = 0;
  private last: Flow<P> | undefined = undefined;

  append(flow: Flow<P>): void {
    flow.next = undefined;
    if (this.length++ === 0) this.first = flow;
    else (this.last as Flow<P>).next = flow;
    this.last = flow;
  }

  removeFirst(): void {
    this.first = this.first?.next;
    this.length--;
  }
}

/** The flow queues and deficit round robin of RFC 8290, section 4. `shift` and `headStamp` act on the selected flow. */
export class FlowScheduler<P extends Packet> implements Store<P> {
  length = 0;
  bytes = 0;
  private readonly flows: (Flow<P> | undefined)[];
  private readonly newFlows = new FlowList<P>();
  private readonly oldFlows = new FlowList<P>();
  private selected = new Flow<P>();

  constructor(
    buckets: number,
    private readonly quantum: number,
  ) {
    this.flows = new Array<Flow<P> | undefined>(buckets).fill(undefined);
  }

  get headStamp(): number {
    return this.selected.packets.headStamp;
  }

  /** Returns the packet's flow. */
  push(packet: P, now: number): Flow<P> {
    const flow = (this.flows[this.bucketOf(packet)] ??= new Flow<P>());
    flow.packets.push(packet, now);
    this.length++;
    this.bytes += packet.size;
    if (!flow.listed) {
      flow.listed = true;
      flow.credit = this.quantum;
      this.newFlows.append(flow);
    }
    return flow;
  }

  shift(): P | undefined {
    const packet = this.selected.packets.shift();
    if (packet !== undefined) this.release(packet);
    return packet;
  }

  remove(packet: P): boolean {
    if (!this.flows[this.bucketOf(packet)]?.packets.remove(packet)) return false;
    this.release(packet);
    return true;
  }

  /** Selects the flow whose turn it is. It may be empty, and must then be retired. */
  selectNext(): Flow<P> | undefined {
    for (let passed = 0; ; passed++) {
      const list = this.newFlows.length > 0 ? this.newFlows : this.oldFlows;
      const flow = list.first;
      if (flow === undefined) return undefined;
      if (flow.credit > 0) return (this.selected = flow);
      flow.credit += this.quantum;
      list.removeFirst();
      this.oldFlows.append(flow);
      if (passed > this.oldFlows.length && this.newFlows.length === 0) {
        this.skipIdleRounds();
        passed = 0;
      }
    }
  }

  /** An emptied new flow goes round once as an old one, or a flow with the right timing could starve the rest. */
  retireSelected(): void {
    if (this.newFlows.first === this.selected) {
      this.newFlows.removeFirst();
      this.oldFlows.append(this.selected);
    } else {
      this.oldFlows.removeFirst();
      this.selected.listed = false;
    }
  }

  /** Selects the flow that holds the most bytes. Some packet must be waiting. */
  selectLargest(): Flow<P> {
    this.selectLargerIn(this.oldFlows, this.selectLargerIn(this.newFlows, -Infinity));
    return this.selected;
  }

  private selectLargerIn(list: FlowList<P>, bytes: number): number {
    let most = bytes;
    for (let flow = list.first; flow !== undefined; flow = flow.next) {
      if (flow.packets.length === 0 || flow.packets.bytes <= most) continue;
      most = flow.packets.bytes;
      this.selected = flow;
    }
    return most;
  }

  /** Pays at once the rounds in which nobody could send, so that sizes far above the quantum cost no time. */
  private skipIdleRounds(): void {
    let best = -Infinity;
    for (let flow = this.oldFlows.first; flow !== undefined; flow = flow.next) best = Math.max(best, flow.credit);
    if (best >= 0) return;
    const remainder = best % this.quantum;
    for (let flow = this.oldFlows.first; flow !== undefined; flow = flow.next) {
      flow.credit = flow.credit - best + remainder;
    }
  }

  /** No hash: flows numbered in sequence then never share a queue by accident. */
  private bucketOf(packet: P): number {
    return ((packet.flow ?? 0) >>> 0) % this.flows.length;
  }

  private release(packet: P): void {
    this.bytes = --this.length === 0 ? 0 : this.bytes - packet.size;
  }
}
