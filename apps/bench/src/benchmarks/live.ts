import { fork } from 'node:child_process';
import { once } from 'node:events';
import { disciplines, LOSS_BOUND, type Work } from '../support/live-guards.js';
import { measureCapacity, offerLoad } from '../support/live-load.js';
import { printTable } from '../support/table.js';

async function withServer<T>(guard: string, work: Work, use: (port: number) => Promise<T>): Promise<T> {
  const server = fork(new URL('live-server.js', import.meta.url), [guard, work]);
  const exited = once(server, 'exit');
  try {
    const [port] = (await Promise.race([once(server, 'message'), exited])) as [number];
    if (server.exitCode !== null) throw new Error(`The server with ${guard} did not start`);
    return await use(port);
  } finally {
    server.kill();
    await exited;
  }
}

const MAX_LATENESS: number = 0.1;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export async function compareGuards(work: Work): Promise<void> {
  const capacity = await withServer('p-queue', work, (port) => measureCapacity(port, 3));
  const load = { rate: 2 * capacity, protectedShare: 0.25, warmup: 2, seconds: 5 };
  console.log(
    `Fastify on loopback serves ${capacity.toFixed(0)} requests a second and is offered twice that, a quarter of them in`,
    `class 0, whose bound is ${percent(LOSS_BOUND)}. Clients give up after 1 s. Measured for ${load.seconds} s after ${load.warmup} s.\n`,
  );
  const rows: string[][] = [];
  const disturbed: string[] = [];
  for (const guard of [...Object.keys(disciplines), 'p-queue', 'under-pressure']) {
    const { servedPerSecond, loss, timedOut, waits, lateness } = await withServer(guard, work, (port) =>
      offerLoad(port, load),
    );
    if (lateness > MAX_LATENESS) disturbed.push(guard);
    const milliseconds = [waits.quantile(0.5), waits.quantile(0.99)].map((wait) =>
      wait === null ? '–' : (1000 * wait).toFixed(0),
    );
    rows.push([guard, ...[servedPerSecond / capacity, ...loss, timedOut].map(percent), ...milliseconds]);
  }
  printTable(
    ['Guard', 'Of capacity', 'Class 0 loss', 'Class 1 loss', 'Timed out', 'p50 wait, ms', 'p99 wait, ms'],
    rows,
  );
  if (disturbed.length > 0) {
    console.log(`\nThe machine was too busy to send the load on time. Disregard: ${disturbed.join('; ')}.`);
  }
}

/** Each request holds one of a back end's 8 connections for an exponential time. */
export function run(): Promise<void> {
  return compareGuards('backend');
}
