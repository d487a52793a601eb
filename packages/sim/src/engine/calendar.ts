import { ArrivalHeap, precedes, type Arrival } from './arrival-heap.js';

/** Ends a list of ids. */
export const NONE: number = -1;
const MIN_SLOTS: number = 2048;
const MAX_SLOTS: number = 2 ** 21;
/** Enough that carrying the pending arrivals over to the next page is a small part of the work. */
const SLOTS_PER_PENDING: number = 32;
/** The slots are narrow enough that most hold one arrival or none. */
const SLOTS_PER_GAP: number = 2;
/** A slot that holds more than this many is sorted through a heap. */
const LONGEST_WALK: number = 8;

export interface Scheduled extends Arrival {
  /** Its place in the pool. */
  readonly id: number;
  /** The id of the next in whichever list holds it. Ids, unlike references, cost V8 no write barrier. */
  next: number;
  arrive(): void;
}

/** A time that may be brought forward while the calendar runs. */
export interface Limit {
  readonly nextAt: number;
}

/**
 * Runs arrivals in order of time, at a cost that does not depend on their number. A page of equal slots covers the near
 * future, each slot an unsorted list, and an array holds the rest. Each page is fitted to the pace of the last.
 */
export class Calendar<A extends Scheduled> {
  private readonly heads: number[] = [];
  private readonly later: A[] = [];
  private origin = 0.5;
  private slotsPerSecond = 0.5;
  /** No earlier slot holds an arrival. */
  private cursor = 0;
  /** The arrivals run from this page. */
  private taken = 0;
  private takenBefore = 0;
  /** The arrivals of the cursor's slot, if it is crowded. */
  private readonly crowd = new ArrivalHeap<A>();

  /** `byId` is the pool that the arrivals come from. */
  constructor(private readonly byId: readonly A[]) {
    this.beginPage(0, 1000);
  }

  /** The arrivals run so far. */
  get total(): number {
    return this.takenBefore + this.taken;
  }

  /** Its time must not be before that of the latest arrival run, nor before the latest limit reached. */
  add(arrival: A): void {
    const heads = this.heads;
    const position = (arrival.time - this.origin) * this.slotsPerSecond;
    if (position < heads.length) {
      const slot = position | 0;
      arrival.next = heads[slot];
      heads[slot] = arrival.id;
    } else {
      this.later.push(arrival);
    }
  }

  /** Runs every arrival before the limit, which must be finite. */
  runBefore(limit: Limit): void {
    for (;;) {
      if (this.crowd.items.length === 0) this.runSlots(limit);
      else if (this.runCrowd(limit)) continue;
      else return;
      if (this.crowd.items.length > 0) continue;
      const position = this.positionOf(limit);
      if (position < this.heads.length) {
        this.cursor = position | 0;
        return;
      }
      this.turnPage(this.earliestLater(limit));
    }
  }

  private positionOf(limit: Limit): number {
    return (limit.nextAt - this.origin) * this.slotsPerSecond;
  }

  /** Stops at the limit, at the end of the page or at a crowded slot. */
  private runSlots(limit: Limit): void {
    const { heads, byId } = this;
    const last = Math.min(this.positionOf(limit), heads.length - 1) | 0;
    let taken = 0;
    for (let slot = this.cursor; slot <= last;) {
      let id = heads[slot];
      while (id < 0 && slot < last) id = heads[++slot];
      if (id < 0) break;
      let arrival = byId[id];
      if (arrival.next >= 0) {
        if (!this.bringEarliestFirst(slot)) {
          if (this.positionOf(limit) >= slot) this.gather((this.cursor = slot));
          break;
        }
        arrival = byId[heads[slot]];
      }
      if (arrival.time >= limit.nextAt) break;
      heads[slot] = arrival.next;
      taken++;
      arrival.arrive();
    }
    this.taken += taken;
  }

  /** False if the slot is crowded. */
  private bringEarliestFirst(slot: number): boolean {
    const { heads, byId } = this;
    const first = byId[heads[slot]];
    let earliest = first;
    let beforeEarliest = first;
    for (let previous = first, walked = 1; previous.next >= 0; walked++) {
      if (walked === LONGEST_WALK) return false;
      const arrival = byId[previous.next];
      if (precedes(arrival, earliest)) {
        beforeEarliest = previous;
        earliest = arrival;
      }
      previous = arrival;
    }
    if (earliest !== first) {
      beforeEarliest.next = earliest.next;
      earliest.next = first.id;
      heads[slot] = earliest.id;
    }
    return true;
  }

  private gather(slot: number): void {
    for (let id = this.heads[slot]; id !== NONE; id = this.byId[id].next) this.crowd.push(this.byId[id]);
    this.heads[slot] = NONE;
  }

  /** False if it stops at the limit. A page that proves much too coarse is given up. */
  private runCrowd(limit: Limit): boolean {
    const { crowd } = this;
    for (this.gather(this.cursor); crowd.items.length > 0; this.gather(this.cursor)) {
      const { time } = crowd.items[0];
      if (time >= limit.nextAt) return false;
      if (++this.taken > this.heads.length) {
        this.turnPage(time);
        break;
      }
      crowd.pop().arrive();
    }
    return true;
  }

  private earliestLater(limit: Limit): number {
    return this.later.reduce((earliest, { time }) => Math.min(earliest, time), limit.nextAt);
  }

  private turnPage(now: number): void {
    // The few arrivals imagined keep the pace above 0 through a silence.
    const pace = (this.taken + 16) / (now - this.origin);
    this.beginPage(now, Math.min(SLOTS_PER_GAP * pace, 1024 * this.slotsPerSecond, 1e15));
  }

  private beginPage(origin: number, slotsPerSecond: number): void {
    const { heads, byId } = this;
    const pending = this.later.splice(0).concat(this.crowd.items.splice(0));
    const collect = (first: number): void => {
      for (let id = first; id !== NONE; id = byId[id].next) pending.push(byId[id]);
    };
    if (this.taken > heads.length) heads.splice(0).forEach(collect);
    const slots = Math.min(Math.max(MIN_SLOTS, SLOTS_PER_PENDING * pending.length), MAX_SLOTS);
    while (heads.length < slots) heads.push(NONE);
    this.origin = origin;
    this.slotsPerSecond = slotsPerSecond;
    this.takenBefore += this.taken;
    this.cursor = this.taken = 0;
    for (const arrival of pending) this.add(arrival);
  }
}
