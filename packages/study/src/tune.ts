import type { ScenarioSource } from './load/source.js';
import type { StudyOptions } from './options.js';
import type { Tuned } from './tune/tournament.js';

export type TuneOptions = Omit<StudyOptions, 'packets'>;

export type { Tuned };

/** Searches the ranges of a scenario's `tune` for the best settings, as `aqm tune` does. */
export async function tune(source: ScenarioSource, options: TuneOptions = {}): Promise<Tuned> {
  return (await import('./tune/tune.js')).tuneSource(source, options);
}
