import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { publicPackages } from '../workspace.js';

const published = publicPackages();

const libraries = published
  .filter(({ manifest }) => manifest.types)
  .map(({ name, folder, manifest }) => ({
    name,
    folder: join(root, folder, '/'),
    entries: Object.entries(manifest.exports)
      .filter(([, target]) => target.import)
      .map(([subpath, target]) => ({
        specifier: name + subpath.slice(1),
        file: join(root, folder, target.import.types),
      })),
  }));

const program = ts.createProgram(
  libraries.flatMap(({ entries }) => entries.map(({ file }) => file)),
  { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

const target = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const homeOf = (node: ts.Node) =>
  libraries.find(({ folder }) => node.getSourceFile().fileName.startsWith(join(folder, 'dist')));

/**
 * The top-level declarations of the symbols, and those that they mention, exported or not. A package that one of the
 * symbols comes from counts as this one does, so a declaration stays in the record when it moves and is re-exported.
 */
function declarationsBehind(symbols: ts.Symbol[]): Set<ts.Node> {
  const homes = new Set(
    symbols
      .flatMap((symbol) => target(symbol).declarations ?? [])
      .map(homeOf)
      .filter(Boolean),
  );
  const found = new Set<ts.Node>();
  const add = (symbol: ts.Symbol | undefined) => {
    for (const declaration of (symbol && target(symbol).declarations) ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const { parent } = statement;
      if (!parent || !ts.isSourceFile(parent) || !homes.has(homeOf(parent))) continue;
      if (found.has(statement)) continue;
      found.add(statement);
      visit(statement);
    }
  };
  const visit = (node: ts.Node) => {
    if (ts.isIdentifier(node)) add(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  };
  symbols.forEach(add);
  return found;
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function print(node: ts.Node): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  // What the bundler calls zod depends on the order in which it meets the imports.
  return text
    .replace(/\bzod\./g, 'z.')
    .replace(/, \};$/gm, ' };')
    .replace(/^declare /, '')
    .replace(/^ +private (?!constructor).*\n/gm, '');
}

function libraryRecord({ entries }: (typeof libraries)[number]): string[] {
  const exported = entries.map(({ file }) => {
    const source = program.getSourceFile(file) ?? expect.fail(`${file} is missing. Run: npm run setup`);
    return checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  });
  const lists = entries.map(({ specifier }, index) =>
    [`${specifier} exports`, ...exported[index].map((symbol) => symbol.name).sort()].join('\n    '),
  );
  return [...lists, ...[...declarationsBehind(exported.flat())].map(print).sort()];
}

/** A command's usage, arguments and flags with their choices and defaults but no prose, then its subcommands'. */
function synopsis(command: string[]): string[] {
  const help = execFileSync(process.execPath, [...command, '--help'], { encoding: 'utf8' }).replace(/\n {3,}/g, ' ');
  const entries = (part = '') => part.match(/^ {2}\S.*/gm) ?? [];
  const [own, subcommands] = help.split(/^Examples?:/m)[0].split(/^Commands:/m);
  const terms = entries(own).map((line) => {
    const values = line.match(/\((choices: .*|default: ("[^"]*"|[\d.]+))\)$/)?.[0] ?? '';
    return `    ${line.trim().split('  ')[0]} ${values}`.trimEnd();
  });
  const sections = [[/^Usage: (.*)/.exec(help)[1], ...terms].join('\n')];
  const names = entries(subcommands).map((line) => /[\w-]+/.exec(line)[0]);
  for (const name of names.filter((name) => name !== 'help').sort()) {
    sections.push(...synopsis([...command, name]));
  }
  return sections;
}

const records = new Map<string, string[]>();

/** The public API of a built package, such as `core` or `cli`, as text with a paragraph for each declaration. */
export async function recordOf(name: string): Promise<string> {
  const library = libraries.find((each) => each.name === `@aqm/${name}`);
  const { folder, manifest } =
    published.find((each) => each.name === `@aqm/${name}`) ?? expect.fail(`@aqm/${name} is not published`);
  const [command] = Object.values<string>(manifest.bin ?? {});
  if (!records.has(name)) records.set(name, library ? libraryRecord(library) : synopsis([join(root, folder, command)]));
  return `${records.get(name).join('\n\n')}\n`;
}
