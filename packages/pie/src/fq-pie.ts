import {
  BaseQueue,
  checkNumber,
  flowPolicy,
  FlowScheduler,
  FlowStore,
  FlowTable,
  randomOf,
  Turn,
  type Discipline,
  type Packet,
} from '@aqm/core';
import type { ControlledQueue } from './periodic-queue.js';
import { pie, type PieOptions } from './pie.js';

export interface FqPieOptions<P extends Packet = Packet> extends PieOptions<P> {
  /** The number of queues, from 1 to 65,536. Default 1,024. A packet joins queue `packet.flow` modulo this. */
  readonly flows?: number;
  /** The bytes that a flow may send in each round, above 0. Default 1,514, or 1 where packets are tasks. */
  readonly quantum?: number;
}

class PieFlow<P extends Packet> extends Turn {
  constructor(readonly queue: ControlledQueue<P>) {
    super();
  }
}

class FqPie<P extends Packet> extends BaseQueue<P, FlowStore<P>> {
  private readonly flows: FlowTable<PieFlow<P>>;
  private readonly taskQuantum: number;
  private readonly scheduler: FlowScheduler<PieFlow<P>>;

  constructor(options: FqPieOptions<P>) {
    // A flow's queue reports its own removals, so the store is never asked for one.
    super(options, new FlowStore<P>(() => undefined));
    const { store, ledger } = this;
    const each: PieOptions<P> = {
      ...options,
      limit: Infinity,
      random: randomOf(options.random),
      onDrop: (packet, reason) => void ledger.drop(store.release(packet), reason),
      onMark: (packet) => {
        ledger.stats.marks++;
        options.onMark?.(packet);
      },
    };
    this.flows = new FlowTable(options.flows, () => new PieFlow(pie({ ...each, policy: flowPolicy(options.policy) })));
    // Making the first queue checks PIE's options now, and not at the first arrival.
    this.flows.of({ size: 0 });
    this.taskQuantum = options.quantum ?? 1;
    this.scheduler = new FlowScheduler(checkNumber('quantum', options.quantum ?? 1514, { above: 0 }));
  }

  /** The flows that are being served, and the highest probability among them. */
  get state(): Readonly<Record<string, number>> {
    const highest = this.scheduler.most(({ queue }) => queue.probability);
    return { flows: this.scheduler.size, probability: highest?.queue.probability ?? 0 };
  }

  expectTasks(): void {
    this.scheduler.setQuantum(this.taskQuantum);
  }

  enqueue(packet: P, now: number): boolean {
    this.ledger.arrive(packet);
    if (!this.limit.fits(this.store, packet)) return this.ledger.drop(packet, 'overflow');
    const flow = this.flows.of(packet);
    if (!flow.listed) this.scheduler.addNew(flow);
    this.store.add(packet);
    return flow.queue.enqueue(packet, now);
  }

  override dequeue(now: number): P | undefined {
    const scheduler = this.scheduler;
    for (let flow = scheduler.select(); flow !== undefined; flow = scheduler.select()) {
      const packet = flow.queue.dequeue(now);
      if (packet !== undefined) {
        flow.credit -= packet.size;
        return this.ledger.depart(this.store.release(packet));
      }
      scheduler.retire();
    }
    return undefined;
  }

  override remove(packet: P): boolean {
    return this.flows.of(packet).queue.remove(packet);
  }
}

/** FQ-PIE: a PIE queue for each `packet.flow`, served in turn, with sparse flows first. */
export function fqPie<P extends Packet = Packet>(options: FqPieOptions<P>): Discipline<P> {
  return new FqPie(options);
}
