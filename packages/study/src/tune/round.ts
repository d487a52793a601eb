import type { RunOutput, SeedRange, Trial } from '@aqm/scenario';

/** One trial's outputs: for each point of the sweep, a run for each seed. */
export type Outputs = readonly (readonly RunOutput[])[];

export interface Round {
  readonly trials: readonly Trial[];
  readonly seeds: SeedRange;
  /** Whether to keep time series and samples, which are most of a saved run. */
  readonly detailed: boolean;
}

export interface RoundRunner {
  /** So far, whether made or found saved. */
  readonly runCount: number;
  run(round: Round): Promise<Outputs[]>;
}

/** Sorts the runs of a round's scenario by their trial. */
export function byTrial(
  { trials, seeds }: Omit<Round, 'detailed'>,
  runCount: number,
  outputOf: (index: number) => RunOutput,
): Outputs[] {
  const cell = (index: number): RunOutput[] =>
    Array.from({ length: seeds.count }, (_, seed) => outputOf(index * seeds.count + seed));
  const points = runCount / trials.length / seeds.count;
  return trials.map((_, trial) => Array.from({ length: points }, (_, point) => cell(point * trials.length + trial)));
}
