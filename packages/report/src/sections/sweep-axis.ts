import type { Axis } from '../figure.js';
import { distinct } from '../plain.js';

const AMOUNT: RegExp = /^(-?\d*\.?\d+(?:e[-+]?\d+)?) ?(?:([uµmkMG]?)(bps|bit\/s|B|s|p|%))?$/;
const PREFIXES: Readonly<Record<string, number>> = { u: 1e-6, µ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9 };
const UNIT_NAMES: Readonly<Record<string, string>> = { bps: 'bit/s', p: 'packets' };
const MOST_TICKS: number = 7;

/** Values that crowd at the low end of a wide range were chosen as multiples of each other. */
function looksGeometric(sorted: readonly number[]): boolean {
  const [least, middle, most] = [sorted[0], sorted[Math.floor((sorted.length - 1) / 2)], sorted[sorted.length - 1]];
  return sorted.length > 2 && least > 0 && most >= 16 * least && middle < most / 3;
}

/** Places values such as "500kbps" and "2Mbps" on one numeric axis. Values that are not amounts become categories. */
export function sweepAxis(
  path: string,
  values: readonly string[],
): { axis: Axis; place: (value: string) => number | string } {
  const amounts = values.map((value) => AMOUNT.exec(value)).filter((match) => match !== null);
  if (amounts.length < values.length || distinct(amounts.map((match) => match[3])).length > 1) {
    return { axis: { label: path }, place: (value) => value };
  }
  const [, , prefix = '', base] = amounts[Math.floor(amounts.length / 2)] as (string | undefined)[];
  const places = new Map(
    amounts.map(([text, digits, own = '']) => [text, +digits * (PREFIXES[own] / PREFIXES[prefix])]),
  );
  const unit = base ? prefix.replace('u', 'µ') + (UNIT_NAMES[base] ?? base) : path.endsWith('.count') ? 'flows' : '';
  const sorted = [...places.values()].sort((a, b) => a - b);
  const log = looksGeometric(sorted);
  const ticks = log && sorted.length <= MOST_TICKS ? sorted : undefined;
  return {
    axis: { label: path, unit, scale: log ? 'log' : 'linear', ticks },
    place: (value) => places.get(value) ?? value,
  };
}
