import { BaseQueue, Fifo, InputError, PushOutFifo, type Queue } from '@aqm/core';
import { isRecord, shown } from '../problem.js';
import { flag, optional, text, type Schema } from '../schema/parts.js';
import { amount, fraction, number, rate, size, time } from '../schema/units.js';
import { bare, suggest } from '../suggest.js';
import { row, type DisciplineRow, type QueueArguments } from './row.js';
import { DISCIPLINES, type DisciplineTable } from './table.js';

const KINDS = { amount, time, rate, size, fraction, number: number(), boolean: flag, text } satisfies Record<
  string,
  Schema
>;

/** Handed to a plug-in, so that a single file needs nothing installed beside it. */
const TOOLKIT = { BaseQueue, Fifo, PushOutFifo } as const;

const RESERVED: readonly string[] = ['type', 'tc', 'limit', 'unit', 'random', 'onDrop', 'onMark'];

/** A user's own discipline. */
export interface Plugin {
  /** Its `type` in a scenario. */
  readonly type: string;
  readonly summary?: string;
  /** The kind of each option beside `limit`. All are optional. An `amount` is in the unit of the limit. */
  readonly options?: Readonly<Record<string, keyof typeof KINDS>>;
  create(options: QueueArguments, toolkit: typeof TOOLKIT): Queue;
}

function checkPlugin(plugin: unknown, taken: readonly string[]): void {
  if (!isRecord(plugin) || typeof plugin.type !== 'string' || typeof plugin.create !== 'function') {
    throw new InputError(`a plug-in must be an object with a type and a create function, got ${shown(plugin)}`);
  }
  const { type, options = {} } = plugin;
  const refuse = (cause: string): never => {
    throw new InputError(`the plug-in "${type}": ${cause}`);
  };
  if (!/^[a-z][\w-]*$/i.test(type)) refuse('its type must be a word of letters, digits and hyphens');
  if (taken.some((name) => bare(name) === bare(type))) refuse('another discipline has that type already');
  for (const [name, kind] of Object.entries(isRecord(options) ? options : refuse('its options must be an object'))) {
    if (RESERVED.includes(name) || !/^[a-z]\w*$/i.test(name)) refuse(`an option cannot be called "${name}"`);
    if (!Object.hasOwn(KINDS, String(kind)))
      refuse(`${name} is of no known kind. ${suggest(String(kind), Object.keys(KINDS))}`);
  }
}

function pluginRow(plugin: Plugin): DisciplineRow {
  const create = (options: QueueArguments): Queue => {
    const queue = plugin.create(options, TOOLKIT) as Queue | undefined;
    if (typeof queue?.enqueue === 'function' && typeof queue.dequeue === 'function') return queue;
    throw new InputError(`the plug-in "${plugin.type}" must create an object with enqueue and dequeue`);
  };
  return row(plugin.summary ?? 'From a plug-in.', create, () =>
    Object.fromEntries(
      Object.entries(plugin.options ?? {}).map(([name, kind]) => [name, optional<unknown>(KINDS[kind], `(${kind})`)]),
    ),
  );
}

export function disciplineTable(plugins: readonly Plugin[]): DisciplineTable {
  const table = { ...DISCIPLINES };
  for (const plugin of plugins) {
    checkPlugin(plugin, Object.keys(table));
    table[plugin.type] = pluginRow(plugin);
  }
  return table;
}
