// Floyd, Gummadi and Shenker, "Adaptive RED" (2001), with the constants and timing of its implementation in ns-2.
import type { Packet } from '@aqm/core';
import { NOMINAL_SIZE, profileOf, type CurveOptions } from './curve-queue.js';
import type { DropCurve } from './curve.js';

const INTERVAL: number = 0.5;
const TARGET_DELAY: number = 0.005;

/** Gentle mode, and with a known rate a weight that averages over a second and thresholds for the target delay. */
export function adaptiveDefaults<P extends Packet>(options: CurveOptions<P>): CurveOptions<P> {
  const gentle = options.gentle ?? true;
  const packetRate = (options.rate ?? 0) / 8 / (options.meanPacketSize ?? NOMINAL_SIZE);
  if (!(packetRate > 0 && packetRate < Infinity)) return { ...options, gentle };
  const weight = options.weight ?? -Math.expm1(-1 / packetRate);
  return { ...options, ...profileOf(options, Math.max(5, (TARGET_DELAY * packetRate) / 2)), gentle, weight };
}

/** Steers `maxP` so that the average stays in the middle fifth between the thresholds. */
export class Adaptation {
  private lastChange = Infinity;

  constructor(private readonly curve: DropCurve) {}

  update(queue: { readonly average: number; readonly drainRate: number; readonly now: number }): void {
    const now = queue.now;
    if (now < this.lastChange) this.lastChange = now;
    if (now - this.lastChange <= INTERVAL) return;
    const average = queue.average;
    const { minTh, maxTh, maxP } = this.curve;
    const margin = 0.4 * (maxTh - minTh);
    // The floor is one drop in a window of 1,000-byte packets over 100 ms, or 1% if that is less.
    if (average < minTh + margin && maxP > Math.min(0.01, 80_000 / queue.drainRate)) this.curve.maxP *= 0.9;
    else if (average > maxTh - margin && maxP < 0.5) this.curve.maxP += Math.min(0.01, maxP / 4);
    else return;
    this.lastChange = now;
  }
}
