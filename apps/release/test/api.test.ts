import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { aqm, root } from '../../../test/support/cli.js';
import { published } from './published.js';

const ADVICE = 'The public API changed. If that is meant, add a changeset and run: npm run api';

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

let program: ts.Program;
let checker: ts.TypeChecker;

beforeAll(() => {
  const files = libraries.flatMap(({ entries }) => entries.map(({ file }) => file));
  program = ts.createProgram(files, { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] });
  checker = program.getTypeChecker();
});

const target = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The package's own top-level declarations of the symbols, and those that they mention, exported or not. */
function declarationsBehind(symbols: ts.Symbol[], folder: string): Set<ts.Node> {
  const found = new Set<ts.Node>();
  const add = (symbol: ts.Symbol | undefined) => {
    for (const declaration of (symbol && target(symbol).declarations) ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const { parent } = statement;
      if (!parent || !ts.isSourceFile(parent) || !parent.fileName.startsWith(join(folder, 'dist'))) continue;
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
  return text.replace(/^declare /, '').replace(/^ +private (?!constructor).*\n/gm, '');
}

test.each(libraries)('$name has the exports and types of its snapshot', async ({ name, folder, entries }) => {
  const exported = entries.map(({ file }) => {
    const source = program.getSourceFile(file) ?? expect.fail(`${file} is missing. Run: npm run setup`);
    return checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  });
  const lists = entries.map(({ specifier }, index) =>
    [`${specifier} exports`, ...exported[index].map((symbol) => symbol.name).sort()].join('\n    '),
  );
  const declarations = [...declarationsBehind(exported.flat(), folder)].map(print).sort();
  const snapshot = `../api/${name.replace('@aqm/', '')}.txt`;
  await expect(`${[...lists, ...declarations].join('\n\n')}\n`, ADVICE).toMatchFileSnapshot(snapshot);
});

/** A command's usage, arguments and flags with their choices and defaults but no prose, then its subcommands'. */
async function synopsis(command: string[]): Promise<string[]> {
  const help = (await aqm([...command, '--help'])).stdout.replace(/\n {3,}/g, ' ');
  const entries = (part = '') => part.match(/^ {2}\S.*/gm) ?? [];
  const [own, subcommands] = help.split(/^Examples?:/m)[0].split(/^Commands:/m);
  const terms = entries(own).map((line) => {
    const values = line.match(/\((choices: .*|default: ("[^"]*"|[\d.]+))\)$/)?.[0] ?? '';
    return `    ${line.trim().split('  ')[0]} ${values}`.trimEnd();
  });
  const sections = [[/^Usage: (.*)/.exec(help)[1], ...terms].join('\n')];
  const names = entries(subcommands).map((line) => /[\w-]+/.exec(line)[0]);
  for (const name of names.filter((name) => name !== 'help').sort()) {
    sections.push(...(await synopsis([...command, name])));
  }
  return sections;
}

test('the command line has the commands and flags of its snapshot', async () => {
  await expect(`${(await synopsis([])).join('\n\n')}\n`, ADVICE).toMatchFileSnapshot('../api/cli.txt');
});
