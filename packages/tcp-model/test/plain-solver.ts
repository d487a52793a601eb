// The chain as the paper states it, solved the obvious way: the tests' oracle and the benchmark's baseline.
// It shares no code with the package.

export interface PlainConnection {
  /** Connections with the same kind are interchangeable. Give each its own to solve the chain with no lumping at all. */
  readonly kind: number;
  readonly wMax: number;
  readonly variant?: string;
  readonly loss: (average: number) => number;
}

export interface PlainPmfs {
  readonly window: number[];
  readonly threshold: number[];
  readonly transmitted: number[];
  readonly queue: number[];
  readonly average: number[];
}

type Triple = readonly [window: number, threshold: number, memory: number];

interface State {
  readonly triples: readonly Triple[];
  readonly average: number;
}

interface Outcome {
  readonly losses: readonly number[];
  readonly queue: number;
  readonly chance: number;
}

export function plainRed(rMin: number, rMax: number, pMax: number): (average: number) => number {
  return (average) => (average < rMin ? 0 : average > rMax ? 1 : ((average - rMin) / (rMax - rMin)) * pMax);
}

function binomial(sent: number, lost: number, p: number): number {
  let ways = 1;
  for (let k = 1; k <= lost; k++) ways = (ways * (sent - lost + k)) / k;
  return ways * p ** lost * (1 - p) ** (sent - lost);
}

function step({ wMax, variant = 'reno' }: PlainConnection, [w, s, m]: Triple, lost: number): Triple {
  const memory = Math.min(lost, 2);
  if (m === 0) return [Math.min(w < s ? 2 * w : w + 1, wMax), s, memory];
  const half = Math.max(Math.floor(w / 2), 2);
  const halves = variant === 'sack' || (variant === 'reno' && m === 1);
  return [halves ? Math.min(half, wMax) : 1, half, memory];
}

function outcomes(connections: readonly PlainConnection[], { triples, average }: State): Outcome[] {
  let all: Outcome[] = [{ losses: [], queue: 0, chance: 1 }];
  triples.forEach(([window], index) => {
    const longer: Outcome[] = [];
    for (let lost = 0; lost <= window; lost++) {
      const own = binomial(window, lost, connections[index].loss(average));
      if (own === 0) continue;
      for (const { losses, queue, chance } of all) {
        longer.push({ losses: [...losses, lost], queue: queue + window - lost, chance: chance * own });
      }
    }
    all = longer;
  });
  return all;
}

/** `connections` must be in order of kind. The weight is in hundredths, so that the average's floor is exact. */
export function plainSolve(
  connections: readonly PlainConnection[],
  percent: number,
): { states: number; perRound: PlainPmfs; overTime: PlainPmfs; throughputs: number[] } {
  const numbers = new Map<string, number>();
  const states: State[] = [];
  const numberOf = (unsorted: readonly Triple[], average: number): number => {
    const triples = unsorted
      .map((triple, index) => ({ triple, kind: connections[index].kind }))
      .sort(
        ({ triple: a, kind }, { triple: b, kind: other }) => kind - other || a[0] - b[0] || a[1] - b[1] || a[2] - b[2],
      )
      .map(({ triple }) => triple);
    const key = `${triples.join(';')};${average}`;
    if (!numbers.has(key)) numbers.set(key, states.push({ triples, average }) - 1);
    return numbers.get(key) as number;
  };

  numberOf(
    connections.map(({ wMax }) => [1, wMax, 0]),
    0,
  );
  const rows: [target: number, chance: number][][] = [];
  for (const state of states) {
    const row = new Map<number, number>();
    for (const { losses, queue, chance } of outcomes(connections, state)) {
      const target = numberOf(
        state.triples.map((triple, index) => step(connections[index], triple, losses[index])),
        Math.floor((percent * queue + (100 - percent) * state.average) / 100),
      );
      row.set(target, (row.get(target) ?? 0) + chance);
    }
    rows.push([...row]);
  }

  // A tenth of the probability stays put, or a periodic chain would never settle.
  let x = Float64Array.from(states, (_, index) => Number(index === 0));
  for (let change = 1; change > 1e-12;) {
    const next = x.map((mass) => 0.1 * mass);
    rows.forEach((row, from) => {
      for (const entry of row) next[entry[0]] += 0.9 * x[from] * entry[1];
    });
    change = next.reduce((total, mass, index) => total + Math.abs(mass - x[index]), 0);
    x = next;
  }
  return { states: states.length, ...measure(connections, states, x) };
}

function measure(
  connections: readonly PlainConnection[],
  states: readonly State[],
  x: Float64Array,
): { perRound: PlainPmfs; overTime: PlainPmfs; throughputs: number[] } {
  const empty = (): PlainPmfs => ({ window: [], threshold: [], transmitted: [], queue: [], average: [] });
  const [perRound, overTime] = [empty(), empty()];
  const throughputs = connections.map(() => 0);
  states.forEach((state, index) => {
    const all = outcomes(connections, state);
    const duration = all.reduce((mean, { queue, chance }) => mean + queue * chance, 0);
    const count = (name: keyof PlainPmfs, value: number, weight: number): void => {
      perRound[name][value] = (perRound[name][value] ?? 0) + x[index] * weight;
      overTime[name][value] = (overTime[name][value] ?? 0) + x[index] * weight * duration;
    };
    count('average', state.average, 1);
    for (const { queue, chance } of all) count('queue', queue, chance);
    state.triples.forEach(([window, threshold], connection) => {
      const p = connections[connection].loss(state.average);
      count('window', window, 1);
      count('threshold', threshold, 1);
      for (let lost = 0; lost <= window; lost++) count('transmitted', window - lost, binomial(window, lost, p));
      throughputs[connection] += x[index] * window * (1 - p);
    });
  });
  for (const pmf of [perRound, overTime].flatMap((pmfs) => Object.values(pmfs) as number[][])) {
    const total = pmf.reduce((sum, weight) => sum + weight, 0);
    for (let value = 0; value < pmf.length; value++) pmf[value] = (pmf[value] ?? 0) / total;
  }
  return { perRound, overTime, throughputs };
}
