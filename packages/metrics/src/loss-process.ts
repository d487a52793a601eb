export interface LossSummary {
  readonly packets: number;
  readonly lost: number;
  /** The Gilbert model's unconditional loss probability. */
  readonly lossRate: number | null;
  /** p11: the share of losses that another loss follows. */
  readonly conditionalLossRate: number | null;
  /** p01: the share of deliveries that a loss follows. */
  readonly onsetRate: number | null;
  readonly meanBurstLength: number | null;
  /** How many runs of consecutive losses had each length. */
  readonly burstLengths: Readonly<Record<string, number>>;
}

/**
 * The losses of one flow in sequence order. Outcomes may be recorded in any order, as they are when a queue drops an
 * arrival while earlier packets wait. Memory grows only with the outcomes that wait for an earlier one.
 */
export class LossProcess {
  private received = 0;
  private lost = 0;
  private burst = 0;
  private singleLosses = 0;
  private longerBursts: Map<number, number> | undefined = undefined;
  /** Sorted triples of (first sequence number, one past the last, 1 if lost), in use from `head` to `tail`. */
  private readonly ahead: number[] = [];
  private head = 0;
  private tail = 0;

  /** `next` is the flow's first sequence number. */
  constructor(private next: number = 0) {}

  /** Each sequence number may be recorded once. */
  record(sequence: number, lost: boolean): void {
    if (lost) this.lost++;
    else this.received++;
    if (sequence !== this.next) return this.hold(sequence, lost ? 1 : 0);
    this.next++;
    if (lost) this.burst++;
    else if (this.burst > 0) this.endBurst();
    if (this.tail > 0 && this.ahead[this.head] === this.next) this.catchUp();
  }

  /** Pools any number of flows. A packet whose outcome is unknown ends a burst. */
  static summarize(flows: Iterable<LossProcess>): LossSummary {
    const burstLengths: Record<string, number> = {};
    let [received, lost, bursts] = [0, 0, 0];
    const count = (length: number, times: number): void => {
      if (length === 0 || times === 0) return;
      burstLengths[length] = (burstLengths[length] ?? 0) + times;
      bursts += times;
    };
    for (const flow of flows) {
      received += flow.received;
      lost += flow.lost;
      count(1, flow.singleLosses);
      flow.longerBursts?.forEach((times, length) => count(length, times));
      count(flow.burst, 1);
      for (let at = flow.head; at < flow.tail; at += 3) {
        count((flow.ahead[at + 1] - flow.ahead[at]) * flow.ahead[at + 2], 1);
      }
    }
    return {
      packets: received + lost,
      lost,
      lossRate: received + lost === 0 ? null : lost / (received + lost),
      conditionalLossRate: lost === 0 ? null : (lost - bursts) / lost,
      onsetRate: received === 0 ? null : Math.min(1, bursts / received),
      meanBurstLength: bursts === 0 ? null : lost / bursts,
      burstLengths,
    };
  }

  private endBurst(): void {
    if (this.burst === 1) this.singleLosses++;
    else (this.longerBursts ??= new Map()).set(this.burst, (this.longerBursts.get(this.burst) ?? 0) + 1);
    this.burst = 0;
  }

  private catchUp(): void {
    const ahead = this.ahead;
    for (; this.head < this.tail && ahead[this.head] === this.next; this.head += 3) {
      const end = ahead[this.head + 1];
      if (ahead[this.head + 2] === 1) this.burst += end - this.next;
      else if (this.burst > 0) this.endBurst();
      this.next = end;
    }
    if (2 * this.head >= this.tail) {
      for (let at = this.head; at < this.tail; at++) ahead[at - this.head] = ahead[at];
      this.tail -= this.head;
      this.head = 0;
    }
  }

  /** Neighbouring runs of one outcome are always merged, so each held run of losses is one burst. */
  private hold(sequence: number, lost: number): void {
    const ahead = this.ahead;
    let at = this.tail;
    while (at > this.head && ahead[at - 3] > sequence) at -= 3;
    if (!(sequence > this.next) || (at > this.head && sequence < ahead[at - 2])) {
      throw new RangeError(`Sequence number ${sequence} was recorded before, or precedes the flow's first`);
    }
    const joinsEarlier = at > this.head && ahead[at - 2] === sequence && ahead[at - 1] === lost;
    const joinsLater = at < this.tail && ahead[at] === sequence + 1 && ahead[at + 2] === lost;
    if (joinsEarlier && joinsLater) {
      ahead[at - 2] = ahead[at + 1];
      ahead.splice(at, 3);
      this.tail -= 3;
    } else if (joinsEarlier) {
      ahead[at - 2]++;
    } else if (joinsLater) {
      ahead[at]--;
    } else {
      if (ahead.length === this.tail) ahead.push(0, 0, 0);
      for (let from = this.tail - 1; from >= at; from--) ahead[from + 3] = ahead[from];
      ahead[at] = sequence;
      ahead[at + 1] = sequence + 1;
      ahead[at + 2] = lost;
      this.tail += 3;
    }
  }
}

/** The loss measures of one flow's outcomes in sequence order, where true is a loss. */
export function lossSummary(outcomes: Iterable<boolean>): LossSummary {
  const flow = new LossProcess();
  let sequence = 0;
  for (const lost of outcomes) flow.record(sequence++, lost);
  return LossProcess.summarize([flow]);
}
