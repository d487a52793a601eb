import type { Segment } from './endpoint.js';
import { SegmentRing } from './segment-ring.js';

/** An ACK has room for three SACK blocks. */
const MOST_EDGES = 6;

/** What a receiver has got, and the SACK blocks that tell of it. */
export class Reassembly {
  /** The first segment missing. */
  expected = 0;
  /** Not 0 for each segment held out of order. At either end of a run of them, the run's length. */
  private held: SegmentRing | undefined = undefined;
  private heldCount = 0;
  /** The latest runs as start and end, newest first, in the first `blocksLength` numbers. */
  private readonly blocks: number[] = [0, 0, 0, 0, 0, 0];
  private blocksLength = 0;

  constructor(private readonly reports: boolean) {}

  get hasGap(): boolean {
    return this.heldCount > 0;
  }

  /** False for a duplicate. */
  add(seq: number): boolean {
    if (seq !== this.expected || this.heldCount > 0) return this.hold(seq);
    this.expected++;
    return true;
  }

  /** Unless `duplicate` is −1, that segment goes first, as a D-SACK. */
  writeBlocks(ack: Segment, duplicate: number): void {
    if (this.blocksLength === 0 && duplicate < 0) return;
    const sack = (ack.sack ??= [0, 0, 0, 0, 0, 0]);
    let length = 0;
    if (duplicate >= 0) {
      sack[length++] = duplicate;
      sack[length++] = duplicate + 1;
    }
    for (let index = 0; index < this.blocksLength && length < MOST_EDGES; index++) sack[length++] = this.blocks[index];
    ack.sackLength = length;
  }

  private hold(seq: number): boolean {
    const held = (this.held ??= new SegmentRing());
    held.base = this.expected;
    if (seq < this.expected || held.get(seq) !== 0) return false;
    const start = seq - held.get(seq - 1);
    const end = seq + 1 + held.get(seq + 1);
    if (seq === this.expected) {
      for (let next = seq + 1; next < end; next++) held.set(next, 0);
      this.heldCount -= end - seq - 1;
      this.expected = end;
    } else {
      held.set(seq, 1);
      held.set(start, end - start);
      held.set(end - 1, end - start);
      this.heldCount++;
    }
    if (this.reports === true) this.report(start, end);
    return true;
  }

  /** RFC 2018: the run that has just changed comes first, then the latest others. */
  private report(start: number, end: number): void {
    const blocks = this.blocks;
    let length = 0;
    for (let index = 0; index < this.blocksLength; index += 2) {
      if (blocks[index] >= start && blocks[index] < end) continue;
      blocks[length++] = blocks[index];
      blocks[length++] = blocks[index + 1];
    }
    if (start > this.expected) {
      length = Math.min(length + 2, MOST_EDGES);
      for (let index = length - 1; index >= 2; index--) blocks[index] = blocks[index - 2];
      blocks[0] = start;
      blocks[1] = end;
    }
    this.blocksLength = length;
  }
}
