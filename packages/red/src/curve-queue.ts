import { checkBoolean, checkNumber, type Packet, type Store } from '@aqm/core';
import { AveragingQueue, type AveragingOptions } from './averaging-queue.js';
import { DropCurve, type Profile } from './curve.js';

/** The options of a discipline with one drop curve: RED, DiffRED and SDP. */
export interface CurveOptions<P extends Packet = Packet> extends AveragingOptions<P> {
  /** The average at which early drops begin, at least 0. Default a third of `maxTh`, or else 5 packets. */
  readonly minTh?: number;
  /** The average at which the probability reaches `maxP`, at least `minTh`. Default three times `minTh`. */
  readonly maxTh?: number;
  /** From 0 to 1. Default 0.1. */
  readonly maxP?: number;
  /** Mark a capable packet instead of dropping it early. Default false. */
  readonly ecn?: boolean;
}

/** The bytes that a packet counts for in a default that is needed before any packet is seen, as in ns-2. */
export const NOMINAL_SIZE: number = 500;

/** Fills in missing thresholds by Floyd's rule: `maxTh` is three times `minTh`. */
export function profileOf<P extends Packet>(options: CurveOptions<P>, minPackets: number = 5): Profile {
  const { maxTh, maxP } = options;
  const packet = options.unit === 'bytes' ? (options.meanPacketSize ?? NOMINAL_SIZE) : 1;
  const minTh =
    options.minTh ?? (maxTh === undefined ? minPackets * packet : checkNumber('maxTh', maxTh, { min: 0 }) / 3);
  return { minTh, maxTh: maxTh ?? 3 * minTh, maxP };
}

/** An averaging queue with one drop curve and ECN. */
export abstract class CurveQueue<P extends Packet, S extends Store<P>> extends AveragingQueue<P, S> {
  protected readonly curve: DropCurve;
  private readonly ecn: boolean;

  constructor(options: CurveOptions<P>, store: S) {
    super(options, store);
    this.curve = new DropCurve(profileOf(options), checkBoolean('gentle', options.gentle ?? false));
    this.ecn = checkBoolean('ecn', options.ecn ?? false);
  }

  /** Whether a packet chosen for an early drop is let in after all, as it is when a mark takes the drop's place. */
  protected spares(packet: P): boolean {
    return this.ecn && this.ledger.mark(packet);
  }
}
