export interface VarianceTime {
  /** The variance of the series averaged over blocks of `scale` samples. */
  readonly points: readonly { readonly scale: number; readonly variance: number }[];
  /** 0.5 for independent samples, towards 1 with long-range dependence. Null with fewer than two usable points. */
  readonly hurst: number | null;
}

/** Fewer blocks give a variance too rough, and too biased, to fit. */
const MIN_BLOCKS = 30;

/**
 * Variance-time analysis of counts in equal intervals. Variance falls as scale^(2H − 2), and H is fitted by least
 * squares from `minScale` up: set that above the traffic's burst length.
 */
export function varianceTime(counts: ArrayLike<number>, { minScale = 1 }: { minScale?: number } = {}): VarianceTime {
  const points: { scale: number; variance: number }[] = [];
  let blocks = Float64Array.from(counts);
  for (let scale = 1; blocks.length >= MIN_BLOCKS; scale *= 2) {
    const finer = blocks;
    points.push({ scale, variance: covariance(finer, finer) });
    blocks = new Float64Array(finer.length >> 1).map((_, index) => (finer[2 * index] + finer[2 * index + 1]) / 2);
  }
  const fitted = points.filter((point) => point.scale >= minScale && point.variance > 0);
  const x = Float64Array.from(fitted, (point) => Math.log(point.scale));
  const y = Float64Array.from(fitted, (point) => Math.log(point.variance));
  return { points, hurst: fitted.length < 2 ? null : 1 + covariance(x, y) / covariance(x, x) / 2 };
}

function covariance(x: Float64Array, y: Float64Array): number {
  const [meanX, meanY] = [x, y].map((values) => values.reduce((sum, value) => sum + value, 0) / values.length);
  return x.reduce((sum, value, index) => sum + (value - meanX) * (y[index] - meanY), 0) / (x.length - 1);
}
