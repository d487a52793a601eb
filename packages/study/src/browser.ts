// What needs nothing of Node: measurements from any source of bytes, and a search on the calling thread.
import { loadScenario, loadTuningProblem } from '@aqm/scenario';
import type { LoadOptions, Measured, Results, RunOptions, Scenario } from '@aqm/scenario';
import type { InputFile } from '@aqm/traces';
import { compare } from './measured/compare.js';
import { guessRate, leastOf } from './measured/guess-link.js';
import { testOf } from './measured/line-up.js';
import { quantile } from './measured/link-test.js';
import { scenarioText } from './measured/write-scenario.js';
import { byTrial, type Outputs, type Round } from './tune/round.js';
import { Tournament, type Tuned } from './tune/tournament.js';

/** What a test of a link shows. Rates are in bits per second with headers, and times in seconds. */
export interface LinkSummary {
  /** As `aqm init --from` writes it. */
  readonly scenario: string;
  readonly hasLoad: boolean;
  /** The rate of each direction that the test filled. */
  readonly upload?: number;
  readonly download?: number;
  /** The least round trip of the pings, and the 95th percentile. */
  readonly roundTrip?: { readonly least: number; readonly p95: number };
}

/** Reads results of Flent, iperf3, irtt or ping, taken together. */
export function summarizeLink(files: readonly InputFile[]): LinkSummary {
  const test = testOf(files);
  const [upload, download] = (['upload', 'download'] as const).map((direction) => {
    const guess = guessRate(test, direction);
    return guess?.isUnfilled ? undefined : guess?.value;
  });
  const p95 = quantile(
    test.pings.flatMap(({ roundTrips }) => roundTrips.filter((each) => each !== null)),
    0.95,
  );
  const roundTrip = p95 === null ? undefined : { least: leastOf(test.pings), p95 };
  return { scenario: scenarioText(test), hasLoad: test.loads.length > 0, upload, download, roundTrip };
}

/** The `measured` of a scenario's results, as `aqm run --measured` gives it. */
export function compareMeasured(files: readonly InputFile[], scenario: Scenario, results: Results): Measured {
  return compare(testOf(files), scenario.outline(0), results);
}

export interface TuneTextOptions extends Omit<LoadOptions, 'trials'>, Pick<RunOptions, 'open'> {
  /** Is given the share of the planned runs that are made. */
  readonly onProgress?: (share: number) => void;
}

/** Finds what `aqm tune` does, and saves nothing. */
export async function tuneText(text: string, { open, onProgress, ...options }: TuneTextOptions = {}): Promise<Tuned> {
  const load = (own: LoadOptions): Scenario => loadScenario(text, { ...options, ...own });
  const problem = loadTuningProblem(text, options);
  const tournament = new Tournament(problem);
  const base = load({ trials: [tournament.anyTrial] });
  const planned = tournament.plannedRuns(base);
  const runner = {
    runCount: 0,
    run(round: Round): Promise<Outputs[]> {
      const scenario = load({ trials: round.trials, seed: round.seeds.first, seeds: round.seeds.count });
      const outputs = byTrial(round, scenario.runCount, (index) => {
        const output = scenario.run(index, { open });
        if (this.runCount++ === 0) problem.checkMeasures(output.run);
        onProgress?.(Math.min(1, this.runCount / planned));
        return output;
      });
      return Promise.resolve(outputs);
    },
  };
  return tournament.outcome(base, load(await tournament.decide(base, runner)), runner);
}
