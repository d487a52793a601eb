import { isMap, isScalar, isSeq, type YAMLMap } from 'yaml';
import { descend, narrowed, type EditorSchema, type Forms } from './forms.js';

/** What a key of `sweep` can reach. */
export interface Sweepable {
  readonly forms: Forms;
  /** Its value in the text, if that is a word or a number. */
  readonly written?: string;
}

type Paths = [path: string, Sweepable][];

/** These choose or label runs. */
const UNSWEPT: RegExp =
  /^(sweep|tune|figure|seeds?|ignoreWarnings|description|version|\$schema)(\.|$)|(^|\.)name$|^(compare|flows|links)$/;

/** What a sweep calls an entry of a list. */
export function entryName(entry: YAMLMap, index: number): string {
  const [name, type, from, to] = ['name', 'type', 'from', 'to'].map((key) => entry.get(key) as string | undefined);
  return String(name ?? type ?? (from === undefined ? index : `${from}-${to}`));
}

function under(prefix: string, paths: Paths): Paths {
  return paths.map(([path, sweepable]) => [`${prefix}.${path}`, sweepable]);
}

/** A star reaches what all the entries have. */
function ofEntries(entries: readonly (readonly [name: string, Paths])[]): Paths {
  const known = entries.map(([, paths]) => new Map(paths));
  const common = [...(known[0] ?? [])].filter(([path]) => known.every((paths) => paths.has(path)));
  return [...entries.flatMap(([name, paths]) => under(name, paths)), ...under('*', common)];
}

/** The keys that a mapping has or could have, and all that is written inside them. */
function pathsIn(schema: EditorSchema, forms: Forms, node: unknown): Paths {
  if (isSeq(node)) {
    const inner = descend(schema, forms, {});
    const entries = node.items.filter((item) => isMap(item));
    return ofEntries(entries.map((entry, index) => [entryName(entry, index), pathsIn(schema, inner, entry)]));
  }
  if (!isMap(node)) return [];
  const at = (key: string): [Forms, unknown] => [descend(schema, forms, { map: node, key }), node.get(key, true)];
  const keys = new Set(narrowed(forms, node).flatMap(({ properties = {} }) => Object.keys(properties)));
  if (keys.size === 0) {
    return ofEntries(node.items.map(({ key }) => [String(key), pathsIn(schema, ...at(String(key)))]));
  }
  return [...keys].flatMap((key): Paths => {
    const [inner, value] = at(key);
    const written = isScalar(value) ? value.source : undefined;
    return [[key, { forms: inner, written }], ...under(key, pathsIn(schema, inner, value))];
  });
}

export function sweepPaths(schema: EditorSchema, root: YAMLMap): Map<string, Sweepable> {
  const paths = pathsIn(schema, [schema], root).filter(([path]) => !UNSWEPT.test(path));
  if (!root.has('compare') || !root.has('bottleneck')) return new Map(paths);
  // The bottleneck's queue then stands for each of the compared ones.
  const others = paths.filter(([path]) => !/^bottleneck\.queue\b/.test(path));
  const compared = paths.flatMap(([path, each]): Paths =>
    path.startsWith('compare.*.') ? [[path.slice(10), each]] : [],
  );
  return new Map([...others, ...under('bottleneck.queue', compared)]);
}
