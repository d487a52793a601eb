import { OptionError } from '@aqm/core';
import type { TaskOptions } from './options.js';

export type Labels = Omit<TaskOptions, 'signal'>;

/** A class, or all that the discipline should see of a request or a message. */
export type Classification = number | Omit<TaskOptions, 'signal'>;

export function labelsOf(verdict: unknown): Labels {
  if (typeof verdict === 'number') return { class: verdict };
  if (typeof verdict === 'object' && verdict !== null && !('then' in verdict)) return verdict;
  throw new OptionError('The result of classify', 'a class or an object such as { class, size }', verdict);
}

/** A string's FNV-1a, with the high bits folded into the low ones, which are all that a discipline with few queues reads. */
export function flowOf(flow: Labels['flow']): number | undefined {
  if (typeof flow !== 'string') return flow;
  let value = 0x811c9dc5;
  for (let index = 0; index < flow.length; index++) value = Math.imul(value ^ flow.charCodeAt(index), 0x01000193);
  return (value ^ (value >>> 16)) & 0x3fffffff;
}
