import { AsyncLocalStorage } from 'node:async_hooks';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import { admission as fetchAdmission } from '@aqm/live/fetch';
import { admission } from '@aqm/live/http';
import { listen, until } from './support/servers.js';

const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const ADDRESS = 'http://localhost/';

test.each([
  ['node:http', admission, (gate, work) => gate.wrap((_, response) => (work(), response.end()))],
  [
    'a fetch handler',
    fetchAdmission,
    (gate, work) =>
      getRequestListener(
        gate.wrap(() => (work(), new Response())),
        { overrideGlobalObjects: false },
      ),
  ],
])('%s takes in a backlog of connections before handlers that compute', async (_, make, listener) => {
  const gate = make({ concurrency: 1, maxWait: 600 });
  const seen = [];
  const port = await listen(createServer(listener(gate, () => (seen.push(gate.stats.submitted), block(6)))));
  for (let n = 0; n < 40; n++) {
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
    onTestFinished(() => void socket.destroy());
  }
  await until(() => expect(seen).toHaveLength(40));
  // At a handler for each turn of the event loop, the gate would have seen only about as many as it had served.
  expect(seen[3]).toBe(40);
});

test('handlers that compute, even after an await, start in turns of their own and in their own context', async () => {
  const storage = new AsyncLocalStorage();
  const log = [];
  const handler = fetchAdmission({ concurrency: 9, maxWait: 600 }).wrap(async () => {
    await undefined;
    log.push(storage.getStore());
    setImmediate(() => log.push('turn'));
    block(6);
  });
  await Promise.all([1, 2, 3].map((n) => storage.run(n, () => handler(new Request(ADDRESS)))));
  expect(log.join(' ')).toBe('1 turn 2 turn 3');
});

test('arrivals that never pause do not keep a handler from starting', async () => {
  const gate = fetchAdmission({ concurrency: 1, maxWait: 0 });
  let started = false;
  const handler = gate.wrap(() => (started = true));
  for (let n = 0; n < 200 && !started; n++) await (void handler(new Request(ADDRESS)), turn());
  expect(started).toBe(true);
});
