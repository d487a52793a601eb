import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@aqm/core';
import { LIMITS, loadScenario, type Plugin, type Scenario } from '@aqm/scenario';
import { readText, type InputFile } from '@aqm/traffic';
import { inputFromPath } from '@aqm/traffic/node';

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

export interface LoadedScenario {
  readonly scenario: Scenario;
  /** Opens the files that the scenario names, relative to it. */
  readonly open: (file: string) => InputFile;
}

export async function loadScenarioFile(
  path: string,
  { seed, plugin }: { readonly seed?: number; readonly plugin?: readonly string[] },
): Promise<LoadedScenario> {
  const text = readText(inputFromPath(path), { maxBytes: LIMITS.fileBytes });
  return {
    scenario: loadScenario(text, { file: path, seed, plugins: await loadPlugins(plugin) }),
    open: (file) => inputFromPath(resolve(dirname(path), file), file),
  };
}
