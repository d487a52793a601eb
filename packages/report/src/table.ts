import { formatNumber, MISSING } from './numbers.js';

/** A number is shown to three significant digits and null as a dash. */
export type Cell = string | number | null;

export interface Table {
  /** A line break in a column's name is kept. */
  readonly columns: readonly string[];
  /** A row that is one string heads the rows below it. */
  readonly rows: readonly (readonly Cell[] | string)[];
  /** How many leading columns say what a row is about. Default 1. */
  readonly labelColumns?: number;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : formatNumber(cell ?? null);
}

/** For each column, whether it holds figures and so is set flush right. */
export function numericColumns({ columns, rows, labelColumns = 1 }: Table): boolean[] {
  const isFigure = (text: string): boolean => text === MISSING || /^([-+−<>]?\d.{0,30})?$/.test(text);
  return columns.map(
    (_, column) =>
      column >= labelColumns && rows.every((row) => typeof row === 'string' || isFigure(cellText(row[column]))),
  );
}
