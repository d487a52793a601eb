import { checkFunction, checkNumber } from './options.js';
import type { Random } from './queue.js';

/**
 * A reproducible stream of numbers in [0, 1) from the generator sfc32. Each list of labels gives an independent
 * stream for the same seed, so one consumer's draws never shift another's.
 */
export function seededRandom(seed: number, ...labels: readonly (string | number)[]): Random {
  const key = JSON.stringify([checkNumber('seed', seed), ...labels]);
  const state = Int32Array.from([1, 2, 3, 4], (word) => hash(key, word));
  const next = (): number => {
    const c = state[2];
    const b = state[1];
    const result = (((state[0] + b) | 0) + state[3]) | 0;
    state[3] = (state[3] + 1) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = (c + (c << 3)) | 0;
    state[2] = (((c << 21) | (c >>> 11)) + result) | 0;
    return result;
  };
  for (let round = 0; round < 12; round++) next();
  // V8 allocates a fraction that is returned from a call it does not inline, and readily inlines one this short.
  return () => (next() >>> 0) / 2 ** 32;
}

/** A discipline's `random` option, or else a stream seeded from `Math.random`, each call of which would allocate. */
export function randomOf(option: Random | undefined): Random {
  return checkFunction('random', option) ?? seededRandom(Math.random());
}

function hash(text: string, salt: number): number {
  let value = Math.imul(salt, 0x9e3779b9);
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    value ^= value >>> 16;
  }
  return value;
}
