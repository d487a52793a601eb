import type { Framing } from '@aqm/core';
import type { TcFilter } from './filters/filter.js';

/** A discipline's options as the library takes them. Only `priomap` and `weights` are lists of numbers instead, and gred's `queues` one of options. */
export type TcOptions = Record<string, number | boolean | string>;

/** A token bucket, as `shapedWire` of @aqm/traffic takes it. */
export interface TcShaper {
  /** In bits per second. */
  readonly rate: number;
  /** The bytes that a pause can save up, beyond the packet that then leaves. */
  readonly burst?: number;
  /** A packet is charged for its size and `overhead`, for at least `mpu` bytes, and with `atm` for whole cells. */
  readonly overhead?: number;
  readonly mpu?: number;
  readonly framing?: 'atm';
  /** A packet that has left the queue passes only once it is paid for. By default only the next one waits for that. */
  readonly serializes?: boolean;
}

/** netem counts the packets that it is delaying against its limit. */
export interface TcDelayLine {
  readonly limit: number;
  /** In seconds. */
  readonly delay: number;
  /** The packets that wait for the link count too. */
  readonly holdsQueue: boolean;
}

/** What the qdiscs above a queue do to its link. */
export interface TcLink {
  /** All of them hold, so the slowest decides. */
  readonly shapers: readonly TcShaper[];
  /** Seconds added to the link's delay. */
  readonly delay: number;
  /** The chance that a packet is lost. */
  readonly loss: number;
  readonly delayLines: readonly TcDelayLine[];
  /** The root's size table. The queue too counts each packet as this large, so fewer fit in a limit of bytes. */
  readonly sizeTable?: Framing;
  /** Present if a tbf's bucket cannot hold a full packet. Any of more bytes than this is dropped as it arrives. */
  readonly largestPacket?: number;
}

/** Which queue of a paste is meant, where it has several that differ. */
export interface TcChoice {
  readonly dev?: string;
  /** The id of the class that holds it, such as `1:20`, or its own handle. */
  readonly leaf?: string;
}

export interface TcDevice {
  /** Empty if the paste names none. */
  readonly name: string;
  /** The kind of its first qdisc, such as `htb`. */
  readonly root: string;
  /** Its qdiscs in a few words, such as `cake at 20Mbit`. */
  readonly summary: string;
  /** The device whose arrivals a filter redirects to this one. */
  readonly ingressOf?: string;
}

export interface TcQueue {
  /** The scenario's queue type. */
  readonly type: string;
  readonly options: TcOptions;
  /** Present if the paste shapes, delays or loses packets. CAKE's `bandwidth` is among its options instead. */
  readonly link?: TcLink;
  /** What was assumed or left out. */
  readonly warnings: string[];
}

/**
 * A qdisc and all that is below it, with the types and options of a scenario. A scheduler has the option `classes`, whose
 * leaves each have a node as their `queue`. A shaper has one `queue`.
 */
export interface TcNode {
  readonly type: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly filter?: TcFilter;
}

/** One direction of a device. It has `queue`, `tree` or both. */
export interface TcWay {
  /** Present if one queue behind shapers does the same as the tree, while no traffic says how it is to be sorted. */
  readonly queue?: TcQueue;
  readonly tree?: TcNode & { readonly warnings: string[] };
  /** Beside `queue`: the tree's filters may send elsewhere the traffic that has ports, addresses or a mark. */
  readonly hasFilters?: boolean;
  /** The filters that come before either, of which only a drop counts, and a class as `gred`'s virtual queue. */
  readonly guard?: TcFilter;
}

export interface TcRouter {
  /** What leaves the device. If the paste sets up nothing for that, what arrives at it. */
  readonly forward: TcWay;
  /** What arrives at it, if it polices that or redirects it to a device with a queue. */
  readonly reverse?: TcWay;
  /** The type whose options may stand beside the paste. */
  readonly leafType: string;
  /** What was left out of the paste as a whole. */
  readonly warnings: string[];
}
