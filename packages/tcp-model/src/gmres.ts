import { addScaled, dot, scale } from './vector.js';

/** Writes the image of `from` under a linear map to `to`. */
export type LinearMap = (from: Float64Array, to: Float64Array) => void;

/**
 * One cycle of GMRES towards `map(x) = 0`: adds to `x` the vector of the Krylov space of `map(x)` that leaves the least
 * residual. It stops when `basis`, its work space, is full or the residual has shrunk by the factor `reduction`.
 */
export function gmresCycle(map: LinearMap, x: Float64Array, basis: readonly Float64Array[], reduction: number): void {
  map(x, basis[0]);
  const initial = Math.sqrt(dot(basis[0], basis[0]));
  if (initial === 0) return;
  scale(basis[0], -1 / initial);
  // Givens rotations keep the Hessenberg matrix, stored by columns, triangular.
  const columns: number[][] = [];
  const rotations: { cos: number; sin: number }[] = [];
  const rightSide = [initial];
  for (let step = 0; step + 1 < basis.length && Math.abs(rightSide[step]) > reduction * initial; step++) {
    const direction = basis[step + 1];
    map(basis[step], direction);
    const column = basis.slice(0, step + 1).map((earlier) => {
      const overlap = dot(direction, earlier);
      addScaled(direction, earlier, -overlap);
      return overlap;
    });
    const length = Math.sqrt(dot(direction, direction));
    if (length > 0) scale(direction, 1 / length);
    rotations.forEach(({ cos, sin }, row) => {
      [column[row], column[row + 1]] = [
        cos * column[row] + sin * column[row + 1],
        cos * column[row + 1] - sin * column[row],
      ];
    });
    const diagonal = Math.hypot(column[step], length);
    // What is left of such a direction is rounding error, and dividing by it would magnify that.
    if (diagonal < 1e-13) break;
    const rotation = { cos: column[step] / diagonal, sin: length / diagonal };
    rotations.push(rotation);
    column[step] = diagonal;
    columns.push(column);
    rightSide.push(-rotation.sin * rightSide[step]);
    rightSide[step] *= rotation.cos;
  }
  for (let step = columns.length - 1; step >= 0; step--) {
    const amount = rightSide[step] / columns[step][step];
    for (let row = 0; row < step; row++) rightSide[row] -= amount * columns[step][row];
    addScaled(x, basis[step], amount);
  }
}
