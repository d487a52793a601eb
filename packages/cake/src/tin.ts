// Section III of "Piece of CAKE".
import {
  Fifo,
  flowPolicy,
  FlowScheduler,
  framedSize,
  Turn,
  type DropPolicy,
  type IpPacket,
  type Ranked,
} from '@aqm/core';
import { CobaltSettings } from './cobalt-settings.js';
import { CobaltController } from './controller.js';
import type { TinPlan } from './diffserv.js';
import { HostLoads, type HostLoad } from './host-loads.js';
import { destinationOf, sourceOf, type CakeSettings } from './options.js';
import { SetTable, type Keyed } from './set-table.js';
import type { Stopwatch } from './stopwatch.js';

/** A busy host's flows are many quanta in debt after each packet. The scheduler skips up to this many rounds at once. */
const ROUNDS_SKIPPED: number = 255;

export class CakeFlow<P extends IpPacket> extends Turn implements Keyed, Ranked {
  key = 0;
  shared = false;
  place = -1;
  bound = -1;
  readonly packets = new Fifo<P>();
  /** A flow that is `spent` has used up its first quantum, and becomes bulk as soon as it has a packet waiting. */
  stage: 'sparse' | 'spent' | 'bulk' = 'sparse';
  /** Its hosts while it is in the round, where the isolation goes by them. */
  source: HostLoad | undefined = undefined;
  destination: HostLoad | undefined = undefined;

  constructor(
    readonly tin: Tin<P>,
    readonly cobalt: CobaltController<P>,
  ) {
    super();
  }

  /** The paper divides a flow's quantum by this. Multiplying its charges gives the same share. */
  get hostLoad(): number {
    return Math.max(1, this.source?.bulkFlows ?? 0, this.destination?.bulkFlows ?? 0);
  }
}

/** One Diffserv class: its flows, their turns, and the virtual clock that tells whether it is within its share. */
export class Tin<P extends IpPacket> {
  /** The packets that are waiting. */
  length = 0;
  /** The virtual clock: the time, by `pace`, at which the tin's rate will have paid for what it has sent. */
  paidAt = 0;
  readonly scheduler: FlowScheduler<CakeFlow<P>>;
  private readonly flows: SetTable<CakeFlow<P>>;
  private readonly sources: HostLoads | undefined;
  private readonly destinations: HostLoads | undefined;
  private readonly cobalt: CobaltSettings;
  /** What a byte adds to `paidAt`. */
  private readonly byteTime: number;
  /** The seconds that a full packet takes at the tin's rate, or 0 without a bandwidth. */
  private readonly mtuTime: number;
  private bulkFlows = 0;

  constructor(
    readonly plan: TinPlan,
    private readonly settings: CakeSettings,
    private readonly clock: Stopwatch,
    private readonly pace: Stopwatch,
    policy: DropPolicy<P> | undefined,
  ) {
    const { bandwidth, isolation, ecn, random } = settings;
    const bytesPerSecond = (plan.share * bandwidth) / 8;
    this.byteTime = 1 / (bandwidth === Infinity ? plan.share : bytesPerSecond);
    this.mtuTime = settings.mtu / bytesPerSecond;
    const target = Math.max(settings.target, 1.5 * this.mtuTime);
    const interval = Math.max(settings.rtt + (target - settings.target), 2 * target);
    this.cobalt = new CobaltSettings({ target, interval, ecn, random }, clock, settings.eagerStart);
    this.setLateAfter();
    const quantum = settings.quantum ?? Math.min(1514, Math.max(300, Math.floor(bytesPerSecond / 4096)));
    this.scheduler = new FlowScheduler(quantum, ROUNDS_SKIPPED);
    this.flows = new SetTable(
      () => new CakeFlow(this, new CobaltController(this.cobalt, flowPolicy(policy))),
      (flow) => !flow.listed && flow.cobalt.hasDecayed(),
    );
    this.sources = isolation.bySource ? new HostLoads() : undefined;
    this.destinations = isolation.byDestination ? new HostLoads() : undefined;
  }

