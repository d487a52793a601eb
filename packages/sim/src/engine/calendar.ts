import { ArrivalHeap, precedes, type Arrival } from './arrival-heap.js';

const NONE = -1;
const MIN_SLOTS = 2048;
const SLOTS_PER_PENDING = 16;
/** The slots are narrow enough that most hold one arrival or none. */
const SLOTS_PER_GAP = 3;
/** An arrival that would have to pass more than this many in its slot goes to the heap. */
const LONGEST_WALK = 12;
/** Keeps ticks within 31 bits. */
const LAST_TICK = 2 ** 30;

/**
 * Arrivals in order of time, at a cost that does not depend on their number: a wheel of short sorted lists, a bitmap
 * to find the next, and a heap for those too far ahead or too crowded. The wheel is refitted as the pace changes.
 */
export class Calendar<A extends Arrival> {
  private heads = new Int32Array(MIN_SLOTS).fill(NONE);
  private occupied = new Int32Array(MIN_SLOTS / 32);
  private mask = MIN_SLOTS - 1;
  private links = new Int32Array(1024);
  private readonly far = new ArrivalHeap<A>();
  private inWheel = 0;
  /** A tick is one slot's time, counted from `origin`. `cursor` is the tick of the latest arrival taken. */
  private origin = 0;
  private ticksPerSecond = 1000;
  private cursor = 0;
  private untilReview = 256;
  private reviewLength = 256;
  private reviewedAt = 0;

  /** `byId` is the pool that the arrivals come from. */
  constructor(private readonly byId: readonly A[]) {}

  /** Its time must not be before that of the latest arrival taken. */
  add(arrival: A): void {
    const tick = (arrival.time - this.origin) * this.ticksPerSecond;
    if (!(tick < this.cursor + this.mask && tick < LAST_TICK)) return this.far.push(arrival);
    const slot = tick & this.mask;
    const id = arrival.id;
    if (id >= this.links.length) this.growLinks();
    if (this.heads[slot] !== NONE) return this.insert(arrival, slot);
    this.heads[slot] = id;
    this.links[id] = NONE;
    this.occupied[slot >> 5] |= 1 << slot;
    this.inWheel++;
  }

  /** The earliest arrival, if it is before `limit.nextAt`. */
  takeBefore(limit: { readonly nextAt: number }): A | undefined {
    if (this.inWheel === 0) return this.takeFar(limit);
    const { occupied, mask } = this;
    let word = (this.cursor & mask) >> 5;
    let bits = occupied[word] & (-1 << this.cursor);
    while (bits === 0) bits = occupied[(word = (word + 1) & (mask >> 5))];
    const slot = (word << 5) | (31 - Math.clz32(bits & -bits));
    const id = this.heads[slot];
    const arrival = this.byId[id];
    if (this.far.nextAt <= arrival.time && precedes(this.far.items[0], arrival)) return this.takeFar(limit);
    if (arrival.time >= limit.nextAt) return undefined;
    const next = this.links[id];
    this.heads[slot] = next;
    occupied[word] ^= (next >>> 31) << slot;
    this.inWheel--;
    this.cursor += (slot - this.cursor) & mask;
    if (--this.untilReview === 0) this.review(arrival.time);
    return arrival;
  }

  private takeFar(limit: { readonly nextAt: number }): A | undefined {
    if (this.far.nextAt >= limit.nextAt) return undefined;
    const arrival = this.far.pop();
    if (this.inWheel === 0) this.origin = arrival.time;
    this.cursor = ((arrival.time - this.origin) * this.ticksPerSecond) | 0;
    if (--this.untilReview === 0) this.review(arrival.time);
    return arrival;
  }

  private insert(arrival: A, slot: number): void {
    const links = this.links;
    let before = NONE;
    let after = this.heads[slot];
    for (let walked = 0; after !== NONE && precedes(this.byId[after], arrival); after = links[after]) {
      if (++walked > LONGEST_WALK) return this.far.push(arrival);
      before = after;
    }
    links[arrival.id] = after;
    if (before === NONE) this.heads[slot] = arrival.id;
    else links[before] = arrival.id;
    this.inWheel++;
  }

  private growLinks(): void {
    const links = new Int32Array(2 * this.byId.length);
    links.set(this.links);
    this.links = links;
  }

  private review(now: number): void {
    const pending = this.inWheel + this.far.items.length;
    const pace = now > this.reviewedAt ? this.reviewLength / (now - this.reviewedAt) : Infinity;
    const ticksPerSecond = pace < Infinity ? SLOTS_PER_GAP * pace : this.ticksPerSecond;
    const slots = Math.max(MIN_SLOTS, 2 ** Math.ceil(Math.log2(SLOTS_PER_PENDING * pending)));
    const misfit = Math.max(ticksPerSecond / this.ticksPerSecond, this.ticksPerSecond / ticksPerSecond);
    if (misfit > 1.5 || slots > this.heads.length || this.cursor > LAST_TICK / 2)
      this.refit(now, ticksPerSecond, slots);
    this.reviewedAt = now;
    this.untilReview = this.reviewLength = 4096 + 2 * pending;
  }

  private refit(now: number, ticksPerSecond: number, slots: number): void {
    const arrivals: A[] = [];
    for (const head of this.heads) for (let id = head; id !== NONE; id = this.links[id]) arrivals.push(this.byId[id]);
    this.heads = new Int32Array(slots).fill(NONE);
    this.occupied = new Int32Array(slots / 32);
    this.mask = this.heads.length - 1;
    this.origin = now;
    this.ticksPerSecond = ticksPerSecond;
    this.cursor = this.inWheel = 0;
    for (const arrival of arrivals) this.add(arrival);
  }
}
