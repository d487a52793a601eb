import { ByteReader, readWhole } from './byte-reader.js';
import type { Stamp } from './frame.js';
import { reportLateStamp } from './late-stamp.js';
import { MAX_LINK_STAMPS, MAX_LOADED_BYTES, MAX_TITLE_LINES } from './limits.js';
import { grouped, quote, type Messages } from './messages.js';
import { DELIMITERS, filledLength, splitCells } from './text/cells.js';
import { findColumns, headerCells, TIME_NAMES, TIME_UNITS, type Column } from './text/header.js';
import { holdsData, Lines } from './text/lines.js';
import { plainNumber } from './text/numbers.js';
import { Table, type Layout } from './text/table.js';
import type { InputFile, LinkTrace, ReadOptions } from './types.js';

const MILLISECONDS: number = -3;
/** Three years: no trace is this long, and every epoch stamp is later. */
const EPOCH_FROM_SECONDS: number = 1e8;

/** Loads a Mahimahi trace: on each line, the millisecond at which the link can send 1,500 bytes. */
export function readLinkTrace(file: InputFile, options: ReadOptions = {}): LinkTrace {
  const reader = new ByteReader(file, options, MAX_LOADED_BYTES);
  const times = readWhole(reader, () => readTimes(new Lines(reader), reader.messages));
  const period = times[times.length - 1];
  if (period > 0) return { times, period };
  throw reader.messages.error('the trace lasts no time. Its last stamp is its length, and must be above 0.');
}

function readTimes(lines: Lines, messages: Messages): Float64Array {
  const layout = readLayout(lines, messages);
  const table = new Table(lines, layout);
  const stamp: Stamp = { seconds: 0, nanos: 0 };
  let times = new Float64Array(1024);
  let count = 0;
  let originSeconds: number | undefined;
  let latest = -Infinity;
  let inOrder = true;
  let isClockTime = false;
  while (table.next()) {
    table.readTime(stamp, MILLISECONDS);
    if (originSeconds === undefined) {
      isClockTime = stamp.seconds >= EPOCH_FROM_SECONDS || table.text(layout.time).includes(':');
      originSeconds = isClockTime ? stamp.seconds : 0;
    }
    if (!isClockTime && (stamp.seconds < 0 || stamp.nanos < 0)) throw table.error(layout.time, 'must not be negative');
    if (layout.time.unit === '' && stamp.nanos % 1e6 !== 0 && !table.text(layout.time).includes(':')) {
      throw table.error(
        layout.time,
        'is not whole milliseconds. Name the unit on a line above the stamps: time (s) or time (ms).',
      );
    }
    if (count === MAX_LINK_STAMPS)
      throw lines.error(`there are more than the limit of ${grouped(MAX_LINK_STAMPS)} stamps`);
    if (count === times.length) {
      const longer = new Float64Array(Math.min(4 * count, MAX_LINK_STAMPS));
      longer.set(times);
      times = longer;
    }
    const nanos = (stamp.seconds - originSeconds) * 1e9 + stamp.nanos;
    if (nanos < latest) {
      reportLateStamp(messages, (latest - nanos) / 1e9, 'line', lines.number);
      inOrder = false;
    }
    latest = Math.max(latest, nanos);
    times[count++] = nanos;
  }
  times = times.slice(0, count);
  if (!inOrder) times.sort();
  const origin = isClockTime ? times[0] : 0;
  for (let index = 0; index < count; index++) times[index] = (times[index] - origin) / 1e9;
  return times;
}

/** One value a line, perhaps below a title or a header, and perhaps followed by a spreadsheet's empty cells. */
function readLayout(lines: Lines, messages: Messages): Layout {
  const top = lines.preview();
  const first = top.findIndex((line) => holdsData(line) && /^[\s"]*[+-]?[.,]?\d/.test(line) && !/\p{L}{4}/u.test(line));
  if (first < 0) {
    const other = top.findIndex(holdsData);
    if (other < 0 && top.length <= MAX_TITLE_LINES) throw messages.error('it holds no stamps');
    const found = other < 0 ? '' : ` (line ${other + 1} is ${quote(top[other])})`;
    throw messages.error(
      `no stamp comes within the limit of ${MAX_TITLE_LINES} lines${found}. A link trace has a millisecond on each line.`,
    );
  }
  const delimiter = DELIMITERS.find((candidate) => isLoneValue(top[first], candidate)) ?? '\t';
  const cells = splitCells(top[first], delimiter) ?? [];
  if (
    filledLength(cells) > 1 ||
    (/[\s,;|]/.test(cells[0] ?? '') && !cells[0].includes(':') && !plainNumber(cells[0], '.'))
  ) {
    throw lines.error(
      `${quote(top[first])} has several values. A link trace has one on each line, a millisecond.`,
      first + 1,
    );
  }
  const header = top.slice(0, first).findLastIndex((line) => timeColumn(line, delimiter));
  const time = header < 0 ? undefined : timeColumn(top[header], delimiter);
  lines.skip(first);
  return {
    delimiter,
    width: 1,
    header: top[header],
    time: { ...(time ?? { title: 'the stamp', unit: '' }), index: 0 },
  };
}

function isLoneValue(line: string, delimiter: string): boolean {
  return (
    delimiter !== ' ' && line.trimEnd().endsWith(delimiter) && filledLength(splitCells(line, delimiter) ?? []) === 1
  );
}

/** A header may also be the bare unit. */
function timeColumn(line: string, delimiter: string): Column | undefined {
  const [title = ''] = headerCells(line, delimiter);
  const unit = title.toLowerCase();
  return TIME_UNITS.has(unit) ? { index: 0, title, unit } : findColumns([title], { time: TIME_NAMES }).time;
}
