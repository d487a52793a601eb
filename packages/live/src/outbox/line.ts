import type { Envelope } from './envelope.js';

/** The waiting messages of one class. */
export interface Lane<M> {
  oldest: Envelope<M> | undefined;
  newest: Envelope<M> | undefined;
  amount: number;
  size: number;
}

/** Waiting messages in the order of sending, by class and age, and by key. Any of them can leave in constant time. */
export class Line<M> {
  length = 0;
  amount = 0;
  first: Envelope<M> | undefined = undefined;
  /** By level, up to the last that has been seen. */
  lanes: readonly Lane<M>[] = [];
  private last: Envelope<M> | undefined = undefined;
  private keys: Map<unknown, Envelope<M>> | undefined = undefined;

  /** When the oldest message came, or Infinity. */
  get since(): number {
    let since = Infinity;
    for (const { oldest } of this.lanes) if (oldest && oldest.arrived < since) since = oldest.arrived;
    return since;
  }

  withKey(key: unknown): Envelope<M> | undefined {
    return this.keys?.get(key);
  }

  /** Puts it just ahead of `behind`, or else last. */
  add(envelope: Envelope<M>, behind: Envelope<M> | undefined): void {
    const ahead = behind ? behind.ahead : this.last;
    envelope.ahead = ahead;
    envelope.behind = behind;
    if (ahead) ahead.behind = envelope;
    else this.first = envelope;
    if (behind) behind.ahead = envelope;
    else this.last = envelope;

    while (this.lanes.length <= envelope.level) {
      // `push` would set aside room for 16 more, in each of perhaps thousands of outboxes.
      this.lanes = this.lanes.concat({ oldest: undefined, newest: undefined, amount: 0, size: 0 });
    }
    const lane = this.lanes[envelope.level];
    envelope.older = lane.newest;
    if (lane.newest) lane.newest.newer = envelope;
    else lane.oldest = envelope;
    lane.newest = envelope;

    if (envelope.key !== undefined) (this.keys ??= new Map()).set(envelope.key, envelope);
    lane.amount += envelope.amount;
    lane.size += envelope.size;
    this.amount += envelope.amount;
    this.length++;
  }

  delete(envelope: Envelope<M>): void {
    const { ahead, behind, older, newer } = envelope;
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;

    const lane = this.lanes[envelope.level];
    if (older) older.newer = newer;
    else lane.oldest = newer;
    if (newer) newer.older = older;
    else lane.newest = older;

    // One that a stuck sink holds must not keep all later ones alive.
    envelope.ahead = envelope.behind = envelope.older = envelope.newer = undefined;
    if (envelope.key !== undefined) this.keys?.delete(envelope.key);
    envelope.state = 'taken';
    // Fractional sizes leave rounding error in the sums, which an empty line forgets.
    lane.amount = lane.oldest ? lane.amount - envelope.amount : 0;
    lane.size = lane.oldest ? lane.size - envelope.size : 0;
    this.amount = --this.length > 0 ? this.amount - envelope.amount : 0;
  }
}
