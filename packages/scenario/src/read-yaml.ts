import { Composer, CST, isAlias, isMap, isScalar, isSeq, Lexer, Parser } from 'yaml';
import type { ErrorCode, LineCounter, Pair, ParsedNode, Scalar, YAMLError } from 'yaml';
import { LIMITS } from './limits.js';
import { isRecord, shown, type Stage } from './problem.js';

/** Throws the error for a fault at an offset of the text. */
export type Refuse = (offset: number, cause: string, stage?: Stage) => never;

const UNCOUNTED: readonly (string | null)[] = ['space', 'scalar', 'doc-mode'];

/** What finds its way into a file and gets a puzzling message from the parser. */
const STRAY_LINES: readonly (readonly [RegExp, string])[] = [
  [/^[ \t]*```/m, 'remove the ``` lines, which belong to Markdown'],
  [/^[ \t]*\/[/*]/m, 'a comment starts with #, in JSON too'],
];

/** For a fault that no small change mends. The parser's own messages are in the terms of YAML's grammar. */
const SYNTAX_FAULTS: Readonly<Partial<Record<ErrorCode, string>>> = {
  BAD_DQ_ESCAPE: 'a backslash has a meaning between double quotes: use single ones',
  BAD_SCALAR_START: 'text that starts with this character needs quotes',
  TAB_AS_INDENT: 'a tab cannot indent: use spaces',
};
const UNREADABLE: string =
  'this is not YAML, here or just above. Write "key: value", start the keys of one thing in one column, ' +
  'put commas between entries in brackets, and close each bracket and quote';

/** Goes token by token, so that nothing recursive meets a file that is past a limit. */
function* syntaxOf(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  const past = (limit: string): never => refuse(parser.offset, `the scenario is past the limit of ${limit}`, 'text');
  let [tokens, aliases] = [0, 0];
  lines.addNewLine(0);
  if (text.length > LIMITS.fileBytes) past(`${LIMITS.fileBytes} bytes`);
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (!UNCOUNTED.includes(type) && ++tokens > LIMITS.tokens) past(`${LIMITS.tokens} YAML tokens`);
    if (type === 'alias' && ++aliases > LIMITS.aliases) past(`${LIMITS.aliases} YAML aliases`);
    yield* parser.next(token);
    if (parser.stack.length > LIMITS.nesting) past(`${LIMITS.nesting} levels of nesting`);
  }
  yield* parser.end();
}

/** Puts each anchor's node in place of its aliases and finds repeated keys. The library does both in quadratic time. */
function settle(root: ParsedNode | null, refuse: Refuse): void {
  const anchors = new Map<string, { node: ParsedNode; size?: number }>();
  let values = 0;

  function settlePairs(pairs: Pair<ParsedNode, ParsedNode | null>[]): void {
    const keys = new Set<string>();
    for (const pair of pairs) {
      const [offset] = pair.key.range;
      const key = (pair.key = settled(pair.key));
      if (!isScalar(key)) refuse(offset, 'a key must be a word or a number');
      const name = String(key.value);
      if (keys.has(name) && key.source !== '<<') refuse(offset, `the key ${shown(name)} is written twice`);
      keys.add(name);
      pair.value &&= settled(pair.value);
    }
  }

  function settled(node: ParsedNode): ParsedNode {
    if (isAlias(node)) {
      const [offset] = node.range;
      const anchor = anchors.get(node.source) ?? refuse(offset, `${shown(`*${node.source}`)} has no anchor above it`);
      values += anchor.size ?? refuse(offset, `${shown(`*${node.source}`)} is inside its own anchor`);
      if (values > LIMITS.tokens)
        refuse(offset, `its aliases expand past the limit of ${LIMITS.tokens} YAML tokens`, 'text');
      return anchor.node;
    }
    const anchor: { node: ParsedNode; size?: number } = { node };
    if (node.anchor) anchors.set(node.anchor, anchor);
    const before = values++;
    if (isMap(node)) settlePairs(node.items);
    else if (isSeq(node)) node.items = node.items.map(settled);
    anchor.size = values - before;
    return node;
  }

  if (root) settled(root);
}

/** One YAML or JSON document with no aliases left in it, read in time proportional to its length. */
export function readYaml(written: string, lines: LineCounter, refuse: Refuse): ParsedNode | null {
  // Text copied from a web page is often indented with no-break spaces.
  const text = written.replaceAll('\u00a0', ' ');
  const composer = new Composer({ merge: true, uniqueKeys: false, resolveKnownTags: false, schema: 'core' });
  const fail = ({ pos: [offset], code }: YAMLError): never => {
    for (const [pattern, advice] of STRAY_LINES) if (pattern.test(text)) refuse(text.search(pattern), advice, 'text');
    return refuse(offset, SYNTAX_FAULTS[code] ?? UNREADABLE, 'syntax');
  };
  const [document, another] = composer.compose(syntaxOf(text, lines, refuse), true, text.length);
  if (document.errors.length > 0) fail(document.errors[0]);
  if (another) refuse(another.range[0], 'a file holds one scenario, but "---" starts another', 'text');
  settle(document.contents, refuse);
  return document.contents;
}

/** The library's `toJS` recurses through two functions, which V8 takes seconds to compile for the command line. */
export function plainValue(node: ParsedNode | null, refuse: Refuse): unknown {
  if (isSeq(node)) {
    const items: unknown[] = [];
    for (const item of node.items) items.push(plainValue(item, refuse));
    return items;
  }
  if (!isMap(node)) return isScalar(node) ? node.value : null;
  const entries = new Map<string, unknown>();
  for (const pair of node.items) {
    const key = pair.key as Scalar.Parsed;
    const value = plainValue(pair.value, refuse);
    if (typeof key.value === 'symbol') merge(entries, value, () => refuse(key.range[0], '<< takes only mappings'));
    else entries.set(String(key.value), value);
  }
  return Object.fromEntries(entries);
}

function merge(entries: Map<string, unknown>, sources: unknown, fail: () => never): void {
  for (const source of [sources].flat()) {
    for (const [key, value] of Object.entries(isRecord(source) ? source : fail())) {
      if (!entries.has(key)) entries.set(key, value);
    }
  }
}
