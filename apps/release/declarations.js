// Writes the type declarations of the named libraries, or of all. One compiler serves them, since one for each package and
// format takes most of a minute. It checks no types: `npm run typecheck` does.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

const SCRATCH = resolve('node_modules/.cache/declarations');

/** The source files that a package's `exports` name, without their endings. */
function entriesOf(name) {
  const { exports } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const subpaths = Object.keys(exports).filter((subpath) => exports[subpath].import);
  return subpaths.map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)));
}

function declareEachFile(packages) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const files = packages.flatMap((name) => entriesOf(name).map((entry) => resolve(`packages/${name}/src/${entry}.ts`)));
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(files, { ...options, ...emit, rootDir: resolve('packages'), outDir: SCRATCH });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** Joins a package's declarations into a file for each entry, with what they share in chunks. */
async function bundle(name) {
  const input = Object.fromEntries(entriesOf(name).map((entry) => [entry, join(SCRATCH, name, `src/${entry}.d.ts`)]));
  const resolveOwn = {
    name: 'resolve-own',
    resolveId(path, importer) {
      if (importer === undefined) return path;
      if (!path.startsWith('.')) return false;
      const file = resolve(importer, '..', path.replace(/\.js$/, '.d.ts'));
      if (!file.startsWith(join(SCRATCH, name, '/'))) throw new Error(`${importer} names ${path}, of another package`);
      return file;
    },
  };
  const joined = await rollup({ input, plugins: [resolveOwn, dts()] });
  const folder = `packages/${name}/dist`;
  mkdirSync(folder, { recursive: true });
  for (const stale of readdirSync(folder).filter((file) => /\.d\.c?ts$/.test(file))) rmSync(join(folder, stale));
  for (const ending of ['d.ts', 'd.cts']) {
    const names = { entryFileNames: `[name].${ending}`, chunkFileNames: `shared-[hash].${ending}` };
    const { output } = await joined.generate(names);
    for (const { fileName, code } of output) writeFileSync(join(folder, fileName), code);
  }
}

const packages = process.argv.length > 2 ? process.argv.slice(2) : readdirSync('packages');
rmSync(SCRATCH, { recursive: true, force: true });
declareEachFile(packages);
for (const name of packages) await bundle(name);
