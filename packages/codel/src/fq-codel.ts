import {
  BaseQueue,
  checkNumber,
  checkPolicy,
  flowPolicy,
  dscpOf,
  Fifo,
  FlowScheduler,
  FlowStore,
  FlowTable,
  OptionError,
  Turn,
  type Discipline,
  type Packet,
} from '@aqm/core';
import { CodelController, ControlState, type CodelOptions } from './controller.js';

export interface FqCodelOptions<P extends Packet = Packet> extends CodelOptions<P> {
  /** The number of queues, from 1 to 65,536. Default 1,024. A packet joins queue `packet.flow` modulo this. */
  readonly flows?: number;
  /** The bytes that a flow may send in each round, above 0. Default 1,514, or 1 where packets are tasks. */
  readonly quantum?: number;
  /** A limit in bytes beside `limit`, above 0. Default none. */
  readonly memoryLimit?: number;
  /** A full queue drops half the packets of its largest flow, but no more than this. At least 1. Default 64. */
  readonly dropBatch?: number;
  /** `ceThreshold` applies only to packets whose ToS byte, 4 × `dscp` + `ecn`, has these bits. 0 to 255. Default 0. */
  readonly ceSelector?: number;
  /** The bits of that byte that are compared, 0 to 255. Default 0, which selects every packet. */
  readonly ceMask?: number;
}

class CodelFlow<P extends Packet> extends Turn {
  readonly packets = new Fifo<P>();

  constructor(readonly control: ControlState<P>) {
    super();
  }
}

const backlogOf = <P extends Packet>({ packets }: CodelFlow<P>): number => (packets.length === 0 ? -1 : packets.bytes);

class FqCodel<P extends Packet> extends BaseQueue<P, FlowStore<P>> {
  private readonly flows: FlowTable<CodelFlow<P>>;
  private readonly taskQuantum: number;
  private readonly scheduler: FlowScheduler<CodelFlow<P>>;
  private readonly controller: CodelController<P>;
  private readonly maxBytes: number;
  private readonly dropBatch: number;
  private readonly ceThreshold: number;
  private readonly ceSelector: number;
  private readonly ceMask: number;

  constructor(options: FqCodelOptions<P>) {
    const policy = checkPolicy(options.policy);
    const flows = new FlowTable(options.flows, () => new CodelFlow(new ControlState(flowPolicy(policy))));
    super(options, new FlowStore<P>((packet) => flows.of(packet).packets));
    this.flows = flows;
    this.taskQuantum = options.quantum ?? 1;
    this.scheduler = new FlowScheduler(checkNumber('quantum', options.quantum ?? 1514, { above: 0 }));
    this.controller = new CodelController({ ...options, ceThreshold: undefined }, true, this.store, this.ledger);
    this.ceThreshold = checkNumber('ceThreshold', options.ceThreshold ?? Infinity, { min: 0, unbounded: true });
    this.ceMask = checkNumber('ceMask', options.ceMask ?? 0, { min: 0, max: 255, integer: true });
    this.ceSelector = checkNumber('ceSelector', options.ceSelector ?? 0, { min: 0, max: 255, integer: true });
    if (this.ceMask === 0 && this.ceSelector !== 0) throw new OptionError('ceMask', 'above 0 beside a ceSelector', 0);
    this.maxBytes = Math.min(
      checkNumber('memoryLimit', options.memoryLimit ?? Infinity, { above: 0, unbounded: true }),
      this.limit.inBytes ? this.limit.size : Infinity,
    );
    this.dropBatch = checkNumber('dropBatch', options.dropBatch ?? 64, { min: 1, integer: true });
  }

  /** The flows that are being served, and the highest count among them. */
  get state(): Readonly<Record<string, number>> {
    const highest = this.scheduler.most(({ control }) => control.count);
    return { flows: this.scheduler.size, count: highest?.control.count ?? 0 };
  }

  expectTasks(): void {
    this.scheduler.setQuantum(this.taskQuantum);
  }

  enqueue(packet: P, now: number): boolean {
    const { store, ledger, limit, scheduler } = this;
    ledger.arrive(packet);
    if (packet.size > this.maxBytes) return ledger.drop(packet, 'overflow');
    const flow = this.flows.of(packet);
    flow.packets.push(packet, now);
    store.add(packet);
    if (!flow.listed) scheduler.addNew(flow);
    while (limit.occupancy(store) > limit.size || store.bytes > this.maxBytes) {
      const { packets: largest, control } = scheduler.most(backlogOf) as CodelFlow<P>;
      store.selected = largest;
      for (let left = Math.min(this.dropBatch, Math.ceil(largest.length / 2)); left > 0; left--) {
        const victim = store.shift() as P;
        // As in Linux, these count towards CoDel's drop rate, which so catches up with a flood sooner.
        control.count++;
        // The arrival is the last of its flow, and without it the rest fitted.
        if (flow.packets.length === 0) return ledger.drop(victim, 'overflow');
        ledger.drop(victim, 'push-out');
      }
    }
    return true;
  }

  override dequeue(now: number): P | undefined {
    const scheduler = this.scheduler;
    for (let flow = scheduler.select(); flow !== undefined; flow = scheduler.select()) {
      this.store.selected = flow.packets;
      const packet = this.controller.dequeue(flow.control, now);
      if (packet !== undefined) {
        flow.credit -= packet.size;
        if (this.controller.sojourn > this.ceThreshold && this.selects(packet)) this.ledger.mark(packet);
        return this.ledger.depart(packet);
      }
      scheduler.retire();
    }
    return undefined;
  }

  private selects(packet: P): boolean {
    return (((dscpOf(packet) << 2) | (packet.ecn ?? 0)) & this.ceMask) === this.ceSelector;
  }
}

/** FQ-CoDel (RFC 8290): a CoDel queue for each `packet.flow`, served in turn, with sparse flows first. */
export function fqCodel<P extends Packet = Packet>(options: FqCodelOptions<P>): Discipline<P> {
  return new FqCodel(options);
}
