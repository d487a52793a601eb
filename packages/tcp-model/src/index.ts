export type { LossFunction, LossOptions } from './loss.js';
export type { Distribution, KindMeasures, Measures, QueueMeasures } from './measures.js';
export type { Kind, ModelOptions, Variant } from './model.js';
export { solveQueue, type QueueOptions, type QueueSolution } from './queue-alone.js';
export { simulate, type Estimate, type SimulateOptions } from './simulate.js';
export { chainSize, ChainTooLargeError, type ChainSize, type SizeOptions } from './size.js';
export { solve, type Solution, type SolveOptions } from './solve.js';
export type { Convergence, SolverOptions } from './stationary.js';
