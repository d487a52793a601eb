import { withUnit } from '../numbers.js';
import { printable, shorten } from '../plain.js';
import { labelledData, type Plot, type Range } from './plot.js';
import { CHARACTER_WIDTH } from './style.js';

/** Where the plotting area lies in a chart, in pixels. */
export interface PlotFrame {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
  readonly labels: readonly string[];
  readonly slanted: boolean;
}

const INSET: number = 0.04;
const TICK_LABEL: string =
  "abs(datum.value) >= 1e5 ? format(datum.value, '~s') : " +
  "format(datum.value, datum.value != 0 && abs(datum.value) < 1e-3 ? '.3~e' : '.6~r')";

function pixelsFor(labels: readonly string[]): number {
  return Math.ceil(CHARACTER_WIDTH * labels.reduce((most, label) => Math.max(most, label.length), 0));
}

/** Margins are fixed here and not by Vega, so that the panels of a figure line up. */
export function frameOf(plot: Plot, outerWidth: number): PlotFrame {
  const longest = plot.horizontal ? Math.floor((0.4 * outerWidth) / CHARACTER_WIDTH) : 24;
  const labels = (plot.categories ?? []).map((label) => shorten(label, longest));
  if (plot.horizontal) {
    const [left, right] = [pixelsFor(labels) + 16, 48];
    const height = Math.max(1, labels.length) * (10 + 16 * plot.slots);
    return { left, top: 4, right, bottom: 44, width: outerWidth - left - right, height, labels, slanted: false };
  }
  const [left, right] = [60, 18];
  const width = outerWidth - left - right;
  const slanted = pixelsFor(labels) > 20 && pixelsFor(labels) + 4 > width / labels.length;
  const bottom = 44 + (slanted ? Math.ceil(0.87 * pixelsFor(labels)) : 0);
  const height = Math.round(130 + outerWidth / 6) + Math.min(240, 6 * labelledData(plot).length);
  return { left, top: 12, right, bottom, width, height, labels, slanted };
}

function logTicks([low, high]: readonly [number, number], most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const ticksAt = (digits: readonly number[]): number[] =>
    decades.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`))).filter((v) => v >= low && v <= high);
  const ticks = [[1], [1, 2, 5], [1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9]].map(ticksAt).find(({ length }) => length >= 3);
  return (ticks ?? [low, high]).filter((_, index, all) => index % Math.ceil(all.length / most) === 0);
}

function titleOf(range: Range, side: 'x' | 'y', { width, height, left, bottom }: PlotFrame): object {
  const room = Math.floor((side === 'x' ? width + 60 : height + 30) / CHARACTER_WIDTH) - (range.unit?.length ?? 0);
  const title = printable(withUnit(shorten(range.label, room), range.unit));
  return { title, ...(side === 'x' ? { titleY: bottom - 18 } : { titleX: 14 - left }) };
}

/** Room at the ends keeps marks off the frame, but an axis that starts at zero starts exactly there. */
export function insetDomain({ scale, domain: [low, high] }: Range): readonly [number, number] {
  if (scale === 'log') return [low * (low / high) ** INSET, high * (high / low) ** INSET];
  return [low === 0 ? 0 : low - (high - low) * INSET, high + (high - low) * INSET];
}

/** The Vega-Lite scale and axis of a numeric channel. */
export function numericChannel(range: Range, side: 'x' | 'y', frame: PlotFrame, inset: boolean): object {
  const log = range.scale === 'log';
  const tickCount = Math.max(3, Math.round(side === 'x' ? frame.width / 70 : frame.height / 40));
  const domain = inset ? insetDomain(range) : range.domain;
  return {
    type: 'quantitative',
    scale: { type: log ? 'log' : 'linear', domain, nice: false },
    axis: {
      ...titleOf(range, side, frame),
      labelExpr: TICK_LABEL,
      ...(range.ticks || log ? { values: range.ticks ?? logTicks(domain, tickCount + 2) } : { tickCount }),
      ...(range.whole && !log && { tickMinStep: 1 }),
    },
  };
}

/** Categories go by index, and their labels by the parameter `labels`, so no user's text enters an expression. */
export function categoryChannel(range: Range, side: 'x' | 'y', frame: PlotFrame): object {
  return {
    type: 'ordinal',
    scale: { type: 'band', domain: frame.labels.map((_, index) => index), paddingInner: 0.25, paddingOuter: 0.15 },
    axis: {
      ...(side === 'x' ? titleOf(range, side, frame) : { title: null }),
      labelExpr: 'labels[datum.value]',
      labelAngle: frame.slanted ? -60 : 0,
      labelOverlap: frame.labels.length > frame.width / 14 && side === 'x',
      ticks: false,
      labelPadding: 6,
    },
  };
}
