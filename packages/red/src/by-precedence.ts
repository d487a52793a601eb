// WRED's order of precedence (RFC 2597) apart from RED, as a policy for any controller. It is in none of the papers.
import { checkNumber, levelOf, type DropPolicy, type Packet } from '@aqm/core';

export interface DebtOptions {
  /** The most drops that may be owed for each kind of packet that is spared. A whole number of at least 0. Default 32. */
  readonly maxDebt?: number;
}

export function maxDebtOf(options: DebtOptions): number {
  return checkNumber('maxDebt', options.maxDebt ?? 32, { min: 0, integer: true });
}

const LEVELS: number = 3;

/** Passes drops down three levels, from 0 to the lowest that has come. A level that owes all it may takes its own. */
export class LevelDebts {
  private lowest = 0;
  private readonly owed: number[] = [0, 0];

  constructor(private readonly maxDebt: number) {}

  drops(level: number, due: boolean): boolean {
    const { owed } = this;
    if (level > this.lowest) this.lowest = level;
    if (!due) {
      const debtor = owed[0] > 0 ? 0 : 1;
      if (debtor >= level || owed[debtor] === 0) return false;
      owed[debtor]--;
    }
    if (level === this.lowest || owed[level] === this.maxDebt) return true;
    owed[level]++;
    return false;
  }
}

/** Moves drops to the packets of the highest `precedence`, up to 2, whichever flow they belong to. */
export function byPrecedence(options: DebtOptions = {}): DropPolicy {
  const debts = new LevelDebts(maxDebtOf(options));
  return {
    drops: (packet: Packet, due: boolean): boolean => debts.drops(levelOf(packet.precedence, LEVELS), due),
    forFlow: (): DropPolicy => byPrecedence(options),
  };
}
