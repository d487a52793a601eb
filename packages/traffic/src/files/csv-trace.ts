import type { ByteReader } from './byte-reader.js';
import type { DscpMap } from './dscp.js';
import { SHARED_FLOW_NAME, sharedFlow } from './flow-limit.js';
import type { Frame, FrameSource } from './frame.js';
import { SORT_ROWS } from './late-stamp.js';
import { MAX_CLASS, MAX_FLOW_NAME_LENGTH, MAX_FLOWS, MAX_TITLE_LINES } from './limits.js';
import { quote } from './messages.js';
import { DELIMITERS } from './text/cells.js';
import {
  findColumns,
  headerCells,
  SIZE_NAMES,
  TIME_NAMES,
  type Column,
  type ColumnNames,
  type Columns,
} from './text/header.js';
import { holdsData, Lines } from './text/lines.js';
import { Table, type Layout } from './text/table.js';

type Key =
  | 'time'
  | 'size'
  | 'flow'
  | 'class'
  | 'precedence'
  | 'importance'
  | 'ecn'
  | 'dscp'
  | 'source'
  | 'destination'
  | 'sourcePort'
  | 'destinationPort';

const NAMES: ColumnNames<Key> = {
  time: TIME_NAMES,
  size: SIZE_NAMES,
  flow: ['flow', 'flowid'],
  class: ['class'],
  precedence: ['precedence'],
  importance: ['importance'],
  ecn: ['ecn', 'ipdsfieldecn'],
  dscp: ['dscp', 'ipdsfielddscp'],
  source: ['source', 'src', 'ipsrc'],
  destination: ['destination', 'dst', 'ipdst'],
  sourcePort: ['sourceport', 'srcport', 'sport', 'tcpsrcport', 'udpsrcport'],
  destinationPort: ['destinationport', 'destport', 'dstport', 'dport', 'tcpdstport', 'udpdstport'],
};

/** A table with a row for each packet. */
export class CsvSource implements FrameSource {
  readonly unit: 'line' | 'frame' = 'line';
  readonly howToSort: string = SORT_ROWS;
  private readonly lines: Lines;
  private readonly columns: Columns<Key>;
  private readonly size: Column;
  private readonly table: Table;
  private readonly flows: Map<string, number> = new Map();
  private readonly names: string[] = [];

  constructor(
    private readonly reader: ByteReader,
    private readonly dscp: DscpMap,
  ) {
    this.lines = new Lines(reader);
    const { columns, layout, size } = readHeader(this.lines, reader);
    this.columns = columns;
    this.size = size;
    this.table = new Table(this.lines, layout);
  }

  read(frame: Frame): boolean {
    const { table, columns, reader } = this;
    if (!table.next()) {
      if (reader.cutShort) {
        reader.messages.warn(`the gzip data is cut short after line ${this.lines.number}, and is used up to there.`);
      }
      return false;
    }
    frame.place = this.lines.number;
    table.readTime(frame);
    frame.size = table.size(this.size, 1);
    frame.flow = this.flowOf(this.nameInRow());
    frame.class = frame.precedence = 0;
    if (columns.dscp) this.dscp.apply(table.integer(columns.dscp, 0, 63), frame);
    frame.class = table.integer(columns.class, 0, MAX_CLASS, frame.class);
    frame.precedence = table.integer(columns.precedence, 0, 7, frame.precedence);
    frame.importance = table.integer(columns.importance, -1, 1) as Frame['importance'];
    frame.ecn = table.integer(columns.ecn, 0, 3) as Frame['ecn'];
    return true;
  }

  flowName(flow: number): string {
    return flow === MAX_FLOWS ? SHARED_FLOW_NAME : this.names[flow];
  }

  private nameInRow(): string {
    const { flow, source, destination, sourcePort, destinationPort } = this.columns;
    if (flow || !source || !destination) return this.table.text(flow);
    return `${this.endpoint(source, sourcePort)} > ${this.endpoint(destination, destinationPort)}`;
  }

  private endpoint(address: Column, port: Column | undefined): string {
    const { table } = this;
    return table.text(port) === '' ? table.text(address) : `${table.text(address)}:${table.text(port)}`;
  }

  private flowOf(name: string): number {
    const known = this.flows.get(name);
    if (known !== undefined) return known;
    if (name.length > MAX_FLOW_NAME_LENGTH) {
      throw this.lines.error(`the flow ${quote(name)} is longer than the limit of ${MAX_FLOW_NAME_LENGTH} characters`);
    }
    if (this.names.length === MAX_FLOWS) return sharedFlow(this.reader.messages);
    // A slice would keep alive the whole piece of the file that it was cut from.
    const copy = [...name].join('');
    this.flows.set(copy, this.names.length);
    return this.names.push(copy) - 1;
  }
}

function readHeader(lines: Lines, { messages }: ByteReader): { columns: Columns<Key>; layout: Layout; size: Column } {
  const top = lines.preview();
  const candidates = top.flatMap((header, index) => {
    if (!/\p{L}/u.test(header)) return [];
    return DELIMITERS.map((delimiter) => {
      const titles = headerCells(header, delimiter);
      return { index, header, delimiter, width: titles.length, columns: findColumns(titles, NAMES) };
    });
  });
  // A title or a comment may well mention "time" and "size", so the header is the one with a row below it.
  const complete = candidates.filter(({ columns }) => columns.time && columns.size);
  const firstRow = top.findIndex((line, index) => index > complete[0]?.index && /^[^\p{L}#]*\d/u.test(line));
  const above = complete.filter(({ index }) => firstRow < 0 || index < firstRow);
  const plain = above.filter(({ header }) => holdsData(header));
  const pool = plain.length > 0 ? plain : above;
  const found = pool.find(({ index }) => index === pool[pool.length - 1].index);
  const { time, size } = found?.columns ?? {};
  if (found && time && size) {
    lines.skip(found.index + 1);
    return { columns: found.columns, layout: { ...found, time, size }, size };
  }

  const partial = candidates.find(({ columns }) => columns.time ?? columns.size);
  const index = partial?.index ?? top.findIndex(holdsData);
  if (index < 0 && top.length <= MAX_TITLE_LINES) throw messages.error('it holds no packets');
  if (partial)
    throw lines.error(
      `the header ${quote(partial.header)} has no "${partial.columns.time ? 'size' : 'time'}" column`,
      index + 1,
    );
  throw messages.error(
    `this is not a pcap or pcapng capture, and no header names the columns "time" and "size" within the limit of ${MAX_TITLE_LINES} lines${index < 0 ? '' : ` (line ${index + 1} is ${quote(top[index])})`}. Add one, such as: time,size`,
  );
}
