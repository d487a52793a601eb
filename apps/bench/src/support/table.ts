import type { Table } from '@aqm/report';

/** What this process has printed, in order, for `--json` and `--out`. */
export const printed: (Table | string)[] = [];

/** Prints a Markdown table, ready for the manual. */
export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  printed.push({ columns: header, rows });
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  for (const cells of [header, widths.map((width) => '-'.repeat(width)), ...rows]) {
    process.stdout.write(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`);
  }
}
