import { BaseQueue, checkNumber, type Discipline, type Packet } from '@aqm/core';
import { Controller, type CodelOptions } from './controller.js';
import { FlowScheduler } from './flow-scheduler.js';

export interface FqCodelOptions<P extends Packet = Packet> extends CodelOptions<P> {
  /** The number of queues, from 1 to 65,536. Default 1,024. A packet joins queue `packet.flow` modulo this. */
  readonly flows?: number;
  /** The bytes that a flow may send in each round, above 0. Default 1,514. */
  readonly quantum?: number;
  /** A limit in bytes beside `limit`, above 0. Default none. */
  readonly memoryLimit?: number;
  /** A full queue drops half the packets of its largest flow, but no more than this. At least 1. Default 64. */
  readonly dropBatch?: number;
}

class FqCodel<P extends Packet> extends BaseQueue<P, FlowScheduler<P>> {
  private readonly controller: Controller<P>;
  private readonly maxBytes: number;
  private readonly dropBatch: number;

  constructor(options: FqCodelOptions<P>) {
    super(
      options,
      new FlowScheduler<P>(
        checkNumber('flows', options.flows ?? 1024, { min: 1, max: 65_536, integer: true }),
        checkNumber('quantum', options.quantum ?? 1514, { above: 0 }),
      ),
    );
    this.controller = new Controller(options, true, this.store, this.ledger);
    this.maxBytes = Math.min(
      checkNumber('memoryLimit', options.memoryLimit ?? Infinity, { above: 0, unbounded: true }),
      this.limit.inBytes ? this.limit.size : Infinity,
    );
    this.dropBatch = checkNumber('dropBatch', options.dropBatch ?? 64, { min: 1, integer: true });
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger, limit } = this;
    ledger.arrive(packet);
    if (packet.size > this.maxBytes) return ledger.drop(packet, 'overflow');
    const own = store.push(packet, now).packets;
    while (limit.occupancy(store) > limit.size || store.bytes > this.maxBytes) {
      const largest = store.selectLargest().packets;
      for (let left = Math.min(this.dropBatch, Math.ceil(largest.length / 2)); left > 0; left--) {
        const victim = store.shift() as P;
        // The arrival is the last of its flow, and without it the rest fitted.
        if (own.length === 0) return ledger.drop(victim, 'overflow');
        ledger.drop(victim, 'push-out');
      }
    }
    return true;
  }

  override dequeue(now: number): P | undefined {
    const store = this.store;
    for (let flow = store.selectNext(); flow !== undefined; flow = store.selectNext()) {
      const packet = this.controller.dequeue(flow.state, now);
      if (packet !== undefined) {
        flow.credit -= packet.size;
        return this.ledger.depart(packet);
      }
      store.retireSelected();
    }
    return undefined;
  }
}

/** FQ-CoDel (RFC 8290): a CoDel queue for each `packet.flow`, served in turn, with sparse flows first. */
export function fqCodel<P extends Packet = Packet>(options: FqCodelOptions<P>): Discipline<P> {
  return new FqCodel(options);
}
