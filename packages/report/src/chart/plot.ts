import type { Axis, Figure, Mark, Panel, Point, Reference } from '../figure.js';
import { distinct, printable } from '../plain.js';
import { inGrey } from './grey.js';
import type { LabelledPoint } from './labels.js';
import { styleOf, type Style } from './style.js';

export interface Range extends Axis {
  readonly domain: readonly [number, number];
  readonly whole: boolean;
}

/** A point as it is drawn: a category is an index, and what the axes cannot show is null. */
export interface Datum {
  readonly x: number;
  readonly y: number | null;
  readonly low: number | null;
  readonly high: number | null;
  readonly source: Point;
}

export interface Trace extends Style {
  readonly name: string;
  readonly data: readonly Datum[];
}

/** A panel with every default and range worked out. */
export interface Plot {
  readonly title: string;
  readonly x: Range;
  readonly y: Range;
  readonly categories: readonly string[] | undefined;
  readonly horizontal: boolean;
  /** Whether it is for a paper's column: low, with no small text, and readable in grey. */
  readonly column: boolean;
  /** How many bars stand side by side in a category. */
  readonly slots: number;
  readonly traces: readonly Trace[];
  readonly references: readonly Reference[];
}

function fits(axis: Axis, value: unknown): value is number {
  return typeof value === 'number' && Number.isFinite(value) && (axis.scale !== 'log' || value > 0);
}

function pointsOf(panels: readonly Panel[]): Point[] {
  return panels.flatMap((panel) => panel.series.flatMap((series) => series.points));
}

function rangeOf(axis: Axis, zero: boolean, points: readonly unknown[], intervalEnds: readonly unknown[]): Range {
  const known = points.filter((value) => fits(axis, value));
  // A symmetric interval around a small loss or wait reaches below zero, where the quantity cannot be.
  const least = axis.min ?? (known.every((value) => value >= 0) ? 0 : -Infinity);
  const most = axis.max ?? axis.ceiling ?? Infinity;
  const ends = intervalEnds.filter((end) => fits(axis, end)).map((end) => Math.min(most, Math.max(least, end)));
  const values = [...known, ...ends, axis.min, axis.max, (axis.zero ?? zero) ? 0 : null].filter((value) =>
    fits(axis, value),
  );
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 1);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  if (high - low <= Math.abs(high) * 1e-9) {
    [low, high] = low === 0 ? [0, 1] : [low - Math.abs(low) / 2, high + Math.abs(high) / 2];
  }
  return { ...axis, domain: [low, high], whole: high - low >= 2 && values.every(Number.isInteger) };
}

function datumOf(source: Point, x: number, y: Range): Datum {
  const cut = (end: number | null | undefined): number | null =>
    typeof end === 'number' && fits(y, source.y) ? Math.min(Math.max(end, y.domain[0]), y.domain[1]) : null;
  return { x, y: fits(y, source.y) ? source.y : null, low: cut(source.low), high: cut(source.high), source };
}

function plotOf(
  figure: Figure,
  panel: Panel,
  panels: readonly Panel[],
  names: readonly string[],
  column: boolean,
): Plot {
  const sharing = (axis: 'x' | 'y'): Panel[] => panels.filter((other) => other[axis] === panel[axis]);
  const referencesOf = (each: Panel): Reference[] => [...(figure.references ?? []), ...(each.references ?? [])];
  const valuesOn = (axis: 'x' | 'y'): unknown[] =>
    [...pointsOf(sharing(axis)), ...sharing(axis).flatMap(referencesOf)].map((point) => point[axis]);

  const xs = pointsOf(sharing('x')).map((point) => point.x);
  const bars = panel.series.filter((series) => (series.mark ?? figure.mark) === 'bars');
  const categorical = bars.length > 0 || xs.some((value) => typeof value === 'string');
  const categories = categorical ? distinct(xs.map(String)) : undefined;
  const barXs = bars.flatMap((series) => series.points.map((point) => point.x));

  const ends = pointsOf(sharing('y')).flatMap((point) => [point.low, point.high]);
  const x = rangeOf(panel.x ?? figure.x, false, valuesOn('x'), []);
  const y = rangeOf(panel.y ?? figure.y, true, valuesOn('y'), ends);
  const hasDashes = panels.some(({ series }) => series.some(({ dashed }) => dashed));
  const style = (mark: Mark, place: number, dashed: boolean): Style => {
    const own = styleOf(mark, place, dashed);
    return column ? { ...inGrey(own, place, hasDashes), plain: names.length === 1 } : own;
  };
  const traces = panel.series.map(({ name, points, mark = figure.mark ?? 'line', color, dashed = false }) => ({
    name: printable(name),
    ...style(mark, color ?? names.indexOf(name), dashed),
    data: points.flatMap((point) => {
      if (categories) return datumOf(point, categories.indexOf(String(point.x)), y);
      return fits(x, point.x) ? datumOf(point, point.x, y) : [];
    }),
  }));
  return {
    title: printable(panel.title ?? ''),
    x,
    y,
    categories: categories?.map(printable),
    horizontal: categorical && figure.horizontal === true,
    column,
    slots: distinct(barXs).length < barXs.length ? bars.length : 1,
    traces,
    references: referencesOf(panel).filter((line) => fits(y, line.y) || (!categorical && fits(x, line.x))),
  };
}

function panelsOf(figure: Figure): readonly Panel[] {
  return 'panels' in figure ? figure.panels : [{ series: figure.series }];
}

export function plotsOf(figure: Figure, column: boolean = false): Plot[] {
  const panels = panelsOf(figure);
  const names = distinct(panels.flatMap((panel) => panel.series.map((series) => series.name)));
  return panels.map((panel) => plotOf(figure, panel, panels, names, column));
}

/** The points that have a label, in the units of the axes. */
export function labelledData({ categories, traces }: Plot): LabelledPoint[] {
  return (categories ? [] : traces).flatMap(({ color, data }) =>
    data.flatMap(({ x, y, source: { label } }) => (y === null || !label ? [] : { x, y, text: label, color })),
  );
}

export function hidesZeros(figure: Figure): boolean {
  const hidden = (axis: Axis, value: unknown): boolean =>
    axis.scale === 'log' && typeof value === 'number' && value <= 0;
  return panelsOf(figure).some((panel) =>
    pointsOf([panel]).some(({ x, y }) => hidden(panel.x ?? figure.x, x) || hidden(panel.y ?? figure.y, y)),
  );
}

/** One trace for each name. */
export function legendOf(figure: Figure, plots: readonly Plot[]): Trace[] {
  const shown = figure.legend ?? plots.some((plot) => distinct(plot.traces.map((trace) => trace.name)).length > 1);
  const traces = shown ? plots.flatMap((plot) => plot.traces) : [];
  return [...new Map(traces.map((trace) => [trace.name, trace])).values()];
}
