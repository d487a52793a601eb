import { escape } from '../markup.js';
import { cellText, numericColumns, type Table } from '../table.js';

/** Longer text gets a column wide enough to read, and may break anywhere. */
const PROSE_LENGTH: number = 32;
/** A longer table scrolls under its column names, and does not push the charts away. */
const TALL_ROWS: number = 60;

/** Only the first column stays in view on a phone, so those before the queue's name become headings. */
function withQueueFirst(table: Table): Table {
  const { columns, rows, labelColumns = 1 } = table;
  const place = columns.slice(0, labelColumns).lastIndexOf('queue');
  if (place < 1) return table;
  const headingOf = (row: Table['rows'][number] | undefined): string | undefined =>
    typeof row === 'object'
      ? columns
          .slice(0, place)
          .map((name, column) => `${name.replace('\n', '')} = ${cellText(row[column])}`)
          .join(', ')
      : undefined;
  return {
    columns: columns.slice(place),
    labelColumns: labelColumns - place,
    rows: rows.flatMap((row, index) => {
      const heading = headingOf(row);
      if (heading === undefined) return [row];
      return heading === headingOf(rows[index - 1]) ? [row.slice(place)] : [heading, row.slice(place)];
    }),
  };
}

export function htmlTable(given: Table): string {
  const table = withQueueFirst(given);
  const { columns, rows, labelColumns = 1 } = table;
  const numeric = numericColumns(table);
  const spread = numeric.map(
    (isNumeric, column) => isNumeric && rows.some((row) => cellText(row[column]).includes('± ')),
  );
  const cell = (tag: string, text: string, column: number): string => {
    const number = spread[column] ? ' class="number spread"' : ' class="number"';
    const kind = numeric[column] ? number : text.length > PROSE_LENGTH ? ' class="prose"' : '';
    const [mean, interval = ''] = text.split(/(?=± [^±]*$)/);
    const content =
      tag === 'td' && spread[column] ? `${escape(mean.trimEnd())}<small>${escape(interval)}</small>` : escape(text);
    return `<${tag}${kind}>${content}</${tag}>`;
  };
  const head = columns.map((name, column) => cell('th', name, column)).join('');
  const body = rows.map((row) => {
    if (typeof row === 'string') {
      return `<tr class="heading"><th colspan="${columns.length}"><span>${escape(row)}</span></th></tr>`;
    }
    const cells = columns.map((_, column) => cell(column < labelColumns ? 'th' : 'td', cellText(row[column]), column));
    return `<tr>${cells.join('')}</tr>`;
  });
  // Labels stay in view while a wide table scrolls, unless they would cover a phone's screen and the rest is prose too.
  const pinned =
    numeric.includes(true) || rows.every((row) => typeof row === 'string' || cellText(row[0]).length <= PROSE_LENGTH);
  return (
    `<div class="scroll${rows.length > TALL_ROWS ? ' tall' : ''}" tabindex="0"><table${pinned ? ' class="pinned"' : ''}>` +
    `<thead><tr>${head}</tr></thead><tbody>\n${body.join('\n')}\n</tbody></table></div>`
  );
}
