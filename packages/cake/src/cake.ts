// Høiland-Jørgensen, Täht and Morton, "Piece of CAKE" (2018), without its shaper.
import {
  BaseQueue,
  checkPolicy,
  dscpOf,
  FlowRanking,
  FlowStore,
  type Discipline,
  type DropReason,
  type IpPacket,
} from '@aqm/core';
import { redundantAck } from './ack-filter.js';
import { tinsByDscp } from './diffserv.js';
import { settingsOf, type CakeOptions, type CakeSettings } from './options.js';
import { Stopwatch } from './stopwatch.js';
import { Tin, type CakeFlow } from './tin.js';

/** Every packet counts for something, so that a queue of empty packets is longer than none. */
const backlogOf = <P extends IpPacket>({ packets }: CakeFlow<P>): number => packets.bytes + packets.length;

class Cake<P extends IpPacket> extends BaseQueue<P, FlowStore<P>> {
  private readonly settings: CakeSettings;
  private readonly clock = new Stopwatch();
  private readonly tins: readonly Tin<P>[];
  private readonly tinOfDscp: readonly Tin<P>[];
  /**
   * What the tins' shares are measured by. Without a bandwidth it is not the clock, but runs just fast enough for the
   * tin that is served to be within its share. The tins then share by weight, as in start-time fair queueing.
   */
  private readonly pace: Stopwatch;
  private readonly ranking = new FlowRanking<CakeFlow<P>>(backlogOf);

  constructor(options: CakeOptions<P>) {
    super(options, new FlowStore<P>(() => undefined));
    const settings = (this.settings = settingsOf(options));
    this.pace = settings.bandwidth === Infinity ? new Stopwatch() : this.clock;
    const policy = checkPolicy(options.policy);
    this.tins = settings.tins.map((plan) => new Tin<P>(plan, settings, this.clock, this.pace, policy));
    this.tinOfDscp = tinsByDscp(settings.tins).map((index) => this.tins[index]);
  }

  /** The packets that wait in each tin. */
  get state(): Readonly<Record<string, number>> {
    return Object.fromEntries(this.tins.map(({ plan, length }) => [plan.name, length]));
  }

  expectTasks(): void {
    for (const { scheduler } of this.tins) scheduler.setQuantum(this.settings.quantum ?? 1);
  }

  enqueue(packet: P, now: number): boolean {
    if (this.store.length === 0 && this.clock.lap(now) > this.settings.rtt) this.endRounds();
    this.clock.set(now);
    return this.receive(packet);
  }

  override dequeue(now: number): P | undefined {
    if (this.store.length === 0) return undefined;
    this.clock.set(now);
    return this.send();
  }

  override remove(packet: P): boolean {
    if (!this.tinOfDscp[dscpOf(packet)].remove(packet)) return false;
    this.ledger.drop(this.store.release(packet), 'cancelled');
    return true;
  }

  /** An idle CAKE gives no turns, so its flows would never be found empty, and their COBALT would not decay. */
  private endRounds(): void {
    for (const tin of this.tins) tin.nextFlow();
  }

  private receive(packet: P): boolean {
    const { store, limit } = this;
    this.ledger.arrive(packet);
    if (limit.inBytes && packet.size > limit.size) return this.ledger.drop(packet, 'overflow');
    const tin = this.tinOfDscp[dscpOf(packet)];
    const flow = tin.add(packet);
    store.add(packet);
    this.ranking.grew(flow);
    if (packet.ack !== undefined) this.filterAcks(flow);
    return limit.occupancy(store) <= limit.size || this.makeRoom(flow);
  }

  private filterAcks(flow: CakeFlow<P>): void {
    const { ackFilter } = this.settings;
    const index = ackFilter === 'off' ? -1 : redundantAck(flow.packets, ackFilter === 'aggressive');
    if (index >= 0) this.evict(flow, index, 'ack-filter');
  }

  /** False if it came to the arrival, which is the last packet of `own`. */
  private makeRoom(own: CakeFlow<P>): boolean {
    while (this.limit.occupancy(this.store) > this.limit.size) {
      const longest = this.ranking.longest(own);
      longest.cobalt.overflow();
      if (longest === own && own.packets.length === 1) return this.evict(own, 0, 'overflow');
      this.evict(longest, 0, 'push-out');
    }
    return true;
  }

  private evict(flow: CakeFlow<P>, index: number, reason: DropReason): false {
    const packet = this.store.release(flow.tin.take(flow, index));
    if (this.settings.ingress) flow.tin.charge(packet);
    return this.ledger.drop(packet, reason);
  }

  private send(): P | undefined {
    const { store, ledger } = this;
    while (store.length > 0) {
      const tin = this.mostDeserving();
      const flow = tin.nextFlow();
      if (flow === undefined) continue;
      if (this.pace !== this.clock && tin.paidAt > this.pace.time) this.pace.time = tin.paidAt;
      const reason = flow.cobalt.judge(flow.packets, ledger);
      const packet = store.release(tin.take(flow, 0));
      if (reason === undefined || this.settings.ingress) tin.charge(packet, flow);
      // With nothing left to send, no later turn would find this queue empty.
      if (store.length === 0) flow.cobalt.empty();
      if (reason === undefined) return ledger.depart(packet);
      ledger.drop(packet, reason);
    }
    return undefined;
  }

  /** The last of the tins that are within their shares, or else the one that will be soonest. */
  private mostDeserving(): Tin<P> {
    const { tins } = this;
    const now = this.pace.time;
    let best: Tin<P> | undefined;
    for (let index = tins.length - 1; index >= 0; index--) {
      const tin = tins[index];
      if (tin.scheduler.size === 0) continue;
      if (tin.paidAt <= now) return tin;
      if (best === undefined || tin.paidAt < best.paidAt) best = tin;
    }
    return best as Tin<P>;
  }
}

/** CAKE: a COBALT queue for each flow, with equal shares for hosts and a tin for each Diffserv class. */
export function cake<P extends IpPacket = IpPacket>(options: CakeOptions<P>): Discipline<P> {
  return new Cake(options);
}
