// Size-oriented Dropping Policies, sections IV and V. Sizes are in bytes.
import { checkNumber } from '@aqm/core';

export interface ImpactInput {
  /** RED's drop probability, from 0 to 1. */
  readonly redDrop: number;
  readonly size: number;
  /** SDP's size threshold. */
  readonly threshold: number;
}

export interface DelayImpactInput extends ImpactInput {
  /** How many packets of this size arrived ahead. */
  readonly count: number;
  /** The link's rate in bits per second. */
  readonly rate: number;
}

export interface Framing {
  readonly payload: number;
  /** The headers that every fragment repeats. */
  readonly overhead: number;
}

export interface FragmentationInput extends Framing {
  /** The paper's k, at least 1. */
  readonly fragments: number;
  /** The size threshold while the sender's packets are whole. */
  readonly threshold: number;
  /** The size threshold once it fragments. Default unchanged. */
  readonly thresholdAfter?: number;
}

export interface FragmentationOutcome {
  /** The case of the paper's Table 4: big and still big, big and then small, small and still small, small and then big. */
  readonly case: 1 | 2 | 3 | 4;
  /** Bytes lost with fragmentation over bytes lost without it. Below 1 the sender wins. */
  readonly lossRatio: number;
  /** The size threshold after fragmenting above which the sender wins. */
  readonly breakEvenThreshold: number;
}

function positive(option: string, value: unknown): number {
  return checkNumber(option, value, { above: 0 });
}

function shareOfRed(size: number, threshold: number): number {
  return Math.min(1, size / threshold);
}

/** Eqs. 1–2: SDP's drop probability. */
export function dropProbability({ redDrop, size, threshold }: ImpactInput): number {
  checkNumber('redDrop', redDrop, { min: 0, max: 1 });
  return redDrop * shareOfRed(checkNumber('size', size, { min: 0 }), positive('threshold', threshold));
}

/** Eqs. 4–5: SDP's drop probability less RED's. It is 0 for a big packet and negative for a small one. */
export function lossImpact(input: ImpactInput): number {
  return dropProbability(input) - input.redDrop;
}

/** Eq. 6: the seconds of queueing delay added by the packets that SDP keeps and RED would have dropped. */
export function delayImpact(input: DelayImpactInput): number {
  const kept = Math.abs(lossImpact(input)) * checkNumber('count', input.count, { min: 0 });
  return (8 * kept * input.size) / positive('rate', input.rate);
}

/** Eqs. 7–10: what a sender gains by cutting each packet into smaller ones. */
export function fragmentation(input: FragmentationInput): FragmentationOutcome {
  const payload = positive('payload', input.payload);
  const overhead = checkNumber('overhead', input.overhead, { min: 0 });
  const fragments = checkNumber('fragments', input.fragments, { min: 1 });
  const before = positive('threshold', input.threshold);
  const after = positive('thresholdAfter', input.thresholdAfter ?? before);
  const whole = payload + overhead;
  const piece = payload / fragments + overhead;
  const ratioIfBig = (fragments * piece) / (whole * shareOfRed(whole, before));
  return {
    case: whole >= before ? (piece >= after ? 1 : 2) : piece < after ? 3 : 4,
    lossRatio: ratioIfBig * shareOfRed(piece, after),
    breakEvenThreshold: ratioIfBig * piece,
  };
}

/** The whole number of fragments at which Eq. 8's break-even threshold is least. */
export function bestFragments({ payload, overhead }: Framing): number {
  // k·(payload/k + overhead)² is least at payload/overhead, and equal at k and k + 1 when k(k + 1) is that squared.
  const ideal = positive('payload', payload) / positive('overhead', overhead);
  const below = Math.floor(ideal);
  return below * (below + 1) >= ideal * ideal ? below : below + 1;
}
