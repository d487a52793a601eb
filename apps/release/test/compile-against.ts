import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { root } from '../../../test/support/cli.js';

/** The text of each declaration file, by a path such as `brd/index.d.ts`. */
export type Declarations = Map<string, string>;

/** Reads `folder/PACKAGE/inner`. */
export function readDeclarations(folder: string, inner: string = '.'): Declarations {
  const files = readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, inner)))
    .flatMap((name) => readdirSync(join(folder, name, inner)).map((file) => [name, file]))
    .filter(([, file]) => file.endsWith('.d.ts'));
  return new Map(
    files.map(([name, file]) => [`${name}/${file}`, readFileSync(join(folder, name, inner, file), 'utf8')]),
  );
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

const parse = (text: string, path: string = '.d.ts') => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
const modifierOf = (node: ts.Node, kind: ts.SyntaxKind) =>
  (node as ts.HasModifiers).modifiers?.find((each) => each.kind === kind);

/** The members of each class that has a private one, by package and name. A program cannot make a likeness of such a class. */
function sealedClasses(declarations: Declarations): Map<string, string[]> {
  const classes = [...declarations].flatMap(([path, text]) =>
    parse(text)
      .statements.filter(ts.isClassDeclaration)
      .filter(({ members }) => members.some((member) => modifierOf(member, ts.SyntaxKind.PrivateKeyword)))
      .map(
        ({ name, members }) =>
          [`${posix.dirname(path)} ${name.text}`, members.map((each) => each.name?.getText())] as const,
      ),
  );
  return new Map(classes);
}

/**
 * Makes two copies of a class comparable. A private member would set them apart, as would one that a sealed class has
 * gained. A protected one is promised to subclasses. A method becomes a property, since the compiler lets a method's
 * parameters narrow.
 */
function comparable(text: string, sealedMembers: (name: string) => string[] | undefined): string {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node) => {
    const isGained =
      ts.isClassElement(node) &&
      ts.isClassDeclaration(node.parent) &&
      !modifierOf(node, ts.SyntaxKind.AbstractKeyword) &&
      sealedMembers(node.parent.name.text)?.includes(node.name?.getText()) === false;
    if (isGained || modifierOf(node, ts.SyntaxKind.PrivateKeyword))
      return void edits.push([node.getStart(), node.end, '']);
    const hidden = modifierOf(node, ts.SyntaxKind.ProtectedKeyword);
    if (hidden) edits.push([hidden.getStart(), hidden.end, '']);
    if ((ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) && node.type) {
      const namesakes = (node.parent as ts.InterfaceDeclaration).members.filter(
        (member) => member.name?.getText() === node.name.getText(),
      );
      const [afterName, beforeType] = [(node.questionToken ?? node.name).end, node.type.pos];
      if (namesakes.length === 1) edits.push([afterName, afterName, ': '], [beforeType - 1, beforeType, ' =>']);
    }
    ts.forEachChild(node, visit);
  };
  visit(parse(text));
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((edited, [start, end, insert]) => edited.slice(0, start) + insert + edited.slice(end), text);
}

const parsed = new Map<string, ts.SourceFile>();

/** A program of files such as `/released/brd/index.d.ts`, in which each side's packages import their own side's. */
function programOf(files: Map<string, string>): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    const key = files.has(path) ? path + files.get(path) : path;
    if (!parsed.has(key)) {
      const text = files.get(path);
      parsed.set(key, text === undefined ? getSourceFile(path, ...rest) : parse(text, path));
    }
    return parsed.get(key);
  };
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const [, side, name] = importer.split('/');
      const [, own, entry = 'index'] = /^@aqm\/([^/]+)(?:\/(.+))?/.exec(text) ?? [];
      const path = own ? `/${side}/${own}/${entry}` : posix.join(importer, '..', text.replace(/(\.d\.ts|\.js)$/, ''));
      if (files.has(`${path}.d.ts`))
        return { resolvedModule: { resolvedFileName: `${path}.d.ts`, extension: '.d.ts' } };
      return ts.resolveModuleName(
        text,
        files.has(importer) ? join(root, 'packages', name, 'index.ts') : importer,
        OPTIONS,
        host,
      );
    });
  return ts.createProgram([...files.keys()], OPTIONS, host);
}

