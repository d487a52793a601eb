import type { TcpEvents } from './connection.js';
import { ACK_DELAY, CWR, ECE, FIN, HEADER_BYTES, SYN, type Endpoint, type Port, type Segment } from './endpoint.js';
import type { TcpSettings } from './options.js';
import { Reassembly } from './reassembly.js';
import type { Sender } from './sender.js';

/** The receiving end of one connection. */
export class Receiver implements Endpoint {
  /** When a delayed ACK is due. */
  deadline = Infinity;
  private readonly reassembly: Reassembly;
  private echo = 0;

  constructor(
    private readonly settings: TcpSettings,
    private readonly port: Port,
    private readonly sender: Sender,
    private readonly connection: number,
    private readonly events?: TcpEvents,
  ) {
    this.reassembly = new Reassembly(settings.recovery === 'sack');
  }

  receive(segment: Segment): void {
    const { reassembly } = this;
    const { seq, time } = segment;
    if ((segment.flags & SYN) !== 0) return this.acknowledge(time, this.sender.codepoints.synAckFlags);
    // No second segment follows a FIN, and none may follow a CWR, whose sender's window can be down to one.
    const urgent = (this.settings.ecn === true && this.noteCongestion(segment)) || (segment.flags & (FIN | CWR)) !== 0;
    const inOrder = seq === reassembly.expected && !reassembly.hasGap;
    if (!reassembly.add(seq)) {
      segment.payload = 0;
      this.events?.duplicated?.(segment);
    }
    if (inOrder && this.settings.delayedAck === true && !urgent && this.deadline === Infinity)
      this.deadline = time + ACK_DELAY;
    else this.acknowledge(time, this.echo);
  }

  expire(): void {
    this.acknowledge(this.deadline, this.echo);
  }

  sequenceNumber(seq: number): number {
    return this.sender.sequenceNumber(seq);
  }

  /** Whether the segment must be acknowledged at once. */
  private noteCongestion(segment: Segment): boolean {
    const mark = segment.ecn === 3 ? ECE : 0;
    if (!this.sender.control.scalable) {
      this.echo = ((segment.flags & CWR) === 0 ? this.echo : 0) | mark;
      return false;
    }
    // RFC 8257, section 3.2: a change is told at once, and one ACK never covers both marked and unmarked segments.
    if (mark === this.echo) return false;
    if (this.deadline < Infinity) this.acknowledge(segment.time, this.echo);
    this.echo = mark;
    return true;
  }

  private acknowledge(time: number, flags: number): void {
    const ack = this.port.create();
    ack.time = time;
    ack.size = HEADER_BYTES;
    ack.seq = this.reassembly.expected;
    ack.flags = flags;
    ack.ecn = this.sender.codepoints.otherEcn;
    ack.peer = this.sender;
    ack.connection = this.connection;
    this.reassembly.writeBlocks(ack, -1);
    if ((flags & SYN) === 0) this.deadline = Infinity;
    this.port.send(ack);
  }
}
