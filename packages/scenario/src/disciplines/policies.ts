import type { DropPolicy } from '@aqm/core';
import { byImportance } from '@aqm/diffred';
import { byPrecedence } from '@aqm/red';
import { bySize } from '@aqm/sdp';
import { optional, word } from '../schema/parts.js';
import { FIFO, LABELS, type DisciplineRow, type Options } from './row.js';

/** Each is named for what it goes by, which for all but `size` is a label. */
const POLICIES: Readonly<Record<string, () => DropPolicy>> = {
  importance: byImportance,
  size: bySize,
  precedence: byPrecedence,
};

const HELP: string =
  "Who takes the drops: a flow's least important packets, large ones, or those of the highest precedence.";

/** Gives the option `policy` to a row whose factory takes a `DropPolicy`. */
export function withPolicy(row: DisciplineRow): DisciplineRow {
  return {
    ...row,
    options: () => ({ ...row.options(), policy: optional(word(Object.keys(POLICIES)), HELP) }),
    create: (options: Options) => row.create({ ...options, policy: POLICIES[options.policy as string]?.() } as never),
    traits: (options) => {
      const own = row.traits?.(options) ?? FIFO;
      const reads = LABELS.filter((label) => label === options.policy || own.reads.includes(label));
      return { ...own, reads, ...(options.policy === 'size' && !own.isolatesFlows && { favoursSmall: true }) };
    },
  };
}