/** The compiler accepts the loss of an optional member, though a program that names it no longer compiles. */
function* lostMembers(checker: ts.TypeChecker, before: ts.Type, after: ts.Type, path: string, seen: Set<ts.Symbol>) {
  let [old, today] = [before, after].map((type) => type.getNonNullableType());
  if (checker.isArrayType(old) && checker.isArrayType(today))
    [old, today] = [old, today].map((type) => type.getNumberIndexType());
  if (today.isUnion()) return;
  const isOurs = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.startsWith('/released/');
  const isNew = (symbol) => isOurs(symbol) && !seen.has(symbol.declarations[0]) && seen.add(symbol.declarations[0]);
  const within = (one, other, name) =>
    lostMembers(checker, checker.getTypeOfSymbol(one), checker.getTypeOfSymbol(other), `${path}.${name}`, seen);
  for (const member of old.getProperties().filter(isNew)) {
    const kept = today.getProperty(member.name);
    if (kept === undefined) yield `${path} has lost ${member.name}`;
    else yield* within(member, kept, member.name);
  }
  const [call, todaysCall] = [old, today].map(
    (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()][0],
  );
  if (!call?.declaration || !todaysCall || !isNew({ declarations: [call.declaration] })) return;
  for (const [index, parameter] of call.parameters.entries()) {
    if (todaysCall.parameters[index] === undefined) yield `${path} has lost its parameter ${parameter.name}`;
    else yield* within(parameter, todaysCall.parameters[index], parameter.name);
  }
  yield* lostMembers(checker, call.getReturnType(), todaysCall.getReturnType(), `${path}()`, seen);
}

/**
 * Why a program written against `released` might not compile against `today`. It compiles one that uses each of today's
 * exported values as the released one, which also judges every type in the direction in which the API passes it.
 */
export function compileAgainst(released: Declarations, today: Declarations): string[] {
  const sealed = sealedClasses(released);
  const sides = Object.entries({ released, today }).flatMap(([side, files]) =>
    [...files].map(([path, text]): [string, string] => [
      `/${side}/${path}`,
      comparable(text, (name) => sealed.get(`${posix.dirname(path)} ${name}`)),
    ]),
  );
  const declared = programOf(new Map(sides));
  const checker = declared.getTypeChecker();
  const exportsOf = (path: string) => {
    const source = declared.getSourceFile(path);
    const symbols = source ? checker.getExportsOfModule(checker.getSymbolAtLocation(source)) : [];
    return new Map(
      symbols.map((each) => [each.name, each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each]),
    );
  };

  const faults: string[] = [];
  const lines: string[] = [];
  const seen = new Set<ts.Symbol>();
  // The other files are chunks that entries share.
  for (const entry of [...released.keys()].filter((path) => !/-[\w-]{8}\.d\.ts$/.test(path))) {
    const kept = exportsOf(`/today/${entry}`);
    for (const [name, old] of exportsOf(`/released/${entry}`)) {
      const [label, symbol] = [`${entry.replace('.d.ts', '')}: ${name}`, kept.get(name)];
      const kinds = [ts.SymbolFlags.Value, ts.SymbolFlags.Type].filter((kind) => old.flags & kind);
      if (!kinds.every((kind) => symbol?.flags & kind)) {
        faults.push(`${label} is not exported`);
        continue;
      }
      for (const kind of kinds) {
        const typeOf = (each) =>
          kind === ts.SymbolFlags.Value ? checker.getTypeOfSymbol(each) : checker.getDeclaredTypeOfSymbol(each);
        faults.push(...lostMembers(checker, typeOf(old), typeOf(symbol), label, seen));
      }
      const value = (side) => `typeof import('./${side}/${entry}').${name}`;
      if (old.flags & ts.SymbolFlags.Value)
        lines.push(`(today: ${value('today')}): ${value('released')} => today; // ${label}`);
    }
  }

  const program = programOf(new Map([...sides, ['/program.ts', lines.join('\n')]]));
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile('/program.ts'))
    .map(({ file, start, messageText }) => {
      const [, label] = lines[file.getLineAndCharacterOfPosition(start).line].split(' // ');
      return `${label}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  // A name that does not resolve would be `any`, which hides every break.
  const unresolved = sides
    .flatMap(([path]) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    .filter(({ code }) => [2304, 2305, 2307].includes(code))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  return [...faults, ...errors, ...unresolved];
}
