import { SegmentRing } from './segment-ring.js';

/**
 * The SACK scoreboard of RFC 6675, at a cost for each ACK that does not depend on the window. A segment is lost when
 * three above it are SACKed. Losses are resent in order, so two boundaries stand in for a flag on every segment.
 */
export class Scoreboard {
  sacked = 0;
  /** Segments that are lost and not yet resent. */
  lost = 0;
  /** For a SACKed segment, a later one that may not be: a path that `firstHole` shortens as it goes. */
  private readonly skips = new SegmentRing();
  private lostBelow = 0;
  private resentBelow = 0;
  /** The three highest segments SACKed, highest first. */
  private first = -1;
  private second = -1;
  private third = -1;

  /** Forgets the segments below `una`. */
  advance(una: number): void {
    const skips = this.skips;
    for (let seq = skips.base; seq < una && this.sacked + this.lost > 0; seq++) {
      if (skips.get(seq) !== 0) {
        skips.set(seq, 0);
        this.sacked--;
      } else if (this.awaitsResending(seq)) {
        this.lost--;
      }
    }
    skips.base = una;
    if (this.lostBelow < una) this.lostBelow = una;
    if (this.resentBelow < una) this.resentBelow = una;
  }

  add(start: number, end: number): void {
    for (let seq = this.firstHole(Math.max(start, this.skips.base)); seq < end; seq = this.firstHole(seq + 1)) {
      this.skips.set(seq, seq + 1);
      this.sacked++;
      if (this.awaitsResending(seq)) this.lost--;
      this.third = Math.max(this.third, Math.min(this.second, seq));
      this.second = Math.max(this.second, Math.min(this.first, seq));
      this.first = Math.max(this.first, seq);
    }
    this.loseBelow(this.third);
  }

  /** After a timeout every hole below `highest` is lost, even one that was resent. */
  loseAll(highest: number): void {
    this.resentBelow = this.skips.base;
    this.lostBelow = highest;
    this.lost = highest - this.skips.base - this.sacked;
  }

  /** The next segment to resend. There must be one. */
  takeLost(): number {
    const seq = this.firstHole(this.resentBelow);
    this.resentBelow = seq + 1;
    this.lost--;
    return seq;
  }

  private loseBelow(end: number): void {
    for (; this.lostBelow < end; this.lostBelow++) if (this.skips.get(this.lostBelow) === 0) this.lost++;
  }

  private awaitsResending(seq: number): boolean {
    return seq >= this.resentBelow && seq < this.lostBelow;
  }

  private firstHole(from: number): number {
    const skips = this.skips;
    let hole = from;
    while (skips.get(hole) !== 0) hole = skips.get(hole);
    while (from !== hole) {
      const next = skips.get(from);
      skips.set(from, hole);
      from = next;
    }
    return hole;
  }
}
