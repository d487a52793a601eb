/** Other text for some lines, by their numbers from 0, and what was wrong with them. */
export interface Repair {
  readonly lines: ReadonlyMap<number, string>;
  readonly cause: string;
  /** What to do, where a change of words would not show it. */
  readonly advice?: string;
  /** What it replaces is hardly ever meant. */
  readonly isSure?: boolean;
}

type Insert = string | ((match: string) => string);

/** A kind of slip. Each match of the pattern is one place to try. */
type Slip = readonly [pattern: RegExp, insert: Insert, cause: string];

const KEY: string = String.raw`(?<=(?:^[\s-]*|[{,]\s*)[a-z][\w.*-]*)`;
const VALUE_END: string = String.raw`(?<=[^\s,:[{])(?=\s*(?:[,\]}]|$))`;
const VALUE_START: string = String.raw`(?<=(?:^|[:,[{]|^\s*-)\s*)(?=[^\s,:])(?!- )`;

/** Made when needed, since a valid scenario has no use for them. */
function slipsByKind(): Readonly<Record<'sure' | 'other' | 'brackets' | 'quotes', readonly Slip[]>> {
  const at = (source: string): RegExp => new RegExp(source, 'gi');
  return {
    sure: [
      [at(`${KEY}:(?=[^\\s:])`), ': ', 'a space is missing after the colon'],
      [at(`${KEY} *(?::?=|;|::|：) *`), ': ', 'a key takes a colon and a space'],
      [/(?<=^\s*)-(?=[a-z{["'])/gi, '- ', 'a space is missing after the dash'],
      [/(?<=^\s*-)(?=\w+:\S)|(?<=^\s*-\w+:)(?=\S)/g, ' ', 'a space is missing after the dash and the colon'],
      [/(?<=^\s*)[*+•–—] +/g, '- ', 'an entry of a list starts with a dash'],
      [/(?<=^\s*)\t/g, '  ', 'a tab cannot indent'],
      [/(?<=\{.*: [^:]*[^\s,;:{[])(?= +[\w.]+: )/g, ',', 'a comma is missing'],
      [/[“”]/g, '"', 'quotes must be straight'],
      [/[‘’]/g, "'", 'quotes must be straight'],
      [/(?<=\S)#/g, ' #', 'a space is missing before the comment'],
      [/(?<=\s)\/\//g, '#', 'a comment starts with #'],
    ],
    other: [
      [/(?<=\S) *[=;] */g, ': ', 'a key takes a colon and a space'],
      [/(?<=^\s*)-(?=\d)/g, '- ', 'a space is missing after the dash'],
      [/(?<=(?:^|[{,])[^:{,]*[\w"'*])(?= |$)/g, ':', 'a colon is missing'],
      [/(?<=\w):(?=\S)/g, ': ', 'a space is missing after the colon'],
      [/(?<=[^\s,;:{[-])(?= +[^\s\]}]|$)/g, ',', 'a comma is missing'],
      [/[;.](?= |$)/g, ',', 'a comma goes between entries'],
      [/(?<=[,[{]\s*),|,$/g, '', 'there is a comma too many'],
      [/[;.]$/g, '', 'a line ends without punctuation'],
      [/(?<=^\s*) {2}(?=[\w{])|(?<=^\s*)(?=[\w{])/g, '- ', 'an entry of a list starts with a dash'],
      [/(?<=^\s*)- /g, '  ', 'only the first line of an entry in a list has a dash'],
      [/(?<=^\s*)- /g, '', 'only an entry of a list has a dash'],
      [/(?<=^[^:{]*: +|^\s*- +)\w+: .*/g, (keys) => `{ ${keys} }`, 'keys on one line need braces'],
      [
        /(?<=: +)[^\s[{][^:]*,[^:}]*$|(?<=: +)\d[\w.%]*(, *\d[\w.%]*)+/g,
        (list) => `[${list}]`,
        'a list needs square brackets',
      ],
      [/[({][^:(){}]*[)}]/g, (list) => `[${list.slice(1, -1)}]`, 'a list needs square brackets'],
      [/(?<=^[\s-]*(?:name|description|tc): +)[^'"]+$/g, (text) => `'${text}'`, 'this text needs quotes'],
      [/(?<=[{,] *(?:tc|filter): +)[^'",}]*[^'",} ]/g, (text) => `'${text}'`, 'this text needs quotes'],
    ],
    brackets: [
      [/[)\]]/g, '}', 'a "{" is closed by "}"'],
      [/[)}]/g, ']', 'a "[" is closed by "]"'],
      [at(VALUE_END), ' }', 'a "}" is missing'],
      [at(VALUE_END), ']', 'a "]" is missing'],
      [/(?<=^\s*)(?=,|$)/g, '}', 'a "}" is missing'],
      [/(?<=^\s*)(?=,|$)/g, ']', 'a "]" is missing'],
      [at(`${VALUE_START}|(?<=:|^)$`), '{ ', 'a "{" is missing'],
      [at(`${VALUE_START}|(?<=:|^)$`), '[', 'a "[" is missing'],
      [/(?<=[\]}]) [\]}]|[[\]{}]/g, '', 'there is a bracket too many'],
    ],
    quotes: ["'", '"'].flatMap((quote): Slip[] => [
      [at(`(?<=[^\\s'"])['"]`), quote, 'the two quotes must be alike'],
      [at(`(?<=${quote}.*[^\\s,:'"])(?=:|\\s*(?:[,\\]}]|$)| +#)`), quote, 'a closing quote is missing'],
      [at(`${VALUE_START}(?=[^'"[{].*${quote})`), quote, 'an opening quote is missing'],
    ]),
  };
}

/** Once these have been tried alone, each is moved together with the lines below it. */
const NEAR_LINES: number = 6;
const LONGEST_LINE: number = 1000;
const QUOTED_OR_COMMENT: RegExp = /(?<![^\s[{,:=-])(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")|(?<!\S)#.*/g;

interface Line {
  readonly number: number;
  readonly text: string;
  /** Without its comment, and with an x for each character in quotes. Empty within a text of several lines. */
  readonly code: string;
  readonly indent: number;
}

function linesOf(texts: readonly string[]): Line[] {
  const hide = (part: string): string => (part[0] === '#' ? '' : part[0] + 'x'.repeat(part.length - 2) + part[0]);
  let textBelow = Infinity;
  return texts.map((text, number) => {
    const indent = text.search(/\S|$/);
    if (indent > textBelow || text.trim() === '' || text.length > LONGEST_LINE)
      return { number, text, indent, code: '' };
    const code = text.replace(QUOTED_OR_COMMENT, hide).trimEnd();
    textBelow = /: +[|>][\d+-]*$/.test(code) ? keyColumn(text) : Infinity;
    return { number, text, indent, code };
  });
}

function keyColumn(text: string): number {
  return text.search(/[^\s-]|$/);
}

/** How many of its brackets have no partner in it. */
function unpaired(code: string): number {
  const count = (sign: string): number => code.split(sign).length;
  return Math.abs(count('{') - count('}')) + Math.abs(count('[') - count(']'));
}

/** Whether it starts elsewhere than most people would start it after the line above. */
function isOutOfStep({ code, indent }: Line, above: Line | undefined): boolean {
  if (code === '' || above === undefined) return code !== '' && indent > 0;
  if (/[:[{]$/.test(above.code)) return indent !== keyColumn(above.text) + 2;
  return indent % 2 === 1 || indent > (code[indent] === '-' ? above.indent : keyColumn(above.text));
}

function hasLoneQuote({ code }: Line): boolean {
  return /['"]/.test(code.replace(/(['"])x*\1/g, ''));
}

function replaced(text: string, matches: readonly RegExpExecArray[], insert: Insert): string {
  return matches.reduceRight((now, { index, 0: { length } }) => {
    const middle = typeof insert === 'string' ? insert : insert(now.slice(index, index + length));
    return now.slice(0, index) + middle + now.slice(index + length);
  }, text);
}

function* atEachMatch({ number, text }: Line, code: string, slips: readonly Slip[]): Generator<Repair> {
  for (const [pattern, insert, cause] of slips) {
    for (const match of code.matchAll(pattern)) {
      yield { lines: new Map([[number, replaced(text, [match], insert)]]), cause };
    }
  }
}

/** Whoever makes such a slip often makes it throughout. */
function* throughout(lines: readonly Line[], slips: readonly Slip[]): Generator<Repair> {
  for (const [pattern, insert, cause] of slips) {
    const changes = lines.flatMap(({ number, text, code }): [number, string][] => {
      const matches = [...code.matchAll(pattern)];
      return matches.length > 0 ? [[number, replaced(text, matches, insert)]] : [];
    });
    if (changes.length > 0) yield { lines: new Map(changes), cause, isSure: true };
  }
}

function spaces(count: number): string {
  return count === 1 ? '1 space' : `${count} spaces`;
}

/** Moves lines that follow each other to where the lines around them suggest. */
function* shifts(block: readonly Line[], all: readonly Line[]): Generator<Repair> {
  const [{ number, text, code, indent }] = block;
  // Any other line would only become more of the text above it.
  if (code === '' ? text.trim() === '' || /^\s*#/.test(text) : !/^\s*(- |[\w"'<].*:( |$))/.test(code)) return;
  const above = all.slice(0, number).filter((line) => line.code !== '');
  const levels = [0, ...above.flatMap((line) => [line.indent, keyColumn(line.text)])];
  levels.push((levels.at(-1) as number) + 2, all[number + block.length]?.indent ?? 0);
  const hasTab = text.slice(0, indent).includes('\t');
  // Of two that are as near, the deeper comes first.
  const distance = (level: number): number => Math.abs(level - indent - 0.1);
  for (const level of [...new Set(levels)].sort((one, other) => distance(one) - distance(other))) {
    const by = level - indent;
    if (by === 0 && !hasTab) continue;
    const moved = (line: Line): string => ' '.repeat(Math.max(0, line.indent + by)) + line.text.slice(line.indent);
    const last = number + block.length;
    yield {
      lines: new Map(block.map((line) => [line.number, moved(line)])),
      cause: hasTab ? 'a tab cannot indent' : `this line has ${spaces(Math.abs(by))} too ${by < 0 ? 'many' : 'few'}`,
      advice:
        `start it with ${level === 0 ? 'no space' : spaces(level)}` +
        (block.length > 1 ? `, and move all down to line ${last} with it` : ''),
    };
  }
}

function* lineBreaks({ number, text, code }: Line): Generator<Repair> {
  for (const { index, 0: gap, 1: key } of code.matchAll(/(?<=^[^{]*: .*[^\s,]),? +(?=(\w+:)( |$))/g)) {
    const broken = `${text.slice(0, index)}\n${' '.repeat(keyColumn(text))}${text.slice(index + gap.length)}`;
    yield { lines: new Map([[number, broken]]), cause: 'a line holds one key', advice: `move "${key}" to a new line` };
  }
}

/** The line with those below it that are indented by at least so much. */
function blockAt(line: Line, least: number, all: readonly Line[]): Line[] {
  const end = all.findIndex(({ number, indent }) => number > line.number && indent < least);
  return all.slice(line.number, end < 0 ? undefined : end);
}

/** Small changes that might mend a text with faults at some lines, the likeliest first. */
export function* repairsOf(texts: readonly string[], faultsAt: readonly number[], isYaml: boolean): Generator<Repair> {
  const slips = slipsByKind();
  const lines = linesOf(texts);
  const written = lines.filter(({ code }) => code !== '');
  const outOfStep = new Set<Line>();
  written.forEach((line, index) => {
    if (!outOfStep.has(written[index - 1]) && isOutOfStep(line, written[index - 1])) outOfStep.add(line);
  });
  // The parser notices a slip at its line or after it.
  const distance = ({ number }: Line): number =>
    Math.min(lines.length, ...faultsAt.map((at) => (number > at ? 3 * (number - at) : at - number)));
  const rank = (line: Line): number => distance(line) - (outOfStep.has(line) ? 5 : 0);
  // What is YAML has its fault at the slip or at the key above it, unless it is a name that is missed elsewhere.
  const isSuspect = (line: Line): boolean =>
    faultsAt.some((at) => line.number >= at && line.number <= at + 2) ||
    (faultsAt.length > 0 && outOfStep.has(line)) ||
    /\[[^:\]]*\w +\w/.test(line.code);
  const nearest = lines.filter((line) => !isYaml || isSuspect(line)).sort((one, other) => rank(one) - rank(other));

  yield* throughout(lines, slips.sure);
  for (const line of nearest.filter(hasLoneQuote)) yield* atEachMatch(line, line.text.trimEnd(), slips.quotes);
  if (unpaired(written.map(({ code }) => code).join()) > 0) {
    // JSON opens a bracket on one line and closes it on another, so there a gap is the better sign.
    const isJson = written.some(({ code }) => /^\s*"x+":.*,$/.test(code));
    const doubt = ({ code }: Line): number => (isJson && /^\s*,?$|:$/.test(code) ? 2 : unpaired(code));
    for (const line of [...nearest].sort((one, other) => doubt(other) - doubt(one))) {
      yield* atEachMatch(line, line.code, slips.brackets);
    }
  }
  for (const [place, line] of nearest.entries()) {
    yield* shifts([line], lines);
    yield* atEachMatch(line, line.code, slips.other);
    yield* lineBreaks(line);
    if (place !== Math.min(NEAR_LINES, nearest.length) - 1) continue;
    for (const first of nearest.slice(0, NEAR_LINES)) {
      for (const least of [first.indent + 1, Math.max(1, first.indent)]) {
        const block = blockAt(first, least, lines);
        if (block.length > 1) yield* shifts(block, lines);
      }
    }
  }
}
