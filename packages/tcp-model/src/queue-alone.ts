import { checkNumber, OptionError } from '@aqm/core';
import { CHANCE, tabulateLoss, type LossOptions } from './loss.js';
import { describeQueue, type QueueMeasures, type Weighted } from './measures.js';
import { spreadAverage } from './observe.js';
import { checkWeight } from './rules.js';
import { checkSolverOptions, stationary, type Convergence, type SolverOptions } from './stationary.js';
import { addScaled, dot, scale, sum } from './vector.js';

export interface QueueOptions extends LossOptions, SolverOptions {
  /** `batch[k]` is the probability that k packets arrive in a round, for k up to 1,000. It must sum to 1. */
  readonly batch: readonly number[];
  /** The weight of one round's queue in the average. Above 0 and at most 1; default 0.5. */
  readonly weight?: number;
}

export interface QueueSolution extends Weighted<QueueMeasures> {
  readonly solver: Convergence;
}

const MAX_BATCH: number = 1000;

/** The exact long-run distributions of the queue alone, fed independent batches that do not react to loss. */
export function solveQueue(options: QueueOptions): QueueSolution {
  const batch = checkBatch(options.batch);
  const levels = batch.length;
  const loss = tabulateLoss(options, levels - 1);
  const weight = checkWeight(options.weight);
  checkSolverOptions(options);
  const queues = Array.from(loss, (chance) => thin(batch, chance));
  const transitions = queues.map((queue, average) => spreadAverage(weight, average, queue, levels));
  const { distribution, solver } = stationary((from, to) => void mix(transitions, from, to), levels, 0, options);
  const describe = (average: Float64Array): QueueMeasures =>
    describeQueue({ average, queue: mix(queues, average, new Float64Array(levels)) });
  const timed = distribution.map((chance, average) => chance * (1 - loss[average]));
  return {
    ...describe(distribution),
    overTime: sum(timed) > 0 ? describe(timed) : null,
    lossRate: dot(distribution, loss),
    solver,
  };
}

function checkBatch(batch: readonly number[]): Float64Array {
  if (!Array.isArray(batch)) throw new OptionError('batch', 'a list of probabilities', batch);
  if (batch.length > MAX_BATCH + 1) throw new OptionError('batch', `at most ${MAX_BATCH} packets`, batch.length - 1);
  const pmf = Float64Array.from(batch, (chance, size) => checkNumber(`batch[${size}]`, chance, CHANCE));
  const total = sum(pmf);
  if (Math.abs(total - 1) > 1e-6) throw new OptionError('batch', 'probabilities that sum to 1', total);
  if (pmf[0] === total) throw new OptionError('batch', 'more than 0 packets in some rounds', batch);
  scale(pmf, 1 / total);
  return pmf;
}

/** Eq. 3 summed over all batch sizes: the batch's generating function at `loss + (1 − loss)z`, by Horner's rule. */
function thin(batch: Float64Array, loss: number): Float64Array {
  const queue = new Float64Array(batch.length);
  for (let size = batch.length - 1; size >= 0; size--) {
    for (let length = batch.length - 1 - size; length > 0; length--) {
      queue[length] = loss * queue[length] + (1 - loss) * queue[length - 1];
    }
    queue[0] = loss * queue[0] + batch[size];
  }
  return queue;
}

function mix(rows: readonly Float64Array[], weights: Float64Array, result: Float64Array): Float64Array {
  result.fill(0);
  weights.forEach((weight, row) => addScaled(result, rows[row], weight));
  return result;
}
