import type { RedOptions } from '@aqm/red';
import type { Way } from '../build/topology.js';
import { onlyKeys, unsupported } from './ns2-support.js';

export interface Ns2Queue {
  readonly kind: 'DropTail' | 'RED';
  /** Class variables to set before the link is made. */
  readonly variables: Readonly<Record<string, number | boolean>>;
  readonly limit: number;
}

/** ns-2 counts a limit in packets even for a queue in bytes, multiplying it by the mean packet size. */
export function ns2Queue({ queue, queuePath }: Way, usualPacketSize: number): Ns2Queue {
  const options = queue.options as unknown as RedOptions;
  const inBytes = options.unit === 'bytes';
  if (queue.type === 'droptail') {
    // Its drop-tail refuses the packet that would bring the queue up to the limit.
    return {
      kind: 'DropTail',
      variables: { queue_in_bytes_: inBytes, mean_pktsize_: 1 },
      limit: Math.floor(options.limit) + 1,
    };
  }
  if (queue.type !== 'red') unsupported([...queuePath, 'type'], `a queue of type ${queue.type}`);
  onlyKeys(options, queuePath, [
    'limit',
    'unit',
    'minTh',
    'maxTh',
    'maxP',
    'weight',
    'gentle',
    'spacing',
    'ecn',
    'byteMode',
    'adaptive',
    'meanPacketSize',
  ]);
  if (options.spacing === 'none') unsupported([...queuePath, 'spacing'], 'independent draws');
  const meanPacketSize = options.meanPacketSize ?? usualPacketSize;
  const perPacket = inBytes ? meanPacketSize : 1;
  const minTh = options.minTh ?? (options.maxTh === undefined ? 5 * perPacket : options.maxTh / 3);
  return {
    kind: 'RED',
    limit: Math.round(options.limit / perPacket),
    variables: {
      thresh_: minTh / perPacket,
      maxthresh_: (options.maxTh ?? 3 * minTh) / perPacket,
      linterm_: 1 / Math.max(options.maxP ?? 0.1, 1e-12),
      q_weight_: options.weight ?? 0.002,
      mean_pktsize_: Math.round(meanPacketSize),
      queue_in_bytes_: inBytes,
      bytes_: options.byteMode ?? false,
      gentle_: options.gentle ?? false,
      wait_: options.spacing === 'wait',
      setbit_: options.ecn ?? false,
      use_mark_p_: false,
      adaptive_: Number(options.adaptive ?? false),
    },
  };
}
