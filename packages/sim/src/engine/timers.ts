/** Something that can ask to be woken at one time. */
export class Timer {
  /** Infinity while it is not set. */
  at = Infinity;
  slot = -1;

  constructor(readonly fire: (now: number) => void) {}
}

/** A binary heap of timers. A timer is only ever brought forward; one that fires too soon sets itself again. */
export class Timers {
  /** When the earliest timer is due. */
  nextAt = Infinity;
  private readonly heap: Timer[] = [];

  /** Does nothing if the timer is already set for then or sooner. */
  wakeBy(timer: Timer, at: number): void {
    if (!(at < timer.at)) return;
    const heap = this.heap;
    let slot = timer.slot < 0 ? heap.push(timer) - 1 : timer.slot;
    timer.at = at;
    for (; slot > 0 && heap[(slot - 1) >> 1].at > at; slot = (slot - 1) >> 1) this.place(heap[(slot - 1) >> 1], slot);
    this.place(timer, slot);
    this.nextAt = heap[0].at;
  }

  fireNext(): void {
    const heap = this.heap;
    const timer = heap[0];
    const last = heap.pop() as Timer;
    if (last !== timer) {
      let slot = 0;
      for (let child = 1; child < heap.length; child = 2 * slot + 1) {
        if (child + 1 < heap.length && heap[child + 1].at < heap[child].at) child++;
        if (heap[child].at >= last.at) break;
        this.place(heap[child], slot);
        slot = child;
      }
      this.place(last, slot);
    }
    const now = timer.at;
    timer.at = Infinity;
    timer.slot = -1;
    this.nextAt = heap.length > 0 ? heap[0].at : Infinity;
    timer.fire(now);
  }

  private place(timer: Timer, slot: number): void {
    this.heap[slot] = timer;
    timer.slot = slot;
  }
}
