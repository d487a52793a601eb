import { checkNumber, InputError } from '@aqm/core';
import { resolveModel, type Model, type ModelOptions } from './model.js';
import { estimatePhases } from './phases.js';

export interface SizeOptions extends ModelOptions {
  /** The largest chain to solve. A whole number from 1 to 20,000,000; default 5,000,000. */
  readonly maxStates?: number;
}

export interface ChainSize {
  /** An estimate of the lumped chain's states. Infinity past 1e308. */
  readonly states: number;
  /** The most states that `solve` accepts for this model. */
  readonly limit: number;
  /** What `solve` would throw, if the chain is too large. */
  readonly refusal?: ChainTooLargeError;
}

/** The exact chain is past the limit. `simulate` takes the same model. */
export class ChainTooLargeError extends InputError {}

/** The work for each state grows with connections × packets in a round. Past this, the limit shrinks in proportion. */
const FULL_LIMIT_WORK: number = 250;

/** The size of the exact chain, found at once and without building it. */
export function chainSize(options: SizeOptions = {}): ChainSize {
  return measureChain(resolveModel(options), options.maxStates);
}

export function measureChain({ kinds, connections, packets }: Model, maxStates: number = 5e6): ChainSize {
  // The bound also keeps the number of phases below 65,536, so that each fits a character.
  checkNumber('maxStates', maxStates, { min: 1, max: 2e7, integer: true });
  let digits = Math.log10(packets + 1);
  for (const kind of kinds) {
    const phases = estimatePhases(kind);
    // Interchangeable connections: the multisets of `count` phases.
    for (let member = 1; member <= kind.count; member++) digits += Math.log10((phases + member - 1) / member);
  }
  const states = Math.round(10 ** digits);
  const limit = Math.ceil(maxStates * Math.min(1, FULL_LIMIT_WORK / (connections * packets)));
  if (states <= limit) return { states, limit };
  const estimate = digits < 12 ? grouped(Number(states.toPrecision(2))) : scientific(digits);
  const reduced = states <= maxStates ? ` (${grouped(limit)} for this many connections and packets)` : '';
  const refusal = new ChainTooLargeError(
    `the exact chain is too large: it has about ${estimate} states, and the limit is ${grouped(maxStates)}${reduced}`,
  );
  return { states, limit, refusal };
}

function grouped(value: number): string {
  return value.toLocaleString('en-US');
}

function scientific(digits: number): string {
  const [mantissa, carry] = (10 ** (digits % 1)).toExponential(1).split('e');
  return `${mantissa}e${Math.floor(digits) + Number(carry)}`;
}
