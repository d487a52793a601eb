import type { Store } from './fifo.js';
import { Ledger } from './ledger.js';
import { Limit } from './limit.js';
import type { Discipline, DropListener, Packet, QueueOptions, QueueStats } from './queue.js';

/** Everything about a discipline except its decisions: extend it and write `enqueue`. */
export abstract class BaseQueue<P extends Packet, S extends Store<P> = Store<P>> implements Discipline<P> {
  protected readonly limit: Limit;
  protected readonly ledger: Ledger<P>;

  constructor(
    options: QueueOptions<P>,
    protected readonly store: S,
  ) {
    this.limit = new Limit(options);
    this.ledger = new Ledger(options);
  }

  get length(): number {
    return this.store.length;
  }

  get bytes(): number {
    return this.store.bytes;
  }

  get stats(): QueueStats {
    return this.ledger.stats;
  }

  abstract enqueue(packet: P, now: number): boolean;

  dequeue(now: number): P | undefined;
  dequeue(): P | undefined {
    return this.ledger.depart(this.store.shift());
  }

  remove(packet: P): boolean {
    if (!this.store.remove(packet)) return false;
    this.ledger.drop(packet, 'cancelled');
    return true;
  }

  addDropListener(listener: DropListener<P>): void {
    this.ledger.addDropListener(listener);
  }
}
