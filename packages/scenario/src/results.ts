import type { Estimate } from '@aqm/metrics';
import type { Detail, GroupResult, Measurements, PooledGroup, QueueResult } from '@aqm/sim';
import type { Tuning } from './tune/tuning.js';

/** The swept paths of a run, with their values as the scenario wrote them, such as 16 or "10Mbps". */
export type Params = Readonly<Record<string, unknown>>;

/** Means over the time in use. They are there only if `start` and `stop` leave over 2% of the measured time idle. */
type Active<Means> = { readonly active?: Readonly<Means> };

/** Holds no wall-clock figure: the same scenario and seed give the same run on any thread or machine. */
export interface RunResult extends Measurements {
  readonly queues: Readonly<Record<string, QueueResult & Active<{ utilization?: number; meanQueuePackets: number }>>>;
  readonly groups: Readonly<Record<string, GroupResult & Active<{ seconds: number; goodputBps: number }>>>;
  readonly system: Measurements['system'] & Active<{ seconds: number; goodputBps: number }>;
  /** The entry of `compare`, or else the studied queue's type. */
  readonly name: string;
  readonly seed: number;
  readonly params: Params;
  /** The key in `queues` of the link under study. */
  readonly studied: string;
  readonly warnings: readonly string[];
  /** The code of each of those. Stored results may lack this. */
  readonly warningCodes?: readonly string[];
}

/**
 * Sentences on the settings that had no effect in one run. A setting may be meant for another queue or another point of
 * the sweep, so each becomes a warning only if it holds in every run of the scenario, or of the compared queue.
 */
export interface IdleSettings {
  readonly scenario: readonly string[];
  readonly queue: readonly string[];
  /** By sentence. Saved runs may lack this. */
  readonly codes?: Readonly<Record<string, string>>;
}

export type { Estimate };

/** `measures` is keyed by the dotted path of a number in a run, such as `queues.bottleneck.delay.p99`. */
export interface SummaryRow {
  readonly name: string;
  readonly params: Params;
  readonly measures: Readonly<Record<string, Estimate>>;
  /** In the summary of a scenario that asks for a precision: how many seeds the point got. */
  readonly seeds?: number;
  /** Beside `seeds`: the measures that were still short of their precision at the ceiling. */
  readonly imprecise?: readonly string[];
}

/** `name` minus `baseline`, paired by seed. The baseline is the first entry of `compare`. */
export interface DifferenceRow extends SummaryRow {
  readonly baseline: string;
}

/** A figure as it was measured, and as each compared queue has it. `difference` is predicted less measured. */
export interface MeasuredFigure {
  readonly label: string;
  readonly quantity: 'rate' | 'time' | 'share';
  readonly measured: number;
  /** In the order of `Measured.queues`. */
  readonly predicted: readonly (number | null)[];
  readonly difference: readonly (number | null)[];
}

/** One direction's goodput, or one series of pings, beside the groups that stand for it. */
export interface MeasuredSeries {
  readonly kind: 'goodput' | 'roundTrip';
  readonly name: string;
  readonly files: readonly string[];
  /** The measured series is what the sender wrote to its socket, which runs ahead of what arrives. */
  readonly asSent?: boolean;
  /** Empty if the scenario has none of its kind. */
  readonly groups: readonly string[];
  readonly figures: readonly MeasuredFigure[];
  /** The series are means over steps of the scenario's time. */
  readonly start: number;
  readonly step: number;
  readonly measured: readonly (number | null)[];
  readonly predicted: readonly (readonly (number | null)[])[];
}

/** Measurements of a real link, beside the first seed of the first sweep point. */
export interface Measured {
  readonly queues: readonly string[];
  readonly series: readonly MeasuredSeries[];
  /** How the files were lined up, with each other and with the scenario. */
  readonly notes: readonly string[];
  /** What the readers assumed, and where the scenario differs from the test. */
  readonly warnings: readonly string[];
}

/** The distributions of one queue at one point, over all its seeds. */
export interface Pooled {
  readonly seeds: number;
  readonly groups: Readonly<Record<string, PooledGroup>>;
}

/** What a report draws first. */
export interface MainFigure {
  readonly title?: string;
  /** Paths in a run's result, with a panel for each. */
  readonly measures: readonly string[];
}

/** What `aqm run --json` prints and `results.json` holds. */
export interface Results {
  readonly version: 1;
  readonly aqmVersion: string;
  readonly scenario: { readonly name: string; readonly text: string };
  /** The scenario's `figure`. */
  readonly figure?: MainFigure;
  /** Ordered by sweep point, then by entry of `compare`, then by seed. */
  readonly runs: readonly RunResult[];
  readonly summary: readonly SummaryRow[];
  readonly differences: readonly DifferenceRow[];
  /**
   * Series and distributions for the first seed of a bounded number of sweep points. `run` indexes `runs`.
   * `pooled` is there if the point has several seeds, though stored results may lack it.
   */
  readonly details: readonly (Detail & { readonly run: number; readonly pooled?: Pooled })[];
  /** From `aqm tune`: the search, whose best settings these runs have. */
  readonly tuning?: Tuning;
  /** From `aqm run --measured`. */
  readonly measured?: Measured;
}
