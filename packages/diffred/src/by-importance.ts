// DiffRED's marks apart from RED, as a policy for any controller. It is not in the paper.
import type { DropPolicy, Packet } from '@aqm/core';
import { LevelDebts, maxDebtOf, type DebtOptions } from '@aqm/red';

/** A flow that is missing from a whole generation of this many packets is forgotten, which bounds the table. */
const GENERATION: number = 16_384;

class ByImportance implements DropPolicy {
  private recent = new Map<number, LevelDebts>();
  private earlier = new Map<number, LevelDebts>();
  private packets = 0;

  constructor(private readonly maxDebt: number) {}

  drops({ flow = 0, importance }: Packet, due: boolean): boolean {
    if (++this.packets === GENERATION) {
      this.earlier = this.recent;
      this.recent = new Map();
      this.packets = 0;
    }
    const level = importance === 1 ? 0 : importance === -1 ? 2 : 1;
    let debts = this.recent.get(flow);
    if (debts === undefined) {
      debts = this.earlier.get(flow);
      // A flow that marks nothing has nothing to move.
      if (debts === undefined && level === 1) return due;
      this.recent.set(flow, (debts ??= new LevelDebts(this.maxDebt)));
    }
    return debts.drops(level, due);
  }
}

/** Moves each flow's drops to the packets of its own that have the least `importance`. No flow's loss changes. */
export function byImportance(options: DebtOptions = {}): DropPolicy {
  return new ByImportance(maxDebtOf(options));
}
