import type { Random } from '@aqm/core';
import { addScaled, sum } from './vector.js';

/** Eq. 3: the distribution of how many of `sent` packets get through when each is lost with chance `loss`. */
export function survivors(sent: number, loss: number): Float64Array {
  const pmf = new Float64Array(sent + 1);
  // Working outwards from the mode keeps large batches from underflowing.
  const mode = Math.min(sent, Math.floor((sent + 1) * (1 - loss)));
  pmf[mode] = 1;
  for (let k = mode; k < sent; k++) pmf[k + 1] = (pmf[k] * (sent - k) * (1 - loss)) / ((k + 1) * loss);
  for (let k = mode; k > 0; k--) pmf[k - 1] = (pmf[k] * k * loss) / ((sent - k + 1) * (1 - loss));
  const total = sum(pmf);
  return pmf.map((chance) => chance / total);
}

/** Draws how many of `sent` packets are lost, by skipping from one of the rarer outcome to the next. */
export function drawLosses(sent: number, loss: number, logOfCommoner: number, random: Random): number {
  let rarer = 0;
  if (logOfCommoner < 0) {
    for (let left = sent; (left -= 1 + Math.floor(Math.log(1 - random()) / logOfCommoner)) >= 0;) rarer++;
  }
  return loss <= 0.5 ? rarer : sent - rarer;
}

/** What `drawLosses` needs of a chance of loss, worked out once for many draws. */
export function logOfCommoner(loss: number): number {
  return Math.log1p(-Math.min(loss, 1 - loss));
}

export function convolve(first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(first.length + second.length - 1);
  first.forEach((chance, offset) => addScaled(result.subarray(offset), second, chance));
  return result;
}
