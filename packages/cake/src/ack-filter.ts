// The ACK filter of "Piece of CAKE", section III.
import type { Fifo, IpPacket } from '@aqm/core';
import { destinationOf, flowOf, sourceOf } from './options.js';

const NO_BLOCKS: readonly number[] = [];

/** How far one sequence number lies beyond another, in 32-bit numbers that wrap. */
const beyond = (one: number, other: number): number => (one - other) | 0;

/** A packet's SACK blocks are the pairs among the first `edgeCount` of its `edges`. */
const edgesOf = (packet: IpPacket): readonly number[] => packet.sack ?? NO_BLOCKS;
const edgeCount = (packet: IpPacket): number => Math.min(packet.sackLength ?? Infinity, edgesOf(packet).length);

const isSameFlow = (one: IpPacket, other: IpPacket): boolean =>
  flowOf(one) === flowOf(other) && sourceOf(one) === sourceOf(other) && destinationOf(one) === destinationOf(other);

const isSameEce = (one: IpPacket, other: IpPacket): boolean => !one.ece === !other.ece;

/** Whether the block at `inner[at]` lies within the one at `outer[outerAt]`. */
function liesWithin(inner: readonly number[], at: number, outer: readonly number[], outerAt: number): boolean {
  return beyond(inner[at], outer[outerAt]) >= 0 && beyond(outer[outerAt + 1], inner[at + 1]) >= 0;
}

function sackedBytes(packet: IpPacket): number {
  const edges = edgesOf(packet);
  let bytes = 0;
  for (let at = edgeCount(packet) - 2; at >= 0; at -= 2) bytes += beyond(edges[at + 1], edges[at]);
  return bytes;
}

/** RFC 2883, section 5: the first block reports a duplicate if it is below the cumulative number, or within the second. */
function hasDsack(packet: IpPacket): boolean {
  const edges = edgesOf(packet);
  const count = edgeCount(packet);
  return (count >= 2 && beyond(packet.ack as number, edges[0]) > 0) || (count >= 4 && liesWithin(edges, 0, edges, 2));
}

function repeatsBlocks(arrival: IpPacket, older: IpPacket): boolean {
  for (let at = edgeCount(older) - 2; at >= 0; at -= 2) {
    let outerAt = edgeCount(arrival) - 2;
    while (outerAt >= 0 && !liesWithin(edgesOf(older), at, edgesOf(arrival), outerAt)) outerAt -= 2;
    if (outerAt < 0) return false;
  }
  return true;
}

/** Whether the arrival says all that an older packet of its flow does, and more. */
function supersedes(arrival: IpPacket, older: IpPacket): boolean {
  if (older.ack === undefined) return false;
  const advance = beyond(arrival.ack as number, older.ack);
  if (advance < 0 || hasDsack(older) || !repeatsBlocks(arrival, older)) return false;
  return advance > 0 || sackedBytes(arrival) > sackedBytes(older);
}

/** The index of the ACK to drop from a queue that a pure ACK has just joined, or −1. */
export function redundantAck(packets: Fifo<IpPacket>, isAggressive: boolean): number {
  const last = packets.length - 1;
  const arrival = packets.at(last);
  // A redundant ACK since which the flow's ECE has not changed. It goes once a second one is found.
  let oldest = -1;
  for (let index = 0; index < last; index++) {
    const packet = packets.at(index);
    if (!isSameFlow(packet, arrival)) continue;
    if (oldest >= 0 && !isSameEce(packet, packets.at(oldest))) oldest = -1;
    if (!supersedes(arrival, packet)) continue;
    if (oldest >= 0) return oldest;
    oldest = index;
  }
  return isAggressive && oldest >= 0 && oldest === last - 1 && isSameEce(packets.at(oldest), arrival) ? oldest : -1;
}
