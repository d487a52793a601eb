import { widthOf, wrap } from '../lines.js';
import { escape } from '../markup.js';
import { SIGNATURE } from '../own-files.js';
import { printable, shorten } from '../plain.js';
import { textElement, type Drawing } from './draw.js';
import type { Trace } from './plot.js';
import { CHARACTER_WIDTH, FONT_SIZE, swatch } from './style.js';

const MARGIN: number = 12;
const LINE: number = 20;

/** A chart that stands alone: its title, its legend and its panels in rows, on white. */
export function svgFile(title: string, legend: readonly Trace[], panels: readonly Drawing[], columns: number): string {
  const cell = (panels[0]?.width ?? 0) + MARGIN;
  const width = MARGIN + Math.max(300, columns * cell);
  const parts: string[] = [];
  let y = MARGIN;
  for (const line of wrap(printable(title), Math.floor((width - 2 * MARGIN) / 8.5))) {
    parts.push(textElement(line, MARGIN + 4, (y += LINE) - 6, 15, 'bold'));
  }
  let x = width;
  for (const trace of legend) {
    const name = shorten(trace.name, 60);
    const length = Math.ceil(44 + CHARACTER_WIDTH * widthOf(name));
    if (x + length > width) [x, y] = [MARGIN + 4, y + LINE];
    parts.push(`<g transform="translate(${x},${y - 13})">${swatch(trace)}${textElement(name, 29, 10, FONT_SIZE)}</g>`);
    x += length;
  }
  for (let first = 0; first < panels.length; first += columns) {
    const row = panels.slice(first, first + columns);
    parts.push(
      ...row.map(({ body }, index) => `<g transform="translate(${MARGIN + index * cell},${y + 8})">${body}</g>`),
    );
    y += 8 + Math.max(...row.map((panel) => panel.height));
  }
  const size = `width="${width}" height="${y + MARGIN}"`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${y + MARGIN}">${SIGNATURE}` +
    `<title>${escape(title)}</title><rect ${size} fill="white"/>\n${parts.join('\n')}\n</svg>\n`
  );
}
