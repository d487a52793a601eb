import type { Segment } from './endpoint.js';
import { Scoreboard } from './scoreboard.js';
import { DUPLICATE_THRESHOLD, Sender, type Growth } from './sender.js';

/** Loss recovery by selective acknowledgement, RFC 6675. */
export class SackSender extends Sender {
  private readonly board = new Scoreboard();
  /** RescueRxt: a rescue is allowed once the segment after this one is acknowledged. */
  private rescueAfter = 0;

  protected get backlogged(): boolean {
    return this.highest < this.buffer.end || this.board.lost > 0;
  }

  protected acknowledge(ack: Segment, acked: number): Growth {
    const board = this.board;
    const wasRecovering = this.recovering;
    if (acked > 0) {
      board.advance(this.una);
      this.restartTimer();
      if (this.una >= this.recover) this.recovering = false;
    }
    const { sacked } = board;
    for (let index = 0; index < ack.sackLength; index += 2) {
      const blocks = ack.sack as number[];
      board.add(blocks[index], blocks[index + 1]);
    }
    const showsLoss = board.lost > 0 || (board.sacked > sacked && board.sacked >= DUPLICATE_THRESHOLD);
    if (showsLoss && this.una >= this.recover) {
      this.enterRecovery();
      board.restart();
      this.rescueAfter = board.takeHole();
      this.transmit(this.rescueAfter);
      return 'none';
    }
    if (acked === 0 || this.recovering === true) return 'none';
    return wasRecovering ? 'recovered' : 'grow';
  }

  protected presumeAllLost(): void {
    this.board.restart(this.highest);
  }

  /** The rules are those of NextSeg, in section 4. */
  protected sendAllowed(): void {
    const { board, settings } = this;
    // Not counting SACKed segments as in flight before recovery begins is limited transmit.
    const left = settings.limitedTransmit === true || this.una < this.recover ? board.sacked : 0;
    while (this.highest - this.una - left - board.lost + 1 <= this.cwnd) {
      if (board.lost > 0) this.transmit(board.takeHole());
      else if (this.highest < this.buffer.end && this.highest - this.una < settings.maxWindow)
        this.transmit(this.highest);
      else if (this.recovering === false) return;
      else if (board.hasFreshHole) this.transmit(board.takeHole());
      else return this.rescue();
    }
  }

  /** Once in a recovery, resends the last segment that no SACK covers, since nothing can follow to show it lost. */
  private rescue(): void {
    if (this.una - 1 <= this.rescueAfter) return;
    this.rescueAfter = this.recover;
    this.transmit(this.board.lastHole(this.highest));
  }
}
