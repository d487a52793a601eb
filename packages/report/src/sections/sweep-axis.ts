import type { SummaryRow } from '@aqm/scenario';
import type { Axis } from '../figure.js';
import { distinct, groupBy, listed, shorten } from '../plain.js';
import { describePoint, paramText } from '../results/study.js';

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

type Row = Pick<SummaryRow, 'params'>;

/** One axis for paths that are swept together. `note` says what its label leaves out. */
export function jointAxis(
  paths: readonly string[],
  rows: readonly Row[],
): { axis: Axis; place: (row: Row) => number | string; note?: string } {
  const steps = [...groupBy(rows, ({ params }) => describePoint(params, paths)).values()].map(([first]) => first);
  const along = (label: string, read: (row: Row) => string): ReturnType<typeof jointAxis> & { tells: boolean } => {
    const { axis, place } = sweepAxis(label, distinct(steps.map(read)));
    const tells = distinct(steps.map((row) => place(read(row)))).length === steps.length;
    return { axis, place: (row) => place(read(row)), tells };
  };
  const own = paths.map((path) => along(path, ({ params }) => paramText(params[path])));
  if (paths.length === 1) return own[0];

  const rises = ({ place }: (typeof own)[number]): boolean =>
    steps.map(place).every((at, step, all) => typeof at === 'number' && (step === 0 || at > (all[step - 1] as number)));
  if (paths.every((path) => /^flows\.[^*]*\.count$/.test(path)) && own.every(rises)) {
    const total = along('flows', ({ params }) => String(paths.reduce((sum, path) => sum + Number(params[path]), 0)));
    return { ...total, note: `The flows are the sum of ${listed(paths)}, which move together.` };
  }
  const telling = own.filter(({ tells }) => tells);
  const lead = telling.find(rises) ?? telling.find(({ axis }) => axis.scale !== undefined) ?? telling.at(0);
  if (lead === undefined) {
    const label = paths.join(', ');
    return { axis: { label }, place: ({ params }) => paths.map((path) => paramText(params[path])).join(', ') };
  }
  const ends = (path: string): string =>
    [steps[0], steps[steps.length - 1]].map(({ params }) => shorten(paramText(params[path]), 24)).join(' to ');
  const rest = paths.filter((path) => path !== lead.axis.label).map((path) => `${path} (${ends(path)})`);
  return { ...lead, note: `Swept together with ${lead.axis.label}: ${listed(rest)}.` };
}
