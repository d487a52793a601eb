import { OptionError } from './options.js';
import type { Packet } from './queue.js';

/** Says who takes the drops that a controller, such as CoDel or PIE, asks for. */
export interface DropPolicy<P extends Packet = Packet> {
  /**
   * Whether to drop the packet. Sparing one that is `due` adds a debt, and dropping one that is not repays it; the policy
   * keeps its debts, and caps them. It is asked once for each packet that is not marked or lost to a full buffer.
   */
  drops(packet: P, due: boolean): boolean;
  /** A fresh policy, for a queue that has a controller for each flow. Without this method, the flows share this one. */
  forFlow?(): DropPolicy<P>;
}

export interface PolicyOptions<P extends Packet = Packet> {
  /** Chooses who takes the drops. It has state, so give each queue its own. Default: the packet that is due. */
  readonly policy?: DropPolicy<P>;
}

export function checkPolicy<P extends Packet>(policy: DropPolicy<P> | undefined): DropPolicy<P> | undefined {
  if (policy === undefined || typeof policy?.drops === 'function') return policy;
  throw new OptionError('policy', 'an object with a drops method, such as byImportance() returns', policy);
}

/** The policy for one flow's controller. */
export function flowPolicy<P extends Packet>(policy: DropPolicy<P> | undefined): DropPolicy<P> | undefined {
  return policy?.forFlow?.() ?? policy;
}
