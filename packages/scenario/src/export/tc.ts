import { steadyRate } from '../build/link.js';
import type { Layout } from '../build/network.js';
import { at } from '../problem.js';
import { formatTc, type TcLine } from '../tc/index.js';

/** The studied queue of a run as a qdisc and its options. */
export function tcLine({ main }: Layout): TcLine {
  return at(main.queuePath, () => formatTc(main.queue.type, main.queue.options, steadyRate(main)));
}