  /** Queues a packet, and gives the flow that it has joined. */
  add(packet: P): CakeFlow<P> {
    // An empty tin saves no credit.
    if (this.length++ === 0 && this.paidAt < this.pace.time) this.paidAt = this.pace.time;
    const flow = this.flows.claim(this.settings.isolation.keyOf(packet));
    flow.cobalt.arrive();
    flow.packets.pushTimed(packet, this.clock);
    if (!flow.listed) this.joinRound(flow, packet);
    else if (flow.stage === 'spent') this.setStage(flow, 'bulk');
    return flow;
  }

  /** Takes out the packet that is `index` places from the head of a flow. */
  take({ packets }: CakeFlow<P>, index: number): P {
    this.length--;
    return (index === 0 ? packets.shift() : packets.removeAt(index)) as P;
  }

  remove(packet: P): boolean {
    if (!this.flows.find(this.settings.isolation.keyOf(packet))?.packets.remove(packet)) return false;
    this.length--;
    return true;
  }

  /** The next flow in turn that has a packet. If there is none, every flow has left the round. */
  nextFlow(): CakeFlow<P> | undefined {
    const { scheduler } = this;
    for (let flow = scheduler.select(); flow !== undefined; flow = scheduler.select()) {
      if (flow.packets.length > 0) return flow;
      this.leaveRound(flow);
    }
    return undefined;
  }

  /** Counts a packet that has been taken out against the tin's share, and against `flow`'s, whose turn it must be. */
  charge(packet: P, flow?: CakeFlow<P>): void {
    const size = framedSize(packet.size, this.settings);
    // A clock that is ahead counts from now, so that what the tin has borrowed is not held against it.
    const paidAt = (this.paidAt < this.pace.time ? this.paidAt : this.pace.time) + size * this.byteTime;
    if (paidAt > this.paidAt) this.paidAt = paidAt;
    if (flow === undefined) return;
    if (flow.stage === 'sparse' && size * flow.hostLoad >= flow.credit) {
      this.setStage(flow, flow.packets.length > 0 ? 'bulk' : 'spent');
    }
    flow.credit -= size * flow.hostLoad;
    if (flow.credit <= 0) this.scheduler.endTurn();
  }

  private joinRound(flow: CakeFlow<P>, packet: P): void {
    flow.source = this.sources?.join(sourceOf(packet));
    flow.destination = this.destinations?.join(destinationOf(packet));
    this.scheduler.addNew(flow);
  }

  /** Unlike in FQ-CoDel, even a new flow leaves as soon as its turn finds it empty. */
  private leaveRound(flow: CakeFlow<P>): void {
    this.scheduler.unlist();
    flow.cobalt.empty();
    this.setStage(flow, 'sparse');
    flow.source?.leave();
    flow.destination?.leave();
    flow.shared = false;
  }

  /** Keeps the counts of bulk flows true. */
  private setStage(flow: CakeFlow<P>, stage: CakeFlow<P>['stage']): void {
    const change = (stage === 'bulk' ? 1 : 0) - (flow.stage === 'bulk' ? 1 : 0);
    flow.stage = stage;
    if (change === 0) return;
    if (flow.source !== undefined) flow.source.bulkFlows += change;
    if (flow.destination !== undefined) flow.destination.bulkFlows += change;
    this.bulkFlows += change;
    if (this.settings.ingress) this.setLateAfter();
  }

  /** A queue of a few full packets is no congestion. After the link, a drop frees no capacity, so each bulk flow may keep two. */
  private setLateAfter(): void {
    const packets = Math.max(4, this.settings.ingress ? 2 * this.bulkFlows : 0);
    this.cobalt.lateAfter = Math.max(this.cobalt.target, packets * this.mtuTime);
  }
}
