import { readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { seededRandom } from '@aqm/core';
import { loadScenario } from '@aqm/scenario';
import { CST, Lexer, parse, stringify } from 'yaml';
import { picker } from '../../../test/support/fuzz.js';

const EXAMPLES = new URL('../../../examples/', import.meta.url);

/** Each example that needs no plug-in: as it is written, in block style, and as JSON. */
export const texts = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => readFileSync(new URL(name, EXAMPLES), 'utf8'))
  .filter((text) => !text.includes('--plugin'))
  .flatMap((text) => [text, text, stringify(parse(text)), JSON.stringify(parse(text), null, 2)]);

function tokensOf(text: string) {
  let offset = 0;
  return [...new Lexer().lex(text)].flatMap((source) => {
    const type = CST.tokenType(source);
    if (['doc-mode', 'scalar', 'flow-error-end'].includes(type)) return [];
    offset += source.length;
    return { type: type ?? 'plain', source, from: offset - source.length, to: offset };
  });
}

const startsLine = (text: string, { from, type }) =>
  !['space', 'newline', 'comment'].includes(type) && /(^|\n) *$/.test(text.slice(0, from));
const put = (insert: string) => (before: string, _: string, after: string) => before + insert + after;
const glued = (before: string, token: string, after: string) => before + token + after.replace(/^ /, '');
const indented = (change: (spaces: string) => string) => (before: string, token: string, after: string) =>
  before.replace(/ *$/, change) + token + after;

/** The tokens that each slip can happen to, and what it makes of the text. */
const SLIPS = {
  'key:value': [/map-value/, glued],
  'key = value': [/map-value/, put(' =')],
  'key=value': [/map-value/, (before, _, after) => glued(before, '=', after)],
  'key; value': [/map-value/, put(';')],
  'no colon': [/map-value/, put('')],
  '-entry': [/seq-item/, glued],
  'no dash': [/seq-item/, put(' ')],
  'no comma': [/comma/, put('')],
  'two commas': [/comma/, put(',,')],
  'semicolon for comma': [/comma/, put(';')],
  'no closing bracket': [/flow-.*-end/, put('')],
  'no opening bracket': [/flow-.*-start/, put('')],
  'wrong bracket': [/flow-.*-end/, (before, token, after) => before + (token === '}' ? ']' : '}') + after],
  'two brackets': [/flow-.*-end/, (before, token, after) => before + token + token + after],
  'no closing quote': [/quoted/, (before, token, after) => before + token.slice(0, -1) + after],
  'no opening quote': [/quoted/, (before, token, after) => before + token.slice(1) + after],
  'a space more': [startsLine, indented((spaces) => `${spaces} `)],
  'two spaces more': [startsLine, indented((spaces) => `${spaces}  `)],
  'a space less': [startsLine, indented((spaces) => spaces.slice(1))],
  'two spaces less': [startsLine, indented((spaces) => spaces.slice(2))],
  'a tab': [startsLine, indented(() => '\t')],
} as const;

export function errorOf(text: string): string | undefined {
  try {
    loadScenario(text, { file: 's' });
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return error.message;
  }
}

/** Does what the first line of an error says, and no more. */
export function follow(text: string, error: string): string {
  const [, line, column, advice] = /^s:(\d+):(\d+): (.*)/.exec(error);
  const lines = text.split('\n');
  const now = lines[+line - 1];
  const indent = /start it with (\d+|no) space/.exec(advice);
  const [, , wrong, right] = /: change (["`])(.*)\1 to \1(.*)\1$/.exec(advice) ?? [];
  const typed = /: type "(.*)"$/.exec(advice)?.[1];
  if (indent) lines[+line - 1] = ' '.repeat(Number(indent[1]) || 0) + now.trimStart();
  else if (typed || advice.endsWith('remove it')) lines[+line - 1] = typed ?? '';
  else if (wrong) {
    const at = now.indexOf(wrong, +column - 1 - wrong.length);
    lines[+line - 1] = now.slice(0, at) + right + now.slice(at + wrong.length);
  }
  return lines.join('\n');
}

const JARGON =
  /implicit|flow (map|seq|coll)|block (map|seq|coll|scalar)|scalar|token|compact|indicator|nested|node end/i;

/**
 * Damages examples with one slip each, of every kind in turn. A slip that leaves a valid scenario is drawn again.
 * The line is right if it is the slip's, or the line above a closing bracket that stood alone. The advice is right if
 * following it gives the example's own values.
 */
export function damaged(count: number, seed: number) {
  const pick = picker(seededRandom(seed));
  const kinds = Object.entries(SLIPS);
  return Array.from({ length: count }, (_, index) => {
    const [kind, [where, damage]] = kinds[index % kinds.length];
    for (;;) {
      const whole = pick(texts);
      const token = pick(
        tokensOf(whole).filter((each) => (where instanceof RegExp ? where.test(each.type) : where(whole, each))),
      );
      const text = token && damage(whole.slice(0, token.from), token.source, whole.slice(token.to));
      const error = text && errorOf(text);
      if (!error) continue;
      const line = whole.slice(0, token.from).split('\n').length;
      const lines = /-end/.test(token.type) && startsLine(whole, token) ? [line, line - 1] : [line];
      const mended = follow(text, error);
      return {
        kind,
        line: `${line}: ${text.split('\n')[line - 1]}`,
        error,
        hasRightLine: lines.includes(Number(error.split(':')[1])) && !error.includes('\n'),
        hasRightAdvice: !errorOf(mended) && isDeepStrictEqual(parse(mended), parse(whole)),
        hasJargon: JARGON.test(error),
      };
    }
  });
}
