import { ratio } from './time-bins.js';

/** Bits per second, from the bytes of payload that arrived for the first time. */
export function goodput(bytes: number, seconds: number): number | null {
  return ratio(8 * bytes, seconds);
}

/** The share of a link's capacity that the bytes used. */
export function utilization(bytes: number, bitsPerSecond: number, seconds: number): number | null {
  return ratio(8 * bytes, bitsPerSecond * seconds);
}

/** Jain's index: 1 when all shares are equal, 1/n when one takes everything. */
export function jainIndex(shares: Iterable<number>): number | null {
  let [count, sum, squares] = [0, 0, 0];
  for (const share of shares) {
    count++;
    sum += share;
    squares += share * share;
  }
  return squares > 0 ? Math.min(1, (sum * sum) / (count * squares)) : null;
}

/**
 * The Application Satisfaction Index of Mamatas and Tsaoussidis: 1 when each flow's mean queueing delay is the
 * system's maximum delay times the flow's share of the data.
 */
export function satisfactionIndex(
  flows: readonly { readonly delay: number; readonly bytes: number }[],
  maxDelay: number,
): number | null {
  const total = flows.reduce((sum, flow) => sum + flow.bytes, 0);
  if (!(total > 0)) return null;
  if (maxDelay === 0) return 1;
  const distance = flows.reduce((sum, flow) => sum + Math.abs(flow.delay - (flow.bytes / total) * maxDelay), 0);
  return 1 - distance / (flows.length * maxDelay);
}
