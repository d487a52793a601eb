import { Histogram, type TimeBins } from '@aqm/metrics';
import type { GroupSpec } from '../spec.js';
import { FlowMeter } from './flow-meter.js';
import type { Span } from './span.js';
import { WindowMeter } from './window-meter.js';

/** The measures that a group's flows share. */
export class GroupMeter {
  readonly flows: FlowMeter[] = [];
  readonly delays = new Histogram();
  readonly sentPackets: TimeBins;
  readonly sentBytes: TimeBins;
  readonly lostPackets: TimeBins;
  readonly deliveredPackets: TimeBins;
  readonly delaySums: TimeBins;
  readonly goodBytes: TimeBins;
  readonly tcp = { retransmissions: 0, timeouts: 0 };
  readonly windows: WindowMeter;
  completions: Histogram | undefined = undefined;
  longestWait = 0;

  constructor(
    readonly spec: GroupSpec,
    readonly span: Span,
    private readonly nextFlowId: () => number,
  ) {
    this.sentPackets = span.bins();
    this.sentBytes = span.bins();
    this.lostPackets = span.bins();
    this.deliveredPackets = span.bins();
    this.delaySums = span.bins();
    this.goodBytes = span.bins();
    this.windows = new WindowMeter(span, spec.recordWindow ?? false);
  }

  addFlow(): FlowMeter {
    const flow = new FlowMeter(this, this.flows.length, this.nextFlowId());
    this.flows.push(flow);
    return flow;
  }

  /** A transfer counts if it ends after the warm-up, so that long ones are not left out for starting early. */
  complete(started: number, finished: number): void {
    if (finished >= this.span.start) (this.completions ??= new Histogram()).add(finished - started);
  }

  countTcp(event: keyof GroupMeter['tcp'], now: number): void {
    if (now >= this.span.start && now < this.span.end) this.tcp[event]++;
  }
}
