import { checkPolicy, Fifo, type DropPolicy, type Packet } from '@aqm/core';
import { LinuxPieControl } from './linux-control.js';
import { PeriodicQueue, type ControlledQueue } from './periodic-queue.js';
import type { PieControl } from './pie-control.js';
import { PieSettings, type PieOptions } from './pie-settings.js';
import { RfcControl } from './rfc-control.js';

export type { PieOptions };

class Pie<P extends Packet> extends PeriodicQueue<P, Fifo<P>> {
  private readonly settings: PieSettings;
  private readonly control: PieControl;
  private readonly policy: DropPolicy<P> | undefined;
  private arrivedBytes = 0;

  constructor(options: PieOptions<P>) {
    super(options, new Fifo<P>());
    this.settings = new PieSettings(options, this.target, this.tUpdate, this.random);
    this.control = new (this.settings.followsLinux ? LinuxPieControl : RfcControl)(this.settings, this.store);
    this.policy = checkPolicy(options.policy);
    this.control.meanSize = this.settings.meanPacketSize ?? 0;
  }

  get state(): Readonly<Record<string, number>> {
    return { probability: this.probability, wait: this.control.previousDelay };
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger, control, settings } = this;
    ledger.arrive(packet);
    this.advance(now);
    this.arrivedBytes += packet.size;
    control.arrive();
    if (!this.limit.fits(store, packet)) return this.overflow(packet);
    if (settings.meanPacketSize === undefined) control.meanSize = this.arrivedBytes / ledger.stats.arrivals;
    const due = control.isChosen(packet);
    if ((due || this.policy !== undefined) && !this.admits(packet, due)) return ledger.drop(packet, 'early');
    store.pushTimed(packet, this);
    return true;
  }

  override dequeue(now: number): P | undefined {
    const store = this.store;
    this.advance(now);
    if (store.length === 0) return undefined;
    this.control.time = this.time;
    this.control.sojourn = this.time - store.headStamp;
    const packet = store.shift() as P;
    this.control.depart(packet);
    return this.ledger.depart(packet);
  }

  protected update(count: number): boolean {
    const isSettled = this.control.update(count);
    this.probability = this.control.probability;
    return isSettled;
  }

  private admits(packet: P, due: boolean): boolean {
    const { control, ledger, policy } = this;
    const marks = control.probability < this.settings.ecnBelow;
    if (due && marks && ledger.mark(packet)) return true;
    // The controller counts from the drops that it asks for, whoever takes them.
    if (due) control.dropped();
    return policy !== undefined && (!policy.drops(packet, due) || (marks && ledger.mark(packet)));
  }

  private overflow(packet: P): false {
    this.control.dropped();
    return this.ledger.drop(packet, 'overflow');
  }
}

/** PIE (RFC 8033): drops arrivals at random, with a probability steered to hold the delay at `target`. */
export function pie<P extends Packet = Packet>(options: PieOptions<P>): ControlledQueue<P> {
  return new Pie(options);
}
