import type { View } from 'vega';
import { wrap } from '../lines.js';
import { escape } from '../markup.js';
import { formatNumber } from '../numbers.js';
import { shorten } from '../plain.js';
import { frameOf, type PlotFrame } from './axes.js';
import { labelElements } from './labels.js';
import { labelledData, type Datum, type Plot } from './plot.js';
import { slotOf, specOf } from './spec.js';
import { CHARACTER_WIDTH, FONT, INK } from './style.js';

/** A point's place, in thousandths of the plotting area, and its values as text. */
type Tip = readonly [across: number, down: number, x: string, y: string];

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** SVG elements. */
  readonly body: string;
  /** The plotting area: left, top, width and height. */
  readonly area: readonly number[];
  readonly tips: readonly { readonly name: string; readonly points: readonly Tip[] }[];
}

type Scale = ((value: number) => number) & { bandwidth?: () => number };

const TITLE_LINE: number = 17;

function describeY({ source: { y, low, high } }: Datum): string {
  const spread = typeof low === 'number' && typeof high === 'number';
  return formatNumber(y) + (spread ? ` [${formatNumber(low)}, ${formatNumber(high)}]` : '');
}

function tipsOf(plot: Plot, frame: PlotFrame, view: View): Drawing['tips'] {
  const [x, y] = (plot.horizontal ? ['y', 'x'] : ['x', 'y']).map((name) => view.scale(name) as Scale);
  const band = x.bandwidth?.() ?? 0;
  const traces = plot.traces.filter((trace) => trace.mark !== 'outline');
  return traces.map((trace) => {
    const slot = slotOf(plot, trace);
    const offset = band * (slot < 0 ? 0.5 : (slot + 0.5) / plot.slots);
    const points = trace.data.flatMap((datum): Tip[] => {
      if (datum.y === null) return [];
      const place = [x(datum.x) + offset, y(datum.y)];
      const [across, down] = plot.horizontal ? place.reverse() : place;
      const at = plot.categories?.[datum.x] ?? String(Number(datum.x.toPrecision(5)));
      return [
        [Math.round((1000 * across) / frame.width), Math.round((1000 * down) / frame.height), at, describeY(datum)],
      ];
    });
    return { name: trace.name, points };
  });
}

function labelsOf(plot: Plot, { left, top, width, height }: PlotFrame, view: View): string {
  const [x, y] = ['x', 'y'].map((name) => view.scale(name) as Scale);
  const points = labelledData(plot).map((datum) => ({ ...datum, x: x(datum.x), y: y(datum.y) }));
  return points.length > 0
    ? `<g transform="translate(${left},${top})">${labelElements(points, width, height)}</g>`
    : '';
}

/** Drops the outer element, what only Vega's own event handling needs, and digits finer than a hundredth of a pixel. */
function compact(svg: string): string {
  return svg
    .slice(svg.indexOf('>') + 1, svg.lastIndexOf('</svg>'))
    .replace(/<path class="(?:back|fore)ground"[^>]*\/>/g, '')
    .replace(/<[^>]+>/g, (tag) =>
      tag.replace(/ (?:pointer-events|aria-\w+|role)="[^"]*"/g, '').replace(/(\.\d\d)\d+/g, '$1'),
    );
}

export function textElement(text: string, x: number, y: number, size: number, weight: string = 'normal'): string {
  const font = `font-family="${FONT}" font-size="${size}" font-weight="${weight}" fill="${INK}"`;
  return `<text x="${x}" y="${y}" ${font}>${escape(text)}</text>`;
}

async function draw(plot: Plot, width: number, title: readonly string[], head: number): Promise<Drawing> {
  // Both are ES modules only, and slow to load.
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const frame = frameOf(plot, width);
  const view = new vega.View(vega.parse(compile(specOf(plot, frame)).spec), { renderer: 'none' });
  const chart = compact(await view.toSVG()) + labelsOf(plot, frame, view);
  const tips = tipsOf(plot, frame, view);
  view.finalize();
  const heading = title.map((line, index) => textElement(line, 4, TITLE_LINE * (index + 1) - 3, 13, 'bold')).join('');
  return {
    width,
    height: head + frame.top + frame.height + frame.bottom,
    body: `${heading}<g transform="translate(0,${head})">${chart}</g>`,
    area: [frame.left, head + frame.top, frame.width, frame.height],
    tips,
  };
}

/** Draws each panel at the given width in pixels, under its title. */
export async function drawPanels(plots: readonly Plot[], width: number): Promise<Drawing[]> {
  const room = Math.floor(width / CHARACTER_WIDTH / 1.1);
  const titles = plots.map(({ title }) => (title === '' ? [] : wrap(shorten(title, 2 * room), room)));
  const head = TITLE_LINE * Math.max(0, ...titles.map((lines) => lines.length));
  const drawings: Drawing[] = [];
  for (const [index, plot] of plots.entries()) drawings.push(await draw(plot, width, titles[index], head));
  return drawings;
}
