import { unboxed } from '../unboxed.js';
import { ENDLESS } from './connection.js';

/** What an application has written, cut into segments that count from 0. Only the last may be short. */
export class SendBuffer {
  /** One past the last segment of data. */
  end = 0;
  /** The segment that carries the FIN: the last of data, or an empty one after it. −1 until the application closes. */
  fin = -1;
  readonly mss: number;
  private lastPayload: number;

  constructor(mss: number) {
    this.mss = this.lastPayload = unboxed(mss);
  }

  write(bytes: number): void {
    const segments = Math.ceil(bytes / this.mss);
    this.end = Math.min(this.end + segments, ENDLESS) | 0;
    if (this.end < ENDLESS) this.lastPayload = unboxed(bytes - (segments - 1) * this.mss);
  }

  /** Takes back the segments from `seq` on. */
  truncate(seq: number): void {
    if (this.fin >= seq) this.fin = -1;
    if (this.end <= seq) return;
    this.end = seq;
    this.lastPayload = this.mss;
  }

  payloadOf(seq: number): number {
    const left = this.end - seq;
    return left > 1 ? this.mss : left * this.lastPayload;
  }

  /** Where a segment begins in TCP's own numbering, which counts the SYN, each byte and the FIN (RFC 9293, 3.4). */
  sequenceNumber(seq: number): number {
    const bytes = seq < this.end ? seq * this.mss : (this.end - 1) * this.mss + this.lastPayload;
    return 1 + Math.round(bytes) + Number(this.fin >= 0 && seq > this.fin);
  }
}
