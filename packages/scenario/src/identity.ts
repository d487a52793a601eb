import type { Layout } from './build/network.js';
import type { LinkSettings } from './schema/scenario.js';

/** What a scenario decides of one run, apart from its seed. */
export interface RunIdentity {
  /** Equal for runs that are set up alike, in whichever scenario, place in a sweep, units or layout they were written. */
  readonly settings: string;
  /** The files that the run may read, as the scenario names them. */
  readonly files: readonly string[];
  /** The types of the plug-ins that it may use. */
  readonly plugins: readonly string[];
}

/** These choose and label runs. Any other key counts, so a new one can cost a saved run but never mix two up. */
const LABELS: readonly string[] = [
  '$schema',
  'version',
  'name',
  'description',
  'seed',
  'seeds',
  'sweep',
  'compare',
  'tune',
  'figure',
  'ignoreWarnings',
  'limitsDiffer',
];

/** Where a thing was written matters only to error messages, and a queue's traits and tree follow from its settings. */
const PLACES: readonly string[] = ['path', 'queuePath', 'traits', 'tree'];

/** A copy with its other keys in alphabetical order. */
function without<T extends object>(object: T, keys: readonly string[]): T {
  const kept = Object.entries(object).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept.sort(([one], [other]) => (one < other ? -1 : 1))) as T;
}

/**
 * What a run is given: nothing that its identity leaves out, so that it cannot come to depend on that. `compare` may have
 * replaced a link's queue, and the ways hold the queues that are really used.
 */
export function runLayout(layout: Layout): Layout {
  const { bottleneck, links } = layout.settings;
  const bare = <T extends LinkSettings>(link: T): T => without(link, ['queue']);
  const settings = { ...layout.settings, bottleneck: bottleneck && bare(bottleneck), links: links?.map(bare) };
  return { ...layout, settings: without(settings, LABELS) };
}

/** Refuses what JSON would drop in silence. */
function asData(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null);
  if (!isObject || /^\[object (Object|Array)]$/.test(Object.prototype.toString.call(value))) return value;
  throw new TypeError(`The setting "${key}" is not plain data, so runs cannot be told apart by it`);
}

/** A run is taken to use each of `known`'s files and plug-ins that its settings name anywhere. */
export function identityOf(layout: Layout, known: Omit<RunIdentity, 'settings'>): RunIdentity {
  const { settings, ways } = runLayout(layout);
  const text = JSON.stringify([settings, ways.map((way) => without(way, PLACES))], asData);
  const named = (name: string): boolean => text.includes(JSON.stringify(name));
  return { settings: text, files: known.files.filter(named).sort(), plugins: known.plugins.filter(named).sort() };
}
