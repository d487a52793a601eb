// Logs with pino through log-shipper.mjs, to a collector on loopback that takes at most 1,000 lines a second.
// One line in twenty is an error. None of them is lost in steady overload, in bursts, or while the collector stalls.
//
//   node examples/live/ship-logs.mjs
import { once } from 'node:events';
import { createServer } from 'node:http';
import { performance } from 'node:perf_hooks';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pino from 'pino';

const TICKS = 400; // of 10 ms
const LOADS = {
  'steady overload': { linesAt: () => 20 },
  bursts: { linesAt: (tick) => (tick % 200 < 10 ? 300 : 3) },
  'a 3 s stall': { linesAt: () => 8, stall: [50, 350] },
};

async function trial({ linesAt, stall = [] }) {
  const [logged, received] = [
    { errors: 0, others: 0 },
    { errors: 0, others: 0 },
  ];
  let stalled;
  const collector = createServer(async (request, response) => {
    const lines = (await text(request))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    await Promise.all([stalled, sleep(lines.length)]);
    response.end();
    for (const { level, msg } of lines) {
      if (msg === 'the end') collector.emit('complete');
      else received[level >= 50 ? 'errors' : 'others']++;
    }
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${collector.address().port}/`;
  const transport = pino.transport({ target: './log-shipper.mjs', options: { url, limit: 1000 } });
  const log = pino(transport);
  await once(transport, 'ready');

  const start = performance.now();
  for (let tick = 0, n = 0; tick < TICKS; tick++) {
    await sleep(Math.max(0, start + 10 * tick - performance.now()));
    if (tick === stall[0]) stalled = sleep(10 * (stall[1] - stall[0]));
    for (let left = linesAt(tick); left > 0; left--, n++) {
      logged[n % 20 ? 'others' : 'errors']++;
      log[n % 20 ? 'info' : 'error']({ n }, 'a line');
    }
  }
  log.fatal('the end');
  await once(collector, 'complete');
  collector.close();
  return ['errors', 'others'].map((kind) => `${received[kind]} of ${logged[kind]} ${kind}`).join(', ');
}

const results = await Promise.all(Object.values(LOADS).map(trial));
Object.keys(LOADS).forEach((name, index) => console.log(`${name}: ${results[index]}`));
