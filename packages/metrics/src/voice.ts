/** Cole and Rosenbluth's reduction of the E-model for G.711, from the mouth-to-ear delay in seconds. At most 94.2. */
export function rFactor(delay: number, lossRate: number): number {
  const milliseconds = 1000 * delay;
  const delayImpairment = 0.024 * milliseconds + 0.11 * Math.max(0, milliseconds - 177.3);
  return Math.max(0, 94.2 - delayImpairment - 30 * Math.log(1 + 15 * lossRate));
}

/** The mean opinion score, from 1 to 4.5, that the E-model gives an R-factor. */
export function mos(r: number): number {
  if (r >= 100) return 4.5;
  return r <= 0 ? 1 : Math.max(1, 1 + 0.035 * r + 7e-6 * r * (r - 60) * (100 - r));
}
