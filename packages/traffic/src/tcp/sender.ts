import type { CongestionControl, TcpWindow } from './congestion-control.js';
import type { Connection, TcpEvents } from './connection.js';
import { ECE, FIN, HEADER_BYTES, SYN, type Peer, type Port, type Segment } from './endpoint.js';
import type { Codepoints, TcpSettings } from './options.js';
import { Rto } from './rto.js';
import { SendBuffer } from './send-buffer.js';

/** What an ACK lets the window do: nothing, grow, or take the one step that follows a recovery by SACK. */
export type Growth = 'none' | 'grow' | 'recovered';

export const DUPLICATE_THRESHOLD = 3;

/** The sending end of one connection: data, timer and ECN. A subclass adds loss recovery. */
export abstract class Sender implements Connection, TcpWindow {
  cwnd: number;
  ssthresh = Infinity;
  now = 0;
  una = 0;
  highest = 0;
  deadline = Infinity;
  receiver: Peer | undefined = undefined;
  readonly codepoints: Codepoints;
  protected readonly buffer: SendBuffer;
  /** Loss recovery may begin again only once this segment is the first unacknowledged. */
  protected recover = 0;
  protected recovering = false;
  protected readonly rto: Rto;
  private connected: boolean;
  private synsSent = 0;
  private lastSentAt = 0;
  /** The segment that the timer last resent. */
  private timedOutOn = -1;
  /** Congestion among the segments below this one has been answered already. */
  private reducedUntil = 0;
  private flags = 0;
  /** Set while a mark on a window of one segment holds the sender back for a timeout (RFC 3168, 6.1.2). */
  private paused = false;
  private timed = -1;
  private timedAt = 0;

  constructor(
    protected readonly settings: TcpSettings,
    readonly control: CongestionControl,
    private readonly port: Port,
    private readonly events: TcpEvents,
    private readonly connection: number,
  ) {
    this.cwnd = Math.min(settings.initialWindow, settings.maxWindow);
    this.rto = new Rto(settings);
    this.codepoints = settings.codepoints[Number(control.scalable ?? false)];
    this.connected = !settings.handshake;
    this.buffer = new SendBuffer(settings.packetSize - HEADER_BYTES);
  }

  get srtt(): number {
    return this.rto.srtt;
  }

  get idle(): boolean {
    return this.una === this.buffer.end;
  }

  write(bytes: number, now: number, last: boolean): void {
    const { buffer } = this;
    // Restart after idleness, RFC 5681 section 4.1.
    if (!this.backlogged && now - this.lastSentAt > this.rto.seconds) {
      this.cwnd = Math.min(this.cwnd, this.settings.initialWindow);
    }
    this.now = now;
    buffer.write(bytes);
    if (last) buffer.fin = buffer.end - 1;
    if (!this.connected && this.deadline === Infinity) this.sendSyn();
    else if (this.connected && !this.paused) this.sendAllowed();
  }

  stop(): void {
    this.buffer.truncate(this.highest);
  }

  receive(ack: Segment): void {
    this.now = ack.time;
    if ((ack.flags & SYN) !== 0) return this.connect();
    const acked = ack.seq - this.una;
    if (acked < 0) return;
    const marked = (ack.flags & ECE) !== 0;
    if (acked > 0) {
      if (this.timed >= 0 && ack.seq > this.timed) this.sampleRtt();
      this.una = ack.seq;
      this.control.observe?.(this, acked, marked);
    }
    const growth = this.acknowledge(ack, acked);
    if (marked && this.una > this.reducedUntil) {
      this.answerMark();
    } else if (growth !== 'none' && this.backlogged && (!marked || this.control.scalable)) {
      if (growth === 'grow') this.control.grow(this, acked);
      else if (this.settings.growAfterRecovery) this.control.recovered?.(this, acked);
      if (this.cwnd > this.settings.maxWindow) this.cwnd = this.settings.maxWindow;
    }
    if (this.paused === false) this.sendAllowed();
  }

