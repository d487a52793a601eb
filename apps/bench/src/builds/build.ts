import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Scenarios from '@aqm/scenario';
import { loadPlugins } from '@aqm/study';

export interface Manifest {
  readonly name?: string;
  readonly packageManager?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly exports?: { readonly '.'?: { readonly import?: { readonly default?: string } } };
}

/** The folders of the two packages through which a build is measured. The first release has no `study`. */
export interface Packages {
  readonly scenario: string;
  readonly study?: string;
}

/** One version of aqm, with the user's plug-ins. */
export interface Build {
  /** What messages call it. */
  readonly name: string;
  readonly packages: Packages;
  readonly scenarios: typeof Scenarios;
  /** Each with the path of its file. */
  readonly plugins: ReadonlyMap<Scenarios.Plugin, string>;
}

export function manifestIn(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  } catch {
    return {};
  }
}

/** The folder of a package, as the code in `from` finds it. */
export function packageFolder(name: string, from: string): string {
  return dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`));
}

/** The URL of a package's ES module, if it has been built. */
export function moduleOf(folder: string): string | undefined {
  const path = join(folder, manifestIn(folder).exports?.['.']?.import?.default ?? 'dist/index.js');
  return existsSync(path) ? pathToFileURL(realpathSync(path)).href : undefined;
}

export async function importFrom<T>(folder: string): Promise<T> {
  return (await import(moduleOf(folder) ?? pathToFileURL(folder).href)) as T;
}

export async function pluginsIn(files: readonly string[]): Promise<Build['plugins']> {
  const plugins = new Map<Scenarios.Plugin, string>();
  for (const file of files) for (const plugin of await loadPlugins([file])) plugins.set(plugin, file);
  return plugins;
}

export function pluginFileOf({ plugins }: Build, type: string): string | undefined {
  return [...plugins].find(([plugin]) => plugin.type === type)?.[1];
}
