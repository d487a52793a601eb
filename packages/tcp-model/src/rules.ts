// The paper's Algorithms 1 and 2, shared by the exact solution and the simulation.
import { checkNumber } from '@aqm/core';
import type { ResolvedKind } from './model.js';

/** A connection remembers 0, 1 or "2 or more" losses. */
export const MANY_LOSSES: number = 2;

export function nextThreshold(window: number, threshold: number, losses: number): number {
  return losses === 0 ? threshold : Math.max(window >> 1, 2);
}

export function nextWindow(kind: ResolvedKind, window: number, threshold: number, losses: number): number {
  if (losses === 0) return Math.min(window < threshold ? 2 * window : window + 1, kind.wMax);
  return losses > kind.repairs ? 1 : Math.min(nextThreshold(window, threshold, losses), kind.wMax);
}

export function checkWeight(weight: number | undefined): number {
  return checkNumber('weight', weight ?? 0.5, { above: 0, max: 1 });
}

export function nextAverage(weight: number, average: number, queue: number): number {
  const change = weight * (queue - average);
  // The floor is of the exact value, and 0.29 × 100 is 28.999999999999996 in floating point.
  return average + Math.floor(change + Math.abs(change) * 1e-14);
}