  expire(): void {
    this.now = this.deadline;
    this.deadline = Infinity;
    if (this.paused) {
      this.paused = false;
      if (this.una === this.highest) return this.sendAllowed();
    }
    this.events.timedOut(this.now, this.srtt === 0 ? this.rto.seconds : 0);
    this.rto.backOff();
    if (!this.connected) return this.sendSyn();
    // The threshold stands if the same segment times out again (RFC 5681, 3.1).
    if (this.una !== this.timedOutOn) this.control.reduce(this, 'timeout');
    this.timedOutOn = this.una;
    this.noteReduction();
    this.cwnd = 1;
    this.recover = this.highest;
    this.recovering = false;
    this.presumeAllLost();
    this.sendAllowed();
  }

  sequenceNumber(seq: number): number {
    return this.buffer.sequenceNumber(seq);
  }

  /** Whether a segment, new or lost, waits for room in the window. */
  protected abstract get backlogged(): boolean;
  /** Runs loss recovery for an ACK that moved `una` by `acked`. */
  protected abstract acknowledge(ack: Segment, acked: number): Growth;
  protected abstract presumeAllLost(): void;
  protected abstract sendAllowed(): void;

  protected enterRecovery(): void {
    // A scalable control's answer to a mark is too slight to stand for a loss as well (RFC 8257, 3.5).
    if (this.una >= this.reducedUntil || this.control.scalable) {
      this.control.reduce(this, 'loss');
      this.noteReduction();
    }
    this.reducedUntil = this.recover = this.highest;
    this.recovering = true;
    this.restartTimer();
  }

  protected restartTimer(): void {
    if (this.paused === false) this.deadline = this.una < this.highest ? this.now + this.rto.seconds : Infinity;
  }

  protected transmit(seq: number): void {
    const fresh = seq === this.highest;
    const segment = this.port.create();
    segment.seq = seq;
    segment.payload = this.buffer.payloadOf(seq);
    segment.ecn = fresh ? this.codepoints.dataEcn : this.codepoints.otherEcn;
    if (fresh) {
      this.highest++;
      segment.flags = this.flags;
      this.flags = 0;
      if (this.timed < 0) this.time(seq);
    } else {
      this.events.retransmitted(this.now);
      this.timed = -1;
    }
    if (seq === this.buffer.fin) segment.flags |= FIN;
    this.send(segment);
  }

  private send(segment: Segment): void {
    segment.time = this.lastSentAt = this.now;
    segment.size = segment.payload + HEADER_BYTES;
    segment.peer = this.receiver;
    segment.connection = this.connection;
    if (this.deadline === Infinity) this.deadline = this.now + this.rto.seconds;
    this.port.send(segment);
  }

  private sendSyn(): void {
    const segment = this.port.create();
    segment.flags = this.codepoints.synFlags;
    segment.ecn = this.codepoints.otherEcn;
    if (this.synsSent++ === 0) this.time(0);
    this.send(segment);
  }

  private connect(): void {
    if (this.connected) return;
    this.connected = true;
    this.deadline = Infinity;
    if (this.synsSent === 1) this.sampleRtt();
    else this.rto.distrustInitial();
    this.timed = -1;
    // RFC 5681, 3.1, as RFC 6928 eases it: one timeout may only show a long path.
    if (this.synsSent > 2) this.cwnd = 1;
    this.sendAllowed();
  }

  private answerMark(): void {
    const least = this.cwnd < 2 && !this.control.scalable;
    this.control.reduce(this, 'mark');
    this.noteReduction();
    if (!least) return;
    this.paused = true;
    this.deadline = this.now + this.rto.seconds;
  }

  private noteReduction(): void {
    this.reducedUntil = this.highest;
    this.flags = this.codepoints.reducedFlags;
  }

  private time(seq: number): void {
    this.timed = seq;
    this.timedAt = this.now;
  }

  private sampleRtt(): void {
    this.rto.sample(this.now - this.timedAt);
    this.timed = -1;
  }
}
