import { InputError } from '@aqm/core';
import type { RunResult } from '@aqm/scenario';
import type * as Studies from '@aqm/study';
import { importFrom, type Build } from '../builds/build.js';
import { causeOf, settingsOf, type Entrant } from '../entrants/entrant.js';
import { isBadInput } from '../terminal/failure.js';
import { progressOf, say } from '../terminal/progress.js';
import { LINK, type Workload } from './workloads.js';

/** Times are in seconds. */
export interface Form {
  readonly duration: number;
  readonly warmup: number;
  readonly seed: number;
  readonly seeds: number;
}

/** Some entrants on one workload. */
export interface Match {
  readonly workload: Workload;
  readonly entrants: readonly Entrant[];
}

/** For each entrant, a run with each seed. */
export type Played = ReadonlyMap<Entrant, readonly RunResult[]>;

/** In JSON, which every build reads. */
export function scenarioText({ workload, entrants }: Match, { duration, warmup, seed, seeds }: Form): string {
  const { name, link, capacity, flows } = workload;
  const compare = Object.fromEntries(entrants.map((entrant) => [entrant.name, settingsOf(entrant, link)]));
  const bottleneck = { rate: `${LINK.rate}bps`, delay: '20ms', ...capacity };
  const times = { duration: `${duration}s`, warmup: `${warmup}s` };
  return `${JSON.stringify({ name, ...times, seed, seeds, stack: 'linux', bottleneck, flows, compare }, undefined, 2)}\n`;
}

/** Why the build cannot run the match, if it cannot. */
export function refusalOfMatch({ scenarios, plugins }: Build, match: Match, form: Form): string | undefined {
  try {
    scenarios.loadScenario(scenarioText(match, form), { plugins: [...plugins.keys()] });
    return undefined;
  } catch (error) {
    if (isBadInput(error)) return causeOf(error);
    throw error;
  }
}

interface PlayOptions {
  /** What the progress calls it. */
  readonly stage: string;
  readonly jobs?: number;
  readonly out?: string;
}

async function runMatches(
  build: Build,
  matches: readonly Match[],
  form: Form,
  { stage, ...options }: PlayOptions,
): Promise<Played[]> {
  const { runScenarios } = await importFrom<typeof Studies>(build.packages.study as string);
  const sources = matches.map((match) => ({ file: `${match.workload.name}.json`, text: scenarioText(match, form) }));
  const plugins = [...new Set(build.plugins.values())];
  const results = await runScenarios(sources, { ...options, plugins, onMessage: say, onProgress: progressOf(stage) });
  return matches.map(
    ({ entrants }, index) =>
      new Map(entrants.map((entrant) => [entrant, results[index].runs.filter(({ name }) => name === entrant.name)])),
  );
}

/** Makes the runs with the build's own simulator and threads. */
export async function play(
  build: Build,
  matches: readonly Match[],
  form: Form,
  options: PlayOptions,
): Promise<Played[]> {
  try {
    return await runMatches(build, matches, form, options);
  } catch (error) {
    if (isBadInput(error)) throw error;
    // The simulator does not say whose run failed, so each plug-in plays alone.
    for (const entrant of new Set(
      matches.flatMap(({ entrants }) => entrants.filter(({ origin }) => origin === 'plug-in')),
    )) {
      const alone = matches.map(({ workload }) => ({ workload, entrants: [entrant] }));
      await runMatches(build, alone, form, {
        stage: `a run failed; trying ${entrant.name} alone`,
        jobs: options.jobs,
      }).catch((cause: Error) => {
        throw new InputError(`the plug-in ${entrant.name} fails in ${build.name}: ${cause.message}`);
      });
    }
    throw error;
  }
}
