import { snippetCompletion, type Completion } from '@codemirror/autocomplete';
import { isMap, isScalar, isSeq, parseDocument, type YAMLMap } from 'yaml';
import { MAX_READ_CHARACTERS } from '../source.js';
import { descend, narrowed, type Descent, type EditorSchema, type Forms } from './forms.js';
import { sweepPaths, type Sweepable } from './sweep-paths.js';

interface Range {
  readonly from: number;
  readonly to: number;
}

/** The steps to a value. `within` is the mapping there, if the cursor is where one of its keys goes. */
interface Place {
  readonly path: readonly Descent[];
  readonly within?: YAMLMap;
}

const CURSOR: string = 'aqmcursor';

function hasCursor(node: unknown): boolean {
  return isScalar(node) && String(node.value).includes(CURSOR);
}

function find(node: unknown, path: readonly Descent[]): Place | undefined {
  if (hasCursor(node)) return { path };
  if (isSeq(node)) return node.items.map((item, index) => find(item, [...path, { index }])).find(Boolean);
  if (!isMap(node)) return undefined;
  if (node.items.some(({ key }) => hasCursor(key))) return { path, within: node };
  return node.items.map(({ key, value }) => find(value, [...path, { map: node, key: String(key) }])).find(Boolean);
}

/** Puts a marker in place of the range, and sees where the parser, which forgives unfinished text, finds it. */
export function placeAt(text: string, { from, to }: Range): Place | undefined {
  if (text.length > MAX_READ_CHARACTERS) return undefined;
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const isAlone = /^[ -]*$|^[^:[{]*, *$/.test(before.slice(before.lastIndexOf('\n') + 1)) && /^ *(\n|$)/.test(after);
  return find(parseDocument(before + CURSOR + (isAlone ? ':' : '') + after).contents, []);
}

/** The page has no command to look things up with. */
function forPage(description: string | undefined): string | undefined {
  return description?.replace(/: see aqm [^.]*/, '');
}

function keyCompletions(forms: Forms, map: YAMLMap): Completion[] {
  // The other keys depend on the type, so it is asked for first.
  const needsType = forms.filter(({ properties }) => properties?.type).length > 1;
  return forms
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .filter(([key]) => !map.has(key) && !key.startsWith('$') && (!needsType || ['type', 'tc', 'name'].includes(key)))
    .map(([label, { description }]) => ({ label, info: forPage(description), apply: `${label}: ` }));
}

function valueCompletions(forms: Forms): Completion[] {
  return forms
    .flatMap((form) => form.enum ?? (form.type === 'boolean' ? ['true', 'false'] : []))
    .map((label) => ({ label }));
}

function completionsIn(schema: EditorSchema, outer: Forms, { path, within }: Place): Completion[] {
  const forms = path.reduce((now, step) => descend(schema, now, step), outer);
  // A word that is alone on its line may be a value as well as a key.
  const isMapping = within && forms.some(({ properties }) => properties);
  return isMapping ? keyCompletions(narrowed(forms, within), within) : valueCompletions(forms);
}

function pathCompletion([label, { forms, written }]: [string, Sweepable]): Completion {
  const template = `${label.replace(/[{}]/g, '\\$&')}: [\${}]`;
  return snippetCompletion(template, {
    label,
    detail: written,
    info: forPage(forms[0]?.description),
    boost: written ? 1 : 0,
  });
}

/** `path` starts inside `sweep`. */
function sweepCompletions(schema: EditorSchema, root: YAMLMap, { path, within }: Place): Completion[] {
  const paths = sweepPaths(schema, root);
  const [axis, ...inner] = path;
  if (axis === undefined) return within ? [...paths].filter(([each]) => !within.has(each)).map(pathCompletion) : [];
  // Paths that move together take a list for each step.
  const names = axis.key?.split(/\s*,\s*/) ?? [];
  const step = inner.shift();
  const index = names.length > 1 ? inner.shift()?.index : step && 0;
  const swept = index === undefined ? undefined : paths.get(names[index]);
  if (swept === undefined) return [];
  const usual = swept.forms[0]?.default as string | number | undefined;
  const known = Object.entries(inner.length > 0 ? {} : { 'the default': usual, 'as written': swept.written });
  return [
    ...completionsIn(schema, swept.forms, { path: inner, within }),
    ...known.flatMap(([detail, value]) => (/string|number/.test(typeof value) ? { label: String(value), detail } : [])),
  ];
}

/** The keys or the values that the schema allows in place of the word in this range. */
export function completionsAt(schema: EditorSchema, text: string, range: Range): Completion[] {
  const place = placeAt(text, range);
  if (place === undefined) return [];
  const [first, ...path] = place.path;
  const options =
    first?.map && first.key === 'sweep'
      ? sweepCompletions(schema, first.map, { ...place, path })
      : completionsIn(schema, [schema], place);
  return [...new Map(options.map((option) => [option.label, option])).values()];
}
