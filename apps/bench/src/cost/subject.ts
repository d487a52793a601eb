import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bareName, InputError } from '@aqm/core';
import { build as bundle } from 'esbuild';
import { importFrom, manifestIn, moduleOf, packageFolder, pluginFileOf, type Build } from '../builds/build.js';
import { factoryOf, type Factory } from '../builds/factory.js';
import { causeOf, settingsOf, type Entrant } from '../entrants/entrant.js';
import { Failure, isBadInput } from '../terminal/failure.js';
import { GROWN, USUAL, WEIGHED, type Load } from './loads.js';
import type { Source, Task } from './probe.js';

/** One entrant in one build, ready to be measured. */
export interface Subject {
  readonly source: Source;
  readonly usual: Task;
  readonly weighed: Task;
  /** In the order of `GROWN`. */
  readonly grown: readonly Task[];
  /** Null if it is neither a plug-in nor exported by a package, or cannot be bundled. */
  readonly bundleBytes: number | null;
  readonly fail: (cause: string) => Error;
}

interface Export {
  readonly module: string;
  readonly exported: string;
  readonly value: unknown;
}

/** What the packages beneath the simulator export. */
async function exportsOf({ packages }: Build): Promise<Export[]> {
  const names = Object.keys(manifestIn(packages.scenario).dependencies ?? {}).filter((name) =>
    name.startsWith('@aqm/'),
  );
  const found: Export[] = [];
  for (const folder of names.map((name) => packageFolder(name, packages.scenario))) {
    const entries = Object.entries(await importFrom<Record<string, unknown>>(folder));
    found.push(...entries.map(([exported, value]) => ({ module: moduleOf(folder) ?? folder, exported, value })));
  }
  return found;
}

/** One export with all that it imports, minified and gzipped. */
async function bundleBytesOf(path: string, exported: string): Promise<number | null> {
  const stdin = { contents: `export { ${exported} } from ${JSON.stringify(path)};`, resolveDir: dirname(path) };
  // A checkout's tsconfig.json would lead from the built packages to their sources.
  const options = { bundle: true, minify: true, write: false, tsconfigRaw: {} } as const;
  return bundle({ stdin, ...options, format: 'esm', platform: 'node', logLevel: 'silent' }).then(
    ({ outputFiles }) => gzipSync(outputFiles[0].contents).length,
    () => null,
  );
}

async function subjectOf(build: Build, entrant: Entrant, exports: readonly Export[]): Promise<Subject> {
  const { name, row, origin } = entrant;
  const fail = (cause: string): Error =>
    new (origin === 'plug-in' ? InputError : Failure)(`${name} cannot be measured in ${build.name}: ${cause}`);
  const factoryAt = (load: Load): Factory => {
    try {
      return factoryOf(build.scenarios, [...build.plugins.keys()], settingsOf(entrant, load));
    } catch (error) {
      throw isBadInput(error) ? fail(causeOf(error)) : error;
    }
  };
  const taskAt = (load: Load): Task => ({ load, options: factoryAt(load).options });
  const { create } = factoryAt(USUAL);
  const file = pluginFileOf(build, row.type);
  const same = exports.find(({ value }) => value === create);
  const namesake =
    same ?? exports.find(({ exported }) => /^[a-z]/.test(exported) && bareName(exported) === bareName(row.type));
  const module = moduleOf(build.packages.scenario) ?? build.packages.scenario;
  let bundleBytes = null;
  if (file !== undefined) bundleBytes = await bundleBytesOf(resolve(file), 'default');
  else if (namesake && origin === 'built-in')
    bundleBytes = await bundleBytesOf(fileURLToPath(namesake.module), namesake.exported);
  return {
    source: same
      ? { module: same.module, exported: same.exported }
      : { module, plugins: file === undefined ? [] : [file], queue: settingsOf(entrant, USUAL) },
    usual: taskAt(USUAL),
    weighed: taskAt(WEIGHED),
    grown: Object.values(GROWN).map(taskAt),
    bundleBytes,
    fail,
  };
}

export async function subjectsOf(build: Build, entrants: readonly Entrant[]): Promise<Map<Entrant, Subject>> {
  const exports = await exportsOf(build);
  return new Map(
    await Promise.all(entrants.map(async (each) => [each, await subjectOf(build, each, exports)] as const)),
  );
}
