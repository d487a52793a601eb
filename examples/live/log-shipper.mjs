// A pino transport that posts lines to a collector, in order. When the collector is too slow, it sheds info and debug
// lines first, then warnings, and errors only if they alone overflow the limit. ship-logs.mjs puts it to work.
//
//   pino(pino.transport({ target: './log-shipper.mjs', options: { url, limit: 1000 } }))
/* global AbortSignal, fetch */
import { setTimeout as sleep } from 'node:timers/promises';
import build from 'pino-abstract-transport';
import { outbox } from '@aqm/live';

const [ERROR, WARN] = [50, 40];

export default function logShipper({ url, limit }) {
  const box = outbox({
    limit,
    batch: 50,
    classify: ({ level }) => (level >= ERROR ? 0 : level >= WARN ? 1 : 2),
    // A `send` that throws ends the outbox. A collector may come back, so this one tries again until it is closed.
    async send(lines) {
      const body = lines.map((line) => `${JSON.stringify(line)}\n`).join('');
      for (;;) {
        try {
          const response = await fetch(url, { method: 'POST', body, signal: AbortSignal.timeout(30_000) });
          await response.arrayBuffer();
          if (response.ok) return;
          throw new Error(`The collector answered ${response.status}`);
        } catch (error) {
          if (box.closed) throw error;
          await sleep(1000);
        }
      }
    },
  });

  return build((source) => source.on('data', (line) => box.push(line)), {
    async close() {
      await box.close({ timeout: 5 });
    },
  });
}
