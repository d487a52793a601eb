import type { Link } from '../entrants/rule.js';

export interface Load extends Required<Link> {
  readonly flows: number;
}

export const PACKET_SIZES: readonly number[] = [64, 200, 576, 1500, 1500];

/** A faster link with a buffer of as many seconds, so that a queue that aims at a delay holds more packets too. */
function load(scale: number, flows: number): Load {
  return { scale, limit: 100 * scale, rate: 10e6 * scale, flows: 10 * flows };
}

export const USUAL: Load = load(1, 1);

export const GROWN = {
  backlog10: load(10, 1),
  backlog1000: load(1000, 1),
  backlogAndFlows10: load(10, 10),
  backlogAndFlows1000: load(1000, 1000),
} as const;

/** Enough to weigh a packet and a flow. */
export const WEIGHED: Load = load(100, 50);
