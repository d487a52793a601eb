import {
  checkBoolean,
  checkNumber,
  type DropPolicy,
  type Ledger,
  type Packet,
  type PolicyOptions,
  type QueueOptions,
} from '@aqm/core';

export interface CodelOptions<P extends Packet = Packet> extends QueueOptions<P>, PolicyOptions<P> {
  /** The standing delay that is tolerated, in seconds, above 0. Default 0.005. */
  readonly target?: number;
  /** How long the delay must stay above `target` before a drop, in seconds, above 0. Default 0.1. */
  readonly interval?: number;
  /** Marks packets that can carry ECN instead of dropping them. Default false for `codel`, true for `fqCodel`. */
  readonly ecn?: boolean;
  /** Also marks every ECN-capable packet that waited longer than this many seconds. Default none. */
  readonly ceThreshold?: number;
  /** Nothing is dropped unless more than this many bytes wait behind it. Default: the largest frame so far. */
  readonly mtu?: number;
}

/** Where the controller takes packets from. `bytes` is the whole backlog, even when the source is one flow of many. */
interface Source<P> {
  readonly bytes: number;
  readonly headStamp: number;
  shift(): P | undefined;
}

/** What CoDel remembers about one queue. Only differences of times are used, so the clock may start anywhere. */
export class ControlState<P extends Packet> {
  /** Infinity while the delay is below target. */
  aboveSince = Infinity;
  dropping = false;
  droppingSince = -Infinity;
  /** Seconds after `droppingSince`. */
  nextDrop = 0;
  count = 0;
  countAtEntry = 0;

  constructor(readonly policy: DropPolicy<P> | undefined) {}
}

/** A drop rate found within this many intervals is taken up again. */
const MEMORY_INTERVALS: number = 16;

/** A packet above the size of a jumbo frame is an aggregate, and tells nothing of the link's MTU. */
const LARGEST_FRAME: number = 9216;

/** The dequeue routine of RFC 8289, section 5. One controller serves any number of queues. */
export class CodelController<P extends Packet> {
  private readonly target: number;
  private readonly interval: number;
  private readonly ecn: boolean;
  private readonly ceThreshold: number;
  private readonly learnsMtu: boolean;
  private mtu: number;
  /** Of the packet last taken: how long it waited, and whether the delay had by then been high for an interval. */
  sojourn = 0;
  private persistent = false;
  /** Whether the packet about to leave was due, and so has been marked or spared. */
  private wasDue = false;

  constructor(
    options: CodelOptions<P>,
    ecnByDefault: boolean,
    private readonly source: Source<P>,
    private readonly ledger: Ledger<P>,
  ) {
    this.target = checkNumber('target', options.target ?? 0.005, { above: 0 });
    this.interval = checkNumber('interval', options.interval ?? 0.1, { above: 0 });
    this.ecn = checkBoolean('ecn', options.ecn ?? ecnByDefault);
    this.ceThreshold = checkNumber('ceThreshold', options.ceThreshold ?? Infinity, { min: 0, unbounded: true });
    this.mtu = checkNumber('mtu', options.mtu ?? 0, { min: 0 });
    this.learnsMtu = options.mtu === undefined;
  }

  /** The next packet to send, after any drops that are due. */
  dequeue(state: ControlState<P>, now: number): P | undefined {
    let packet: P | undefined;
    do {
      packet = this.take(state, now);
      if (!this.persistent) state.dropping = false;
      else if (state.dropping) packet = this.keepDropping(packet as P, state, now);
      else packet = this.startDropping(packet as P, state, now);
    } while (state.policy !== undefined && this.repays(packet, state.policy));
    if (packet !== undefined && this.sojourn > this.ceThreshold) this.ledger.mark(packet);
    return packet;
  }

  private take(state: ControlState<P>, now: number): P | undefined {
    const source = this.source;
    this.sojourn = now - source.headStamp;
    const packet = source.shift();
    let floor = this.mtu;
    if (packet !== undefined && packet.size > floor && this.learnsMtu) {
      floor = packet.size;
      if (floor <= LARGEST_FRAME) this.mtu = floor;
    }
    if (packet === undefined || this.sojourn < this.target || source.bytes <= floor) state.aboveSince = Infinity;
    else if (state.aboveSince === Infinity) state.aboveSince = now;
    this.persistent = now - state.aboveSince >= this.interval;
    return packet;
  }

  private startDropping(packet: P, state: ControlState<P>, now: number): P | undefined {
    const lastDrops = state.count - state.countAtEntry;
    const recent = now - state.droppingSince - state.nextDrop < MEMORY_INTERVALS * this.interval;
    state.count = state.countAtEntry = lastDrops > 1 && recent ? lastDrops : 1;
    state.dropping = true;
    state.droppingSince = now;
    state.nextDrop = this.spacing(state);
    return this.dropsDue(packet, state) ? this.take(state, now) : packet;
  }

  private keepDropping(head: P, state: ControlState<P>, now: number): P | undefined {
    let packet = head;
    while (now - state.droppingSince >= state.nextDrop) {
      state.count++;
      if (!this.dropsDue(packet, state)) {
        state.nextDrop += this.spacing(state);
        break;
      }
      const next = this.take(state, now);
      if (!this.persistent) {
        state.dropping = false;
        return next;
      }
      packet = next as P;
      state.nextDrop += this.spacing(state);
    }
    return packet;
  }

  private dropsDue(packet: P, { policy }: ControlState<P>): boolean {
    const isSpared = policy !== undefined && !(this.ecn && packet.ecn) && !policy.drops(packet, true);
    this.wasDue = isSpared || !this.signal(packet);
    return !this.wasDue;
  }

  /** Whether the policy had the packet dropped in place of one that it spared. */
  private repays(packet: P | undefined, policy: DropPolicy<P>): boolean {
    const { wasDue } = this;
    this.wasDue = false;
    return packet !== undefined && !wasDue && policy.drops(packet, false) && this.signal(packet);
  }

  /** Marks the packet, or else drops it. True if it was dropped. */
  private signal(packet: P): boolean {
    if (this.ecn && this.ledger.mark(packet)) return false;
    this.ledger.drop(packet, 'delay');
    return true;
  }

  /** The control law: TCP's rate goes with the inverse root of its loss, so this lowers it linearly. */
  private spacing(state: ControlState<P>): number {
    return this.interval / Math.sqrt(state.count);
  }
}
