import { printable } from '../plain.js';
import { cellText, numericColumns, type Table } from '../table.js';
import { bold, pad, widthOf, wrap } from '../lines.js';

export interface TextOptions {
  /** The terminal's columns. Default 100. */
  readonly width?: number;
  /** Whether to use ANSI styles. Default false. */
  readonly color?: boolean;
}

interface Column {
  readonly name: readonly string[];
  readonly cells: readonly string[];
  readonly numeric: boolean;
  /** Figures are never broken across lines, and text only down to a width that stays readable. */
  readonly leastWidth: number;
  width: number;
}

export const DEFAULT_WIDTH: number = 100;
const GAP: string = '  ';
const LEAST_TEXT_WIDTH: number = 32;
const LEAST_NAME_WIDTH: number = 14;

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

/** Pads what follows each "±", so that the signs and the means line up. */
function alignIntervals(cells: readonly string[]): string[] {
  const parts = cells.map((cell) => cell.split(/(?= ± |\*$)/));
  const width = widest(parts.map((part) => part.slice(1).join('')));
  return parts.map(([mean, ...rest]) => mean + pad(rest.join(''), width, false));
}

function columnsOf(table: Table): Column[] {
  const indent = table.rows.some((row) => typeof row === 'string') ? '  ' : '';
  return numericColumns(table).map((numeric, index) => {
    const name = table.columns[index].split('\n').map(printable);
    const texts = table.rows.map((row) =>
      typeof row === 'string' ? '' : (index === 0 ? indent : '') + printable(cellText(row[index])),
    );
    const cells = numeric ? alignIntervals(texts) : texts;
    const width = widest([...name, ...cells]);
    const leastWidth = Math.min(width, numeric ? Math.max(widest(cells), LEAST_NAME_WIDTH) : LEAST_TEXT_WIDTH);
    return { name, cells, numeric, leastWidth, width };
  });
}

function totalWidth(columns: readonly Column[]): number {
  return columns.reduce((sum, column) => sum + column.width + GAP.length, -GAP.length);
}

function narrow(columns: readonly Column[], width: number): void {
  for (let excess = totalWidth(columns) - width; excess > 0; excess--) {
    const roomiest = columns.reduce((a, b) => (b.width - b.leastWidth > a.width - a.leastWidth ? b : a));
    if (roomiest.width === roomiest.leastWidth) return;
    roomiest.width--;
  }
}

/** Columns that do not fit continue in another block, which repeats the labels. */
function blocksOf(columns: readonly Column[], labelColumns: number, width: number): Column[][] {
  const labels = columns.slice(0, labelColumns);
  const blocks = [[...labels]];
  for (const column of columns.slice(labelColumns)) {
    const block = blocks[blocks.length - 1];
    if (block.length > labels.length && totalWidth([...block, column]) > width) blocks.push([...labels, column]);
    else block.push(column);
  }
  return blocks;
}

function linesOf(block: readonly Column[], cells: readonly (readonly string[])[], from: 'top' | 'bottom'): string[] {
  const wrapped = cells.map((cell, index) => cell.flatMap((text) => wrap(text, block[index].width)));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: height }, (_, line) =>
    block
      .map(({ width, numeric }, index) =>
        pad(wrapped[index].at(from === 'top' ? line : line - height) ?? '', width, numeric),
      )
      .join(GAP)
      .trimEnd(),
  );
}

/** Aligned columns, with no line break at the end. Long text wraps, and columns that still do not fit continue below. */
export function formatTable(table: Table, { width = DEFAULT_WIDTH, color = false }: TextOptions = {}): string {
  const columns = columnsOf(table);
  if (columns.length === 0) return '';
  narrow(columns, width);
  const formatBlock = (block: readonly Column[]): string => {
    const names = block.map((column) => column.name);
    const body = table.rows.flatMap((row, index) => {
      if (typeof row === 'string') return wrap(printable(row), width).map((line) => bold(line, color));
      const cells = block.map((column) => [column.cells[index]]);
      return linesOf(block, cells, 'top');
    });
    const head = linesOf(block, names, 'bottom').map((line) => bold(line, color));
    return [...head, '─'.repeat(totalWidth(block)), ...body].join('\n');
  };
  return blocksOf(columns, table.labelColumns ?? 1, width)
    .map(formatBlock)
    .join('\n\n');
}
