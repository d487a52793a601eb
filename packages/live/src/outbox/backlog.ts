import { checkNumber, type Discipline, type DropReason, type Queue } from '@aqm/core';
import { dequeueFrom, removeFrom, watchDrops } from '../queue-source.js';
import { raiseUncaught } from '../uncaught.js';
import type { Envelope } from './envelope.js';
import { Line } from './line.js';
import type { OutboxOptions } from './options.js';
import { Pace } from './pace.js';
import type { Tally } from './tally.js';

/** The share of `maxAge` over which the sink's pace is judged. A shorter wait may be a hiccup, and sheds nothing. */
const PATIENCE: number = 0.25;
/** The sink may turn out this many times slower than it has been. */
const MARGIN: number = 1.5;

/** Decides which messages wait, which go next and which are shed. */
export class Backlog<M> {
  readonly line = new Line<M>();
  readonly maxAge: number;
  readonly queue: (Queue<Envelope<M>> & Partial<Discipline<Envelope<M>>>) | undefined;
  readonly pace: Pace | undefined;
  private readonly limit: number;

  constructor(
    { limit, maxAge, queue }: OutboxOptions<M>,
    private readonly tally: Tally<M>,
  ) {
    this.limit = checkNumber('limit', limit ?? (queue && Infinity), { above: 0, unbounded: true });
    this.maxAge = checkNumber('maxAge', maxAge ?? Infinity, { above: 0, unbounded: true });
    this.pace = this.maxAge < Infinity ? new Pace(PATIENCE * this.maxAge) : undefined;
    this.queue =
      queue === undefined ? undefined : watchDrops<Envelope<M>>(queue, (each, reason) => this.leave(each, reason));
  }

  fits(amount: number): boolean {
    return this.line.amount + amount <= this.limit;
  }

  /** `leaving`: the caller will take all at once if they are over the limit. */
  add(envelope: Envelope<M>, now: number, leaving: boolean): void {
    const { line, queue } = this;
    envelope.arrived = now;
    this.expire(now);
    const stale = line.withKey(envelope.key);
    const fits = leaving ? envelope.amount <= this.limit : this.makeRoom(envelope, stale);
    if (!fits) return this.tally.drop(envelope, 'overflow');
    // Were it to go last, a key that changes often would never be sent. A discipline, though, must see it arrive.
    const place = queue ? undefined : stale?.behind;
    if (stale) this.shed(stale, 'replaced');
    line.add(envelope, place);
    try {
      if (queue && !queue.enqueue(envelope, now)) this.leave(envelope, 'overflow');
    } catch (error) {
      raiseUncaught(error);
    }
  }

  /** Takes up to `count` messages, and stops once they have used up the window's `room`. */
  take(count: number, room: number, now: number): Envelope<M>[] {
    const { line, queue, pace } = this;
    const batch: Envelope<M>[] = [];
    this.expire(now);
    pace?.turn(now);
    while (batch.length < count && room > 0) {
      if (pace && (line.length > count - batch.length || line.amount > room)) this.giveWay(pace, now);
      const next = queue ? dequeueFrom(queue, now) : line.first;
      if (next === undefined) break;
      if (next.state !== 'waiting') continue;
      line.delete(next);
      pace?.took(next.size);
      room -= next.amount;
      batch.push(next);
    }
    return batch;
  }

  expire(now: number): void {
    if (this.maxAge === Infinity) return;
    for (const lane of this.line.lanes) {
      while (lane.oldest && lane.oldest.arrived + this.maxAge <= now) this.shed(lane.oldest, 'delay');
    }
  }

  /** Drops all, and returns their messages in order. */
  clear(reason: DropReason): M[] {
    const messages: M[] = [];
    for (let first; (first = this.line.first); this.shed(first, reason)) messages.push(first.message);
    return messages;
  }

  /** Pushes out the newest of the last classes, or nothing if the arrival would not fit even so. */
  private makeRoom({ level, amount }: Envelope<M>, stale: Envelope<M> | undefined): boolean {
    const needed = amount - (stale?.amount ?? 0);
    if (this.fits(needed)) return true;
    const { lanes } = this.line;
    let spare = stale && stale.level > level ? -stale.amount : 0;
    for (let lower = level + 1; lower < lanes.length; lower++) spare += lanes[lower].amount;
    if (!this.fits(needed - spare)) return false;
    for (let lower = lanes.length - 1; lower > level && !this.fits(needed);) {
      const { newest } = lanes[lower];
      const victim = newest === stale ? newest?.older : newest;
      if (victim) this.shed(victim, 'push-out');
      else lower--;
    }
    return true;
  }

  /**
   * `maxAge` alone would drop whatever is first, of any class. So the first message is shed while one of a better class
   * might not last until the sink has taken all that wait. Those of still lower classes do not count: they give way in turn.
   */
  private giveWay(pace: Pace, now: number): void {
    const { line, maxAge } = this;
    for (let first; (first = line.first); this.shed(first, 'push-out')) {
      let size = line.lanes[first.level].size;
      let age = 0;
      for (let better = 0; better < first.level; better++) {
        const lane = line.lanes[better];
        size += lane.size;
        if (lane.oldest) age = Math.max(age, now - lane.oldest.arrived);
      }
      if (age < PATIENCE * maxAge || age + MARGIN * pace.secondsFor(size) < maxAge) return;
    }
  }

  private shed(envelope: Envelope<M>, reason: DropReason): void {
    this.leave(envelope, reason);
    if (this.queue) removeFrom(this.queue, envelope);
  }

  private leave(envelope: Envelope<M>, reason: DropReason): void {
    if (envelope.state !== 'waiting') return;
    this.line.delete(envelope);
    this.tally.drop(envelope, reason);
  }
}
