import { InputError } from '@aqm/core';
import type { Params, Scenario } from '@aqm/scenario';
import { fileOf, lastPart, type ScenarioFiles } from '../source.js';
import { load, missingFile } from './run.js';

/** What is known of a checked scenario before it runs. */
export interface Outline {
  readonly name: string;
  /** With a precision, the most that it may need. */
  readonly runCount: number;
  readonly hasPrecision: boolean;
  readonly files: readonly string[];
  /** The first run of each compared queue, and that run's length in seconds. */
  readonly queues: readonly { readonly name: string; readonly index: number }[];
  /** Those runs' seed, and their point of the sweep. */
  readonly seed: number;
  readonly params: Params;
  readonly duration: number;
  readonly warmup: number;
  /** Whether it would keep a laptop busy for more than some seconds. */
  readonly isLarge: boolean;
}

interface Rated {
  readonly rate?: number;
  readonly schedule?: readonly Rated[];
}

interface Group extends Rated {
  readonly count?: number;
  readonly packetSize?: number;
}

/** The part of a run's settings, in plain numbers, that decides its size. */
type Settings = readonly [{ duration: number; warmup?: number; flows: readonly Group[] }, ways: readonly Rated[]];

/** The page holds every run's output in memory. */
const MAX_RUNS: number = 2000;
const LARGE = { runs: 100, flows: 2000, packets: 2e7 } as const;
/** For a link that follows a trace, and for groups that give no size. */
const ASSUMED = { rate: 1e7, packetSize: 1000 } as const;

function settingsOf(scenario: Scenario, index: number): Settings {
  return JSON.parse(scenario.identity(index).settings) as Settings;
}

function topRate({ rate = 0, schedule = [] }: Rated): number {
  return schedule.reduce((top, step) => Math.max(top, step.rate ?? 0), rate);
}

/** A rough count: what the sources of a fixed rate send, or what the slowest link can carry if that is more. */
function packetsOf([{ duration, flows }, ways]: Settings): number {
  const perSecond = (rate: number, { packetSize = ASSUMED.packetSize }: Group): number => rate / 8 / packetSize;
  const capacity = Math.min(...ways.map((way) => topRate(way) || ASSUMED.rate));
  const offered = flows.reduce((sum, group) => sum + (group.count ?? 1) * perSecond(topRate(group), group), 0);
  return duration * Math.max(offered, perSecond(capacity, {}));
}

function isLarge(scenario: Scenario): boolean {
  if (scenario.runCount > LARGE.runs) return true;
  const runs = Array.from({ length: scenario.runCount }, (_, index) => settingsOf(scenario, index));
  return (
    runs.some(([{ flows }]) => flows.reduce((sum, { count = 1 }) => sum + count, 0) > LARGE.flows) ||
    runs.reduce((sum, run) => sum + packetsOf(run), 0) > LARGE.packets
  );
}

function checkFiles(source: ScenarioFiles, paths: readonly string[]): void {
  const users = new Map<Blob, string>();
  for (const path of paths) {
    const blob = fileOf(source, path);
    if (blob === undefined) throw missingFile(path);
    const other = users.get(blob);
    if (other) throw new InputError(`The page sees no folders, so it cannot tell ${other} from ${path}. Rename one.`);
    users.set(blob, path);
  }
}

export function outline(source: ScenarioFiles): Outline {
  const scenario = load(source);
  const { name, runCount, files } = scenario;
  const hasPrecision = scenario.grid.precision !== undefined;
  if (runCount > MAX_RUNS) {
    const size = `${hasPrecision ? 'may make' : 'makes'} ${runCount} runs`;
    throw new InputError(`This ${size}, and the page takes ${MAX_RUNS}. Save it, and use aqm run.`);
  }
  checkFiles(source, files);
  const [{ duration, warmup = 0 }] = settingsOf(scenario, 0);
  const { seed, params } = scenario.plan(0);
  return {
    name,
    runCount,
    hasPrecision,
    files,
    queues: scenario.firstRuns(),
    seed,
    params,
    duration,
    warmup,
    isLarge: isLarge(scenario),
  };
}

/** While the scenario has an error, a mention of the name must do. */
export function namesFile({ source, name }: { source: ScenarioFiles; name: string }): boolean {
  try {
    return load(source).files.some((path) => lastPart(path) === name);
  } catch (error) {
    if (error instanceof InputError) return source.text.includes(name);
    throw error;
  }
}
