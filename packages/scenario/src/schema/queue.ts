import type { DisciplineTable } from '../disciplines/table.js';
import { at, isRecord, type Path } from '../problem.js';
import { parseTc } from '../tc/index.js';
import { custom, editorForm, either, fail, mapping, parse, text, typed, type Schema } from './parts.js';
import { Amount } from './units.js';

/** A queue as its factory takes it: plain numbers, and a `unit` for the limit and thresholds. */
export interface QueueSettings {
  readonly type: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly warnings?: readonly string[];
}

/** Replaces each amount by its number. They must all count the same thing. */
function inOneUnit(given: Record<string, unknown>): Record<string, unknown> {
  let first: { unit: string; path: Path } | undefined;
  const plain = (value: unknown, path: Path): unknown => {
    if (value instanceof Amount) {
      if (value.unit !== undefined && value.unit !== (first ??= { unit: value.unit, path }).unit) {
        fail(`is in ${value.unit}, but ${first.path.join('.')} is in ${first.unit}: give both in one unit`, path);
      }
      return value.value;
    }
    if (Array.isArray(value)) return value.map((item, index) => plain(item, [...path, index]));
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, [...path, key])]));
  };
  const options = plain(given, []) as Record<string, unknown>;
  return { ...options, unit: first?.unit ?? 'packets' };
}

export function queueSchema(table: DisciplineTable): Schema<QueueSettings> {
  const native = typed(Object.fromEntries(Object.entries(table).map(([type, row]) => [type, row.options])));
  const tc = mapping({ tc: text.describe('A tc command, a qdisc with its options, or a line of tc qdisc show.') });
  const written = either((value) => isRecord(value) && 'tc' in value, tc, native);
  return custom(
    (value) => {
      const queue = parse(written, value);
      if (!('type' in queue)) return at(['tc'], () => parseTc(queue.tc));
      const { type, ...options } = queue;
      return { type, options: inOneUnit(options) };
    },
    () => editorForm(written),
  );
}
