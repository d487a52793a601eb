import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bareName, InputError } from '@aqm/core';
import { build as bundle } from 'esbuild';
import { importFrom, manifestIn, moduleOf, packageFolder, pluginFileOf, type Build } from '../builds/build.js';
import { factoryOf, type Factory } from '../builds/factory.js';
import { refusalOf, settingsOf, type Entrant } from '../entrants/entrant.js';
import { Failure } from '../terminal/failure.js';
import { GROWN, USUAL, WEIGHED, type Load } from './loads.js';
import type { Source, Task } from './probe.js';

export type Part = 'time' | 'memory' | 'growth';

/** One entrant in one build, ready to be measured. */
export interface Subject {
  readonly source: Source;
  /** The usual load, then the part's own. A part has none if the queue refuses one of them. */
  readonly tasks: Readonly<Record<Part, readonly Task[]>>;
  readonly refusals: readonly string[];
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
  const factoryAt = (load: Load): Factory =>
    factoryOf(build.scenarios, [...build.plugins.keys()], settingsOf(entrant, load));
  const { create, options } = factoryAt(USUAL);
  const usual = { load: USUAL, options };
  const refusals = new Set<string>();
  const tasksAt = (loads: readonly Load[]): Task[] => {
    const [refusal] = loads.flatMap((load) => refusalOf(build, entrant, load) ?? []);
    if (refusal === undefined) return [usual, ...loads.map((load) => ({ load, options: factoryAt(load).options }))];
    refusals.add(refusal);
    return [];
  };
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
    tasks: { time: [usual], memory: tasksAt([WEIGHED]), growth: tasksAt(Object.values(GROWN)) },
    refusals: [...refusals],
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
