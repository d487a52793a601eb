import { InvalidArgumentError } from 'commander';

export interface Shard {
  /** From 1 to `count`. */
  readonly number: number;
  readonly count: number;
}

export function parseShard(text: string): Shard {
  const [number, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError('It must be i/n with i from 1 to n, such as 2/8.');
}

/** Runs are dealt out in turn, each round starting one shard later, so that no shard gets all of a slow queue. */
export function shardOf(index: number, count: number): number {
  return ((index + Math.floor(index / count)) % count) + 1;
}
