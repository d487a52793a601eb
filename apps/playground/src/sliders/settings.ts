import { bareName } from '@aqm/core';
import { isAlias, isMap, isScalar, isSeq, parseDocument, type YAMLMap } from 'yaml';
import { entryName } from '../editor/sweep-paths.js';
import { MAX_READ_CHARACTERS } from '../source.js';

interface Movable {
  /** What it means, for someone who has not read the manual. */
  readonly help: string;
  /** It is at most 1, or 100%. */
  readonly isShare?: boolean;
}

type Options = Readonly<Record<string, Movable>>;

/** By type, the options that get sliders. The build takes them from the catalog. */
export type Movables = Readonly<Record<'queues' | 'flows', Readonly<Record<string, Options>>>>;

export interface Place {
  readonly from: number;
  readonly to: number;
}

/** A number in the scenario that a slider can move. */
export interface SliderSetting extends Movable {
  readonly group: 'Link' | 'Traffic' | 'Queues';
  readonly label: string;
  /** Its key, in the scenario or in a tc line. */
  readonly key: string;
  readonly value: number;
  readonly unit: string;
  /** Where its digits stand: in several places if the queues share it. */
  readonly places: readonly Place[];
}

const LINK: Options = {
  rate: { help: 'How fast the link sends. Whatever arrives faster than this has to wait in the queue.' },
  delay: { help: 'How long a packet takes to cross the link, one way, after it has left the queue.' },
  loss: { help: 'The chance that a packet is lost on the wire, however short the queue is.', isShare: true },
};
const MOST_NAMES: number = 3;
const MOST_IN_GROUP: number = 6;

