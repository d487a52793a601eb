import { BaseQueue, checkPolicy, Fifo, type Discipline, type Packet } from '@aqm/core';
import { CodelController, ControlState, type CodelOptions } from './controller.js';

class Codel<P extends Packet> extends BaseQueue<P, Fifo<P>> {
  private readonly control: ControlState<P>;
  private readonly controller: CodelController<P>;

  constructor(options: CodelOptions<P>) {
    super(options, new Fifo<P>());
    this.control = new ControlState(checkPolicy(options.policy));
    this.controller = new CodelController(options, false, this.store, this.ledger);
  }

  get state(): Readonly<Record<string, number>> {
    const { count, dropping } = this.control;
    return { count, dropping: Number(dropping) };
  }

  enqueue(packet: P, now: number): boolean {
    this.ledger.arrive(packet);
    if (!this.limit.fits(this.store, packet)) return this.ledger.drop(packet, 'overflow');
    this.store.push(packet, now);
    return true;
  }

  override dequeue(now: number): P | undefined {
    return this.ledger.depart(this.controller.dequeue(this.control, now));
  }
}

/** CoDel (RFC 8289): drops at the head, ever more often, while packets keep waiting longer than `target`. */
export function codel<P extends Packet = Packet>(options: CodelOptions<P>): Discipline<P> {
  return new Codel(options);
}
