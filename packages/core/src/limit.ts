import { checkChoice, checkNumber } from './options.js';
import type { Packet, QueueOptions } from './queue.js';

export interface Backlog {
  readonly length: number;
  readonly bytes: number;
}

/** The hard limit, and the unit in which a discipline measures its backlog. */
export class Limit {
  readonly size: number;
  readonly inBytes: boolean;

  constructor(options: Pick<QueueOptions, 'limit' | 'unit'>) {
    this.inBytes = checkChoice('unit', options.unit ?? 'packets', ['packets', 'bytes']) === 'bytes';
    this.size = checkNumber('limit', options.limit, { above: 0, unbounded: true });
  }

  occupancy(backlog: Backlog): number {
    return this.inBytes ? backlog.bytes : backlog.length;
  }

  fits(backlog: Backlog, packet: Packet): boolean {
    return (this.inBytes ? backlog.bytes + packet.size : backlog.length + 1) <= this.size;
  }
}
