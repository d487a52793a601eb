/** A packet on its way to a queue. */
export interface Arrival {
  time: number;
  /** `rank` and then `order` settle a tie, so the order of events never depends on when they were scheduled. */
  rank: number;
  order: number;
}

export function precedes(a: Arrival, b: Arrival): boolean {
  if (a.time !== b.time) return a.time < b.time;
  return a.rank !== b.rank ? a.rank < b.rank : a.order < b.order;
}

export class ArrivalHeap<A extends Arrival> {
  /** The earliest is first. */
  readonly items: A[] = [];

  push(arrival: A): void {
    const items = this.items;
    let slot = items.push(arrival) - 1;
    for (; slot > 0 && precedes(arrival, items[(slot - 1) >> 1]); slot = (slot - 1) >> 1) {
      items[slot] = items[(slot - 1) >> 1];
    }
    items[slot] = arrival;
  }

  pop(): A {
    const items = this.items;
    const first = items[0];
    const last = items.pop() as A;
    if (last !== first) {
      let slot = 0;
      for (let child = 1; child < items.length; child = 2 * slot + 1) {
        if (child + 1 < items.length && precedes(items[child + 1], items[child])) child++;
        if (precedes(last, items[child])) break;
        items[slot] = items[child];
        slot = child;
      }
      items[slot] = last;
    }
    return first;
  }
}
