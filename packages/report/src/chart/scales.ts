import { format } from 'd3-format';
import { scaleBand, scaleLinear, scaleLog } from 'd3-scale';
import type { PlotFrame } from './frame.js';
import type { Plot, Range, Trace } from './plot.js';
import { hasPoints } from './style.js';

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** Turns the values of an axis into pixels of the plotting area. A category goes to the middle of its band. */
export interface Scale {
  readonly range: Range;
  readonly domain: readonly [number, number];
  readonly ticks: readonly Tick[];
  /** The width of a category, or 0 on an axis of numbers. */
  readonly band: number;
  at(value: number): number;
}

/** Pixels from the left and from the top of the plotting area. */
export type Place = readonly [across: number, down: number];

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
  /** Where a point of the trace goes, whichever way round the chart is drawn. `shift` is in pixels along x. */
  readonly place: (trace: Trace, x: number, y: number, shift?: number) => Place;
}

const INSET: number = 0.04;

/** A log scale's own ticks are too many to label. */
function logTicks([low, high]: readonly [number, number], most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const ticksAt = (digits: readonly number[]): number[] =>
    decades.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`))).filter((v) => v >= low && v <= high);
  const ticks = [[1], [1, 2, 5], [1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9]].map(ticksAt).find(({ length }) => length >= 3);
  return (ticks ?? [low, high]).filter((_, index, all) => index % Math.ceil(all.length / most) === 0);
}

function tickLabel(value: number): string {
  const size = Math.abs(value);
  return format(size >= 1e5 ? '~s' : size > 0 && size < 1e-3 ? '.3~e' : '.6~r')(value);
}

/** Room at the ends keeps marks off the frame, but takes no axis below zero. */
function insetDomain({ scale, domain: [low, high] }: Range): readonly [number, number] {
  if (scale === 'log') return [low * (low / high) ** INSET, high * (high / low) ** INSET];
  return [Math.max(low < 0 ? -Infinity : 0, low - (high - low) * INSET), high + (high - low) * INSET];
}

function numericScale(
  range: Range,
  domain: Range['domain'],
  upright: boolean,
  frame: PlotFrame,
  fewest: number,
): Scale {
  const log = range.scale === 'log';
  const at = (log ? scaleLog : scaleLinear)(domain, upright ? [frame.height, 0] : [0, frame.width]);
  const count = Math.max(fewest, Math.round(upright ? frame.height / 40 : frame.width / 70));
  const [low, high] = domain;
  const values =
    range.ticks ?? (log ? logTicks(domain, count + 2) : at.ticks(range.whole ? Math.min(count, high - low) : count));
  const ticks = values.filter((value) => value >= low && value <= high).toSorted((a, b) => a - b);
  return { range, domain, ticks: ticks.map((value) => ({ value, label: tickLabel(value) })), band: 0, at };
}

function categoryScale(range: Range, labels: readonly string[], length: number): Scale {
  const start = scaleBand(labels.keys(), [0, length]).paddingInner(0.25).paddingOuter(0.15);
  const band = start.bandwidth();
  return {
    range,
    domain: [0, labels.length - 1],
    ticks: labels.map((label, value) => ({ value, label })),
    band,
    at: (index) => (start(index) as number) + band / 2,
  };
}

export function scalesOf(plot: Plot, frame: PlotFrame): Scales {
  const { horizontal, slots, traces, references } = plot;
  // In print, values can be read only off the axes.
  const fewest = plot.column ? 4 : 3;
  const inset = traces.some(({ mark }) => hasPoints(mark)) || references.some(({ x }) => x !== undefined);
  const x = plot.categories
    ? categoryScale(plot.x, frame.labels, horizontal ? frame.height : frame.width)
    : numericScale(plot.x, inset ? insetDomain(plot.x) : plot.x.domain, false, frame, fewest);
  const y = numericScale(plot.y, insetDomain(plot.y), !horizontal, frame, fewest);
  const bars = slots > 1 ? traces.filter(({ mark }) => mark === 'bars') : [];
  const offsets = new Map(bars.map((trace, slot) => [trace, x.band * ((slot + 0.5) / slots - 0.5)]));
  return {
    x,
    y,
    place(trace, xValue, yValue, shift = 0) {
      const along = x.at(xValue) + (offsets.get(trace) ?? 0) + shift;
      return horizontal ? [y.at(yValue), along] : [along, y.at(yValue)];
    },
  };
}
