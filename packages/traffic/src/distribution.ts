import { checkChoice, checkNumber, type Random } from '@aqm/core';

/** Of a duration, a size or a count. A Pareto distribution needs a `shape` above 1. */
export interface Distribution {
  readonly dist: 'constant' | 'exponential' | 'pareto';
  readonly mean: number;
  readonly shape?: number;
}

export function sampler({ dist, mean, shape }: Distribution, random: Random): () => number {
  checkNumber('mean', mean, { min: 0 });
  switch (checkChoice('dist', dist, ['constant', 'exponential', 'pareto'])) {
    case 'constant':
      return () => mean;
    case 'exponential':
      return () => mean * exponential(random);
    case 'pareto': {
      const power = -1 / checkNumber('shape', shape, { above: 1 });
      const scale = mean * (1 + power);
      // The same as (1 − u) ** power, in half the time.
      return () => scale * Math.exp(-power * exponential(random));
    }
  }
}

/** With mean 1. */
export function exponential(random: Random): number {
  return -Math.log(1 - random());
}

/** With mean 0 and deviation 1, by the Box-Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(2 * exponential(random)) * Math.cos(2 * Math.PI * random());
}

export function uniform([low, high]: readonly [number, number], random: Random): number {
  return low + (high - low) * random();
}
