import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@aqm/core';
import { LIMITS, loadScenario, type Plugin, type Scenario } from '@aqm/scenario';
import { readText } from '@aqm/traffic';
import { inputFromPath } from '@aqm/traffic/node';
import { say } from './run/messages.js';

/** The only place where a user's code is run, and only for files named on the command line. */
export async function loadPlugins(files: readonly string[] = []): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const file of files) {
    inputFromPath(file);
    const module = (await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
      throw new InputError(`${file}: the plug-in does not load: ${String(error)}`);
    })) as { default?: Plugin | Plugin[] };
    if (module.default === undefined) throw new InputError(`${file}: a plug-in needs a default export`);
    plugins.push(...[module.default].flat());
  }
  return plugins;
}

/** A file on this machine, with its size and time when it was checked. */
export interface LocalFile {
  /** As the user wrote it. */
  readonly name: string;
  readonly path: string;
  readonly stamp: string;
}

export function localFile(path: string, name: string = path): LocalFile {
  inputFromPath(path, name);
  const { size, mtimeMs } = statSync(path);
  return { name, path: resolve(path), stamp: `${size} ${mtimeMs}` };
}

export function checkUnchanged({ path, name, stamp }: LocalFile): void {
  if (localFile(path, name).stamp !== stamp) throw new InputError(`${name} changed while aqm was using it.`);
}

export interface ScenarioSource {
  readonly text: string;
  /** What messages call the scenario, and its name if it has none. */
  readonly file?: string;
  /** Where the files that it names are. Default: the folder of `file`. */
  readonly folder?: string;
  /** Replaces the scenario's first seed. */
  readonly seed?: number;
  /** Replaces the scenario's number of seeds. */
  readonly seeds?: number;
  /** Paths of plug-ins. */
  readonly plugin?: readonly string[];
}

/** Plain data from which any thread can load the scenario. Its runs can open `inputs` and no other file. */
export interface Recipe extends Pick<ScenarioSource, 'text' | 'file' | 'seed' | 'seeds'> {
  readonly inputs: readonly LocalFile[];
  readonly plugins: readonly LocalFile[];
  /** Where its runs log their packets. */
  readonly packets?: string;
}

export interface LoadedScenario {
  readonly scenario: Scenario;
  readonly recipe: Recipe;
}

export async function loadRecipe({ text, file, seed, seeds, plugins }: Omit<Recipe, 'inputs'>): Promise<Scenario> {
  const loaded = await loadPlugins(plugins.map(({ path }) => path));
  plugins.forEach(checkUnchanged);
  return loadScenario(text, { file, seed, seeds, plugins: loaded });
}

/** Checks the scenario, and that every file it names is there to be read. */
export async function loadSource({ folder, plugin = [], ...source }: ScenarioSource): Promise<LoadedScenario> {
  const recipe = { ...source, plugins: plugin.map((path) => localFile(path)) };
  const scenario = await loadRecipe(recipe);
  const { file = 'scenario' } = source;
  const inputs = scenario.files.map((name) => ({
    ...localFile(resolve(folder ?? dirname(file), name), `${file}: ${name}`),
    name,
  }));
  return { scenario, recipe: { ...recipe, inputs } };
}

export async function loadScenarioFile(
  file: string,
  { seed, plugin }: Pick<ScenarioSource, 'seed' | 'plugin'>,
): Promise<LoadedScenario> {
  const text = readText(inputFromPath(file), { maxBytes: LIMITS.fileBytes, warn: say });
  return loadSource({ text, file, seed, plugin });
}
