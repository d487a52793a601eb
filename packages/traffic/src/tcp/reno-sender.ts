import type { Segment } from './endpoint.js';
import { DUPLICATE_THRESHOLD, Sender, type Growth } from './sender.js';

/**
 * Fast retransmit and fast recovery from duplicate ACKs: Reno (RFC 5681) and NewReno (RFC 6582, restarting the timer
 * on the first partial ACK only). As in ns-2, neither starts a second fast retransmit within one window.
 */
export class RenoSender extends Sender {
  /** The next segment to send, which a timeout moves back. */
  private next = 0;
  private duplicates = 0;
  /** Segments that duplicate ACKs show to have left the network, less those that partial ACKs have since covered. */
  private inflation = 0;
  private hadPartialAck = false;

  protected get backlogged(): boolean {
    return this.next < this.buffer.end;
  }

  protected acknowledge(_ack: Segment, acked: number): Growth {
    if (acked === 0) {
      if (this.una < this.highest) this.countDuplicate();
      return 'none';
    }
    if (this.next < this.una) this.next = this.una;
    if (this.recovering === true && this.una < this.recover && this.settings.recovery === 'newreno') {
      this.inflation += 1 - acked;
      if (!this.hadPartialAck) this.restartTimer();
      this.hadPartialAck = true;
      this.transmit(this.una);
      return 'none';
    }
    this.recovering = false;
    this.duplicates = this.inflation = 0;
    this.restartTimer();
    return 'grow';
  }

  protected presumeAllLost(): void {
    this.next = this.una;
    this.duplicates = this.inflation = 0;
  }

  protected sendAllowed(): void {
    const open = this.cwnd + this.inflation;
    const window = open < this.settings.maxWindow ? open : this.settings.maxWindow;
    const end = Math.min(this.una + (window | 0), this.buffer.end);
    while (this.next < end) this.transmit(this.next++);
  }

  private countDuplicate(): void {
    this.duplicates++;
    if (this.recovering) {
      this.inflation++;
    } else if (this.duplicates < DUPLICATE_THRESHOLD) {
      if (this.settings.limitedTransmit) this.inflation++;
    } else if (this.duplicates === DUPLICATE_THRESHOLD && this.mayRetransmitFast()) {
      this.enterRecovery();
      this.inflation = DUPLICATE_THRESHOLD;
      this.hadPartialAck = false;
      this.transmit(this.una);
    }
  }

  /** The ACK must cover more than `recover`, or the duplicates may stem from needless retransmissions. */
  private mayRetransmitFast(): boolean {
    return this.una > this.recover || this.recover === 0;
  }
}
