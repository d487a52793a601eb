import { setImmediate as turn } from 'node:timers/promises';
import { seededRandom } from '@aqm/core';
import { outbox } from '@aqm/live';
import { percent } from '../support/live-load.js';
import { printTable } from '../support/table.js';

const LIMIT: number = 1000;
const BATCH: number = 50;
/** The sink takes a batch in this time, so 1,000 lines a second. */
const BATCH_MS: number = 50;
const SECONDS: number = 120;

interface LogLine {
  readonly isError: boolean;
}

type Send = (lines: LogLine[]) => Promise<void>;
type Shipper = (send: Send) => (line: LogLine) => unknown;

/** What projects write for themselves. */
function overArray(admits: (line: LogLine, waiting: number) => boolean): Shipper {
  return (send) => {
    const lines: LogLine[] = [];
    let sending = false;
    return async (line) => {
      if (admits(line, lines.length)) lines.push(line);
      if (sending) return;
      for (sending = true; lines.length > 0;) await send(lines.splice(0, BATCH));
      sending = false;
    };
  };
}

function withWatermark(share: number): Shipper {
  return overArray(({ isError }, waiting) => waiting < (isError ? LIMIT : share * LIMIT));
}

const SHIPPERS: Record<string, Shipper> = {
  outbox(send) {
    const box = outbox({ send, limit: LIMIT, batch: BATCH, classify: ({ isError }) => (isError ? 0 : 1) });
    return (line) => box.push(line);
  },
  'Bounded array': overArray((_, waiting) => waiting < LIMIT),
  'Array, watermark at 80%': withWatermark(0.8),
  'Array, watermark at 50%': withWatermark(0.5),
};

interface LogLoad {
  readonly linesPerMs: (ms: number) => number;
  readonly errorShare: number;
  readonly stalls?: (ms: number) => boolean;
}

const bursts: LogLoad['linesPerMs'] = (ms) => (ms % 2000 < 100 ? 30 : 0.3);

const LOADS: Record<string, LogLoad> = {
  Steady: { linesPerMs: () => 2, errorShare: 0.05 },
  Bursts: { linesPerMs: bursts, errorShare: 0.05 },
  'Bursts, 25% errors': { linesPerMs: bursts, errorShare: 0.25 },
  Stalls: { linesPerMs: () => 0.8, errorShare: 0.05, stalls: (ms) => ms % 10_000 < 3000 },
};

/** In virtual time. Returns the shares of the errors and of the other lines that never reached the sink. */
async function ship(shipper: Shipper, { linesPerMs, errorShare, stalls }: LogLoad): Promise<number[]> {
  const random = seededRandom(1, 'lines');
  const logged = [0, 0];
  const received = [0, 0];
  let finish: (() => void) | undefined;
  const push = shipper((lines) => {
    for (const { isError } of lines) received[isError ? 0 : 1]++;
    return new Promise((resolve) => (finish = resolve));
  });
  for (let ms = 0, due = 0; ms < 1000 * SECONDS || finish; ms++) {
    for (due += ms < 1000 * SECONDS ? linesPerMs(ms) : 0; due >= 1; due--) {
      const isError = random() < errorShare;
      logged[isError ? 0 : 1]++;
      push({ isError });
    }
    if (ms % BATCH_MS > 0 || stalls?.(ms)) continue;
    finish?.();
    finish = undefined;
    await turn();
  }
  return logged.map((count, level) => 1 - received[level] / count);
}

export async function run(): Promise<void> {
  console.log(
    `A sink takes ${BATCH} log lines every ${BATCH_MS} ms, for ${SECONDS} s of virtual time, and ${LIMIT} may wait. 5% are errors. Steady: 2,000`,
    'lines a second. Bursts: 3,000 lines in 100 ms, every 2 s, and 300 a second between. Stalls: 800 a second, and the sink stops',
    'for 3 s in every 10. Above its watermark, an array takes only errors. Each cell has the loss of errors, and of other lines.\n',
  );
  const rows: string[][] = [];
  for (const [name, shipper] of Object.entries(SHIPPERS)) {
    const cells: string[] = [];
    for (const load of Object.values(LOADS)) cells.push((await ship(shipper, load)).map(percent).join(', '));
    rows.push([name, ...cells]);
  }
  printTable(['Queue', ...Object.keys(LOADS)], rows);
}
