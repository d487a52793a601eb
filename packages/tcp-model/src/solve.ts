import { Chain } from './chain.js';
import type { Measures } from './measures.js';
import { resolveModel } from './model.js';
import { observe } from './observe.js';
import { measureChain, type SizeOptions } from './size.js';
import { checkSolverOptions, stationary, type Convergence, type SolverOptions } from './stationary.js';

export interface SolveOptions extends SizeOptions, SolverOptions {}

export interface Solution extends Measures {
  readonly solver: Convergence;
}

/**
 * The exact long-run distributions of TCP connections that share a queue. The defaults are the paper's default case.
 * Throws `ChainTooLargeError`, before any work, if the chain has too many states.
 */
export function solve(options: SolveOptions = {}): Solution {
  const model = resolveModel(options);
  checkSolverOptions(options);
  const { refusal } = measureChain(model, options.maxStates);
  if (refusal) throw refusal;
  const chain = new Chain(model);
  const states = chain.states.length * chain.levels;
  const { distribution, solver } = stationary((from, to) => chain.advance(from, to), states, chain.start, options);
  return { ...observe(model, chain, distribution).measures(), solver };
}