const QUANTITY: RegExp = /^(['"]?)(\d+(?:\.\d+)?) ?([a-zµμ/%]*)\1$/i;
const TC_QUANTITY: RegExp = /\b(limit|target|bandwidth) +(\d+(?:\.\d+)?)([a-z]*)(?![\w.])/gi;

interface Holder {
  readonly map: YAMLMap;
  /** The paths by which a sweep can reach it. */
  readonly paths: readonly string[];
  readonly name: string;
}

function holder(map: unknown, name: string, ...paths: string[]): Holder[] {
  return isMap(map) ? [{ map, name, paths }] : [];
}

function entriesOf(root: YAMLMap, key: string): Holder[] {
  const list = root.get(key);
  const named = (name: string, node: unknown, ...others: string[]): Holder[] =>
    holder(node, name, ...[name, '*', ...others].map((step) => `${key}.${step}`));
  if (isMap(list)) return list.items.flatMap((pair) => named(String(pair.key), pair.value));
  return (isSeq(list) ? list.items : []).flatMap((item, index) =>
    isMap(item) ? named(entryName(item, index), item, String(index)) : [],
  );
}

/** Also looks into a mapping that is merged in where it stands. */
function nodeOf(map: YAMLMap, key: string): unknown {
  const merged = map.get('<<');
  return map.get(key, true) ?? (isMap(merged) ? nodeOf(merged, key) : undefined);
}

/** The options of all the types, each as the first type has it. */
function anyOf(byType: Movables['queues']): Options {
  return Object.values(byType).reduce((all, options) => ({ ...all, ...options, ...all }));
}

/** Undefined if the type is not written there, or is a plug-in's. */
function optionsOf({ map }: Holder, byType: Movables['queues']): Options | undefined {
  const type = bareName(String(nodeOf(map, 'type')));
  return Object.entries(byType).find(([name]) => bareName(name) === type)?.[1];
}

/** Whether the key stands in a mapping with an anchor, from which others take it. */
function isShared(map: YAMLMap, key: string): boolean {
  const merged = map.get('<<');
  return Boolean(map.anchor) || (!map.has(key) && isMap(merged) && isShared(merged, key));
}

/** The key, and those beside it that are aliases of its value. */
function keysWith(map: YAMLMap, key: string): string {
  const anchor = map.get(key, true)?.anchor;
  const aliases = map.items.filter(({ value }) => isAlias(value) && value.source === anchor);
  return [key, ...aliases.map((pair) => String(pair.key))].join(' = ');
}

/** The value of some digits that start at an offset of the text. */
function numberAt(from: number, digits: string): Pick<SliderSetting, 'value' | 'places'> {
  return { value: Number(digits), places: [{ from, to: from + digits.length }] };
}

/** One slider moves a setting that several queues have at the same value. */
function joined(settings: readonly SliderSetting[], queueCount: number): SliderSetting[] {
  const same = (one: SliderSetting, other: SliderSetting): boolean =>
    one.key === other.key && one.value === other.value && one.unit === other.unit;
  return settings.flatMap((setting) => {
    const all = settings.filter((other) => same(setting, other));
    if (all.length === 1) return [setting];
    const names = all.map(({ label }) => label.replace(/ \w+( = \w+)*$/, ''));
    const owners = names.length > MOST_NAMES ? `${names[0]} and others` : names.join(', ');
    const label = all.length === queueCount ? `${setting.key} of each` : `${owners} ${setting.key}`;
    const places = all.flatMap((each) => each.places);
    return all[0] === setting ? [{ ...setting, label, places }] : [];
  });
}

/** The main settings that the text gives, but for those that a sweep replaces. Undefined if its YAML has an error. */
export function settingsOf(text: string, movables: Movables): SliderSetting[] | undefined {
  if (text.length > MAX_READ_CHARACTERS) return [];
  const { contents: root, errors } = parseDocument(text);
  if (errors.length > 0 || !isMap(root)) return undefined;
  const sweep = root.get('sweep') as unknown;
  const swept = (isMap(sweep) ? sweep.items : []).flatMap(({ key }) => String(key).split(/\s*,\s*/));

  const written = ({ map, paths }: Holder, key: string): { source: string; start: number } => {
    const node = nodeOf(map, key);
    const isSwept = swept.some((each) => paths.some((path) => `${path}.${key}.`.startsWith(`${each}.`)));
    const [start, end] = isScalar(node) && node.range && !isSwept ? node.range : [0, 0];
    return { source: text.slice(start, end), start };
  };
  const own = (group: SliderSetting['group'], from: Holder, options: Options): SliderSetting[] =>
    Object.entries(options).flatMap(([key, movable]) => {
      const { source, start } = written(from, key);
      const [, quote, digits, unit] = QUANTITY.exec(source) ?? [];
      const label =
        `${from.name}${isShared(from.map, key) ? ' and others' : ''} ${key === 'count' ? '' : keysWith(from.map, key)}`.trim();
      return digits ? [{ ...movable, group, label, key, unit, ...numberAt(start + quote.length, digits) }] : [];
    });
  const anyQueue = anyOf(movables.queues);
  const inTc = (from: Holder): SliderSetting[] => {
    const { source, start } = written(from, 'tc');
    // Among several qdiscs, a word does not say whose it is.
    return [...(source.trim().includes('\n') ? [] : source.matchAll(TC_QUANTITY))].map((match) => {
      const [all, key, digits, unit] = match;
      const end = start + match.index + all.length - unit.length;
      const label = `${from.name} ${key}`.trim();
      return {
        ...anyQueue[key.toLowerCase()],
        group: 'Queues',
        label,
        key,
        unit,
        ...numberAt(end - digits.length, digits),
      };
    });
  };

  const links = [...holder(root.get('bottleneck'), '', 'bottleneck'), ...entriesOf(root, 'links')];
  const queuePaths = (link: Holder): string[] => link.paths.map((path) => `${path}.queue`);
  const queues = root.has('compare')
    ? entriesOf(root, 'compare').map((each) => ({ ...each, paths: [...each.paths, ...links.flatMap(queuePaths)] }))
    : links.flatMap((link) => holder(link.map.get('queue'), link.name, ...queuePaths(link)));
  const ofQueues = queues.flatMap((queue) => [
    ...own('Queues', queue, optionsOf(queue, movables.queues) ?? anyQueue),
    ...inTc(queue),
  ]);
  return [
    links.flatMap((link) => own('Link', link, LINK)),
    entriesOf(root, 'flows').flatMap((flow) =>
      own('Traffic', flow, optionsOf(flow, movables.flows) ?? anyOf(movables.flows)),
    ),
    joined(ofQueues, queues.length),
  ].flatMap((group) => group.slice(0, MOST_IN_GROUP));
}
