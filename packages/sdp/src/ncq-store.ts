import { Fifo, type Packet, type Store } from '@aqm/core';

/**
 * The packets of one size class. Each earns its class a turn: an immediate one if it is favoured, or else one in the
 * order of arrival. A turn serves the oldest packet of the class, so a favour never reorders a flow.
 */
class Lane<P extends Packet> {
  readonly packets = new Fifo<P>();
  /** The ordinary turns, stamped with their place among all arrivals. The other turns are immediate. */
  readonly turns = new Fifo<P>();
}

/** Lane 0's immediate turns come first, then lane 1's, and so on; then all ordinary turns in order. */
export class NcqStore<P extends Packet> implements Store<P> {
  length = 0;
  private readonly lanes: readonly Lane<P>[] = [new Lane(), new Lane(), new Lane()];
  private serial = 0;

  get bytes(): number {
    const lanes = this.lanes;
    return lanes[0].packets.bytes + lanes[1].packets.bytes + lanes[2].packets.bytes;
  }

  push(packet: P, lane: number, favoured: boolean): void {
    const { packets, turns } = this.lanes[lane];
    packets.push(packet);
    if (!favoured) turns.push(packet, this.serial++);
    this.length++;
  }

  shift(): P | undefined {
    if (this.length === 0) return undefined;
    this.length--;
    let next = this.lanes[0];
    for (let index = 0; index < this.lanes.length; index++) {
      const lane = this.lanes[index];
      const turns = lane.turns;
      if (lane.packets.length > turns.length) return lane.packets.shift();
      if (turns.length > 0 && (next.turns.length === 0 || turns.headStamp < next.turns.headStamp)) next = lane;
    }
    next.turns.shift();
    return next.packets.shift();
  }

  /** Takes out the newest packet of a lane that is never favoured. */
  evictLast(lane: number): P | undefined {
    const { packets, turns } = this.lanes[lane];
    if (turns.pop() === undefined) return undefined;
    this.length--;
    return packets.pop();
  }

  remove(packet: P): boolean {
    const lane = this.lanes.find(({ packets }) => packets.remove(packet));
    if (lane === undefined) return false;
    // Giving up its own turn, or else the latest, delays none of the packets ahead of it.
    if (!lane.turns.remove(packet)) lane.turns.pop();
    this.length--;
    return true;
  }
}
