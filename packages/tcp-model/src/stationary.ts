import { checkFunction, checkNumber } from '@aqm/core';
import { gmresCycle, type LinearMap } from './gmres.js';
import { checkCount } from './model.js';
import { addScaled, scale, sum } from './vector.js';

export interface SolverOptions {
  /** The residual at which to stop. From 1e-14 to 0.01; default 1e-12. */
  readonly tolerance?: number;
  /** Gives up soon after this many. At least 1; the default is from 2,000 to 200,000, fewer for larger chains. */
  readonly maxIterations?: number;
  /** Called each time that the residual is measured. */
  readonly onProgress?: (progress: Convergence) => void;
}

export interface Convergence {
  /** How many entries the distribution has. */
  readonly states: number;
  /** How many times the transition was applied. */
  readonly iterations: number;
  /** How much one more round changes the distribution: the sum of |xP − x|. */
  readonly residual: number;
  /** Whether the residual is within the tolerance. */
  readonly converged: boolean;
}

const OPENING_ROUNDS: number = 16;
const KRYLOV_VECTORS: number = 30;

export function checkSolverOptions({ tolerance, maxIterations, onProgress }: SolverOptions): void {
  if (tolerance !== undefined) checkNumber('tolerance', tolerance, { min: 1e-14, max: 0.01 });
  if (maxIterations !== undefined) checkCount('maxIterations', maxIterations);
  checkFunction('onProgress', onProgress);
}

/**
 * Eq. 5: the long-run average distribution of a chain that starts in the state `start`.
 *
 * That limit is the one fixed point of P that differs from the start by a vector in the range of P − I, and every change
 * made here lies in that range. So the answer is right for periodic and reducible chains too.
 */
export function stationary(
  advance: LinearMap,
  states: number,
  start: number,
  options: SolverOptions,
): { distribution: Float64Array; solver: Convergence } {
  const { tolerance = 1e-12, maxIterations = Math.min(2e5, Math.max(2000, 2e9 / states)), onProgress } = options;
  const [x, spare, ...basis] = Array.from({ length: KRYLOV_VECTORS + 2 }, () => new Float64Array(states));
  let iterations = 0;
  const step = (vector: Float64Array): void => {
    advance(vector, spare);
    vector.set(spare);
    iterations++;
  };
  // Two rounds, the second taken by half the probability. This has the fixed points of P and, unlike P², no others,
  // and GMRES needs about half as many vectors for it as for P.
  const stride = (vector: Float64Array): void => {
    step(vector);
    advance(vector, spare);
    iterations++;
    addScaled(vector, spare, 1);
    scale(vector, 0.5);
  };
  const change: LinearMap = (from, to) => {
    to.set(from);
    stride(to);
    addScaled(to, from, -1);
  };
  const measure = (): Convergence => {
    advance(x, spare);
    let residual = 0;
    for (let state = 0; state < states; state++) residual += Math.abs(spare[state] - x[state]);
    const progress = { states, iterations: ++iterations, residual, converged: residual <= tolerance };
    onProgress?.(progress);
    return progress;
  };

  x[start] = 1;
  for (let round = 0; round < OPENING_ROUNDS; round++) step(x);
  let solver = measure();
  while (!solver.converged && iterations < maxIterations) {
    const before = solver.residual;
    gmresCycle(change, x, basis, (0.2 * tolerance) / before);
    solver = measure();
    // Restarted GMRES can stall. Strides alone always converge, if slowly.
    if (solver.residual > 0.9 * before) for (let count = 0; count < KRYLOV_VECTORS; count++) stride(x);
  }
  removeRounding(x);
  return { distribution: x, solver: measure() };
}

/** Rounding leaves specks, some of them negative, on states that the chain has left for good. */
function removeRounding(x: Float64Array): void {
  let largest = 0;
  for (let state = 0; state < x.length; state++) largest = Math.max(largest, x[state]);
  for (let state = 0; state < x.length; state++) if (x[state] < Number.EPSILON * largest) x[state] = 0;
  scale(x, 1 / sum(x));
}
