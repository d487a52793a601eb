import { solve, type LossOptions, type Solution } from '@aqm/tcp-model';

export const W_MAX: number = 6;
/** Of Figs. 7 and 8. */
export const MEMORIES: readonly number[] = [0.1, 0.3, 0.5];

/** What differs from the default case of Section 4.2. */
export interface Setting {
  readonly pMax?: number;
  readonly weight?: number;
  readonly rMax?: number;
}

/** How Eq. 1 is read. */
export type Ramp = Pick<LossOptions, 'earlyRamp' | 'dropAtMax'>;

/** The solutions along one parameter, in rising order of it. */
export type Curve = readonly { readonly x: number; readonly solution: Solution }[];

export type Reading = (solution: Solution) => number;

export const transmitted: Reading = (solution) => solution.transmitted.mean;
export const meanWindow: Reading = ({ window }) => window.mean;
export const variation: Reading = ({ window }) => window.cv ?? 0;
export const variance: Reading = (solution) => (variation(solution) * meanWindow(solution)) ** 2;
export const atFullWindow: Reading = ({ window }) => window.pmf[W_MAX];

function steps(first: number, count: number): number[] {
  return Array.from({ length: count + 1 - first }, (_, index) => (first + index) / count);
}

/** Kept between grids, since Fig. 9 draws every reading. The settings are few and fixed. */
const SOLUTIONS: Map<string, Solution> = new Map();

/** The chain's exact solutions, each found once and only when it is asked for. */
export class Grid {
  constructor(
    private readonly quick: boolean,
    readonly ramp: Ramp,
  ) {}

  at({ pMax = 0.5, weight = 0.5, rMax = 18 }: Setting): Solution {
    const options = { connections: 3, wMax: W_MAX, rMin: 9, rMax, pMax, weight, ...this.ramp, tolerance: 1e-9 };
    const key = JSON.stringify(options);
    const solution = SOLUTIONS.get(key) ?? solve(options);
    if (!solution.solver.converged) throw new RangeError(`The chain did not converge at ${key}`);
    SOLUTIONS.set(key, solution);
    return solution;
  }

  /** Fig. 6. */
  byWeight(): Curve {
    return (this.quick ? [...MEMORIES, 1] : steps(1, 10)).map((x) => ({ x, solution: this.at({ weight: x }) }));
  }

  /** Fig. 7. */
  bySlope(weight: number): Curve {
    return this.byPMax({ weight }, [0, 0.1, 0.5, 1]);
  }

  /** The reduced queue of Fig. 9. */
  reduced(): Curve {
    return this.byPMax({ weight: 0.3, rMax: 12 }, [0, 0.05, 0.1, 0.15, 0.2, 0.35, 0.5]);
  }

  private byPMax(setting: Setting, few: readonly number[]): Curve {
    return (this.quick ? few : steps(0, 20)).map((x) => ({ x, solution: this.at({ ...setting, pMax: x }) }));
  }
}
