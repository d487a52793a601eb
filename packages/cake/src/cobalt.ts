import { BaseQueue, checkPolicy, Fifo, type Discipline, type Packet } from '@aqm/core';
import { CobaltSettings, type CobaltOptions } from './cobalt-settings.js';
import { CobaltController } from './controller.js';
import { Stopwatch } from './stopwatch.js';

class Cobalt<P extends Packet> extends BaseQueue<P, Fifo<P>> {
  private readonly clock = new Stopwatch();
  private readonly controller: CobaltController<P>;

  constructor(options: CobaltOptions<P>) {
    super(options, new Fifo<P>());
    this.controller = new CobaltController(new CobaltSettings(options, this.clock), checkPolicy(options.policy));
  }

  get state(): Readonly<Record<string, number>> {
    return { count: this.controller.codel.count, probability: this.controller.blue.pm };
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger, limit, controller } = this;
    ledger.arrive(packet);
    if ((limit.inBytes ? packet.size : 1) > limit.size) return ledger.drop(packet, 'overflow');
    this.clock.set(now);
    controller.arrive();
    while (!limit.fits(store, packet)) {
      controller.overflow();
      ledger.drop(store.shift() as P, 'push-out');
    }
    store.pushTimed(packet, this.clock);
    return true;
  }

  override dequeue(now: number): P | undefined {
    const { store, ledger, controller } = this;
    this.clock.set(now);
    while (store.length > 0) {
      const reason = controller.judge(store, ledger);
      const packet = store.shift() as P;
      if (store.length === 0) controller.empty();
      if (reason === undefined) return ledger.depart(packet);
      ledger.drop(packet, reason);
    }
    return undefined;
  }

  override remove(packet: P): boolean {
    if (!super.remove(packet)) return false;
    if (this.store.length === 0) this.controller.empty();
    return true;
  }
}

/** COBALT, the dropper inside CAKE, on one FIFO: CoDel, and beside it BLUE for traffic that overflows the buffer. */
export function cobalt<P extends Packet = Packet>(options: CobaltOptions<P>): Discipline<P> {
  return new Cobalt(options);
}
