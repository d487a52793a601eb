import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { Writable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { outbox, SinkClosedError, streamSink, webSocketSink, webStreamSink } from '@aqm/live';
import { listen, until } from './support/servers.js';

function over(sink, options = {}) {
  const errors = [];
  const box = outbox({ sink, limit: 5, onError: (error, unsent) => errors.push([error, unsent]), ...options });
  const push = (count: number) => Array.from({ length: count }, (_, n) => box.push(n));
  return { box, errors, push, ends: (...end) => until(() => expect(errors).toEqual([end])) };
}

const closed = expect.any(SinkClosedError);
const broken = new Error('broken');

describe.each([
  [
    'a Node stream',
    (write) => {
      const stream = new Writable({ write: (chunk, _, done) => void write(String(chunk)).then(() => done(), done) });
      return { sink: streamSink(stream, String), end: () => stream.end(), free: () => !stream.listenerCount('error') };
    },
  ],
  [
    'a web stream',
    (write) => {
      const stream = new WritableStream({ write });
      return { sink: webStreamSink(stream, String), free: () => !stream.locked };
    },
  ],
])('%s', (_, make) => {
  test('paces the outbox, and is let go of when that closes', async () => {
    const written = [];
    const { sink, free } = make(async (chunk) => written.push(chunk));
    const { box, push, errors } = over(sink, { batch: 2 });
    push(9);
    expect([free(), await box.close(), free()]).toEqual([false, [], true]);
    await new Promise(setImmediate);
    expect([written.join(''), errors]).toEqual(['0123456', []]);
  });

  test('that fails within a batch hands back just what it did not write', async () => {
    const { box, push, ends } = over(make(async (chunk) => chunk === '2' && Promise.reject(broken)).sink, { batch: 4 });
    push(6);
    await ends(broken, [2, 3, 4, 5]);
    expect(box.stats).toMatchObject({ sent: 2, dropsByReason: { failed: 4 } });
  });

  test('serves one outbox', () => {
    const { sink } = make(async () => {});
    over(sink);
    expect(() => over(sink)).toThrow('sink must be a new sink that no other outbox uses');
  });
});

test.each([
  ['is destroyed', (stream) => stream.destroy(), closed],
  ['is destroyed with an error', (stream) => stream.destroy(broken), broken],
])('a stuck Node stream that %s is reported', async (_, end, error) => {
  const stream = new Writable({ objectMode: true, write() {} });
  const { push, ends } = over(streamSink(stream));
  push(3);
  end(stream);
  await ends(error, [0, 1, 2]);
});

test('a stream that ends while its outbox is idle, or had ended before, is reported', async () => {
  const stream = new Writable({ write() {} });
  const { ends } = over(streamSink(stream));
  stream.end();
  await ends(closed, []);
  await over(streamSink(stream)).ends(closed, []);
  const { readable, writable } = new TransformStream();
  const web = over(webStreamSink(writable));
  web.push(2);
  await readable.cancel();
  await web.ends(closed, [0, 1]);
});

test('an HTTP client that stops reading and then leaves gets its messages handed back', async () => {
  let sending;
  const chunk = Buffer.alloc(30e6);
  const server = createServer((_, response) => (sending = over(streamSink(response, () => chunk))).push(3));
  const request = get({ host: '127.0.0.1', port: await listen(server) }).on('error', () => {});
  await once(request, 'response');
  request.destroy();
  await sending.ends(closed, [0, 1, 2]);
});

describe("ws's WebSocket", () => {
  async function connect() {
    const server = createServer();
    const accepted = once(new WebSocketServer({ server }), 'connection');
    const client = new WebSocket(`ws://127.0.0.1:${await listen(server)}`);
    onTestFinished(() => client.terminate());
    return { client, accepted: accepted.then(([socket]) => socket) };
  }

  function received(socket) {
    const texts = [];
    socket.on('message', (data) => texts.push(String(data)));
    return (text: string) => until(() => expect(texts.join('')).toBe(text));
  }

  test('may still be connecting', async () => {
    const { client, accepted } = await connect();
    over(webSocketSink(client, String)).push(3);
    await received(await accepted)('012');
  });

  test('opens the window on acknowledgements, and on nothing else', async () => {
    const { client, accepted } = await connect();
    const has = received(client);
    const { box, push, ends } = over(webSocketSink(await accepted, String), { window: 2 });
    push(6);
    await has('01');
    const others = ['hello', '{"ack":"1"}', '{"ack":1,"more":2}', '{"ack":1e0}', Buffer.from('{"ack":1}')];
    for (const data of [...others, '{"ack":3}', '{"ack":0}']) client.send(data);
    await until(() => expect(box.stats.ignoredAcks).toBe(2));
    expect(box.stats.sent).toBe(2);
    client.send('{"ack": 1}');
    await has('012');
    client.close();
    await ends(closed, [3, 4, 5]);
  });

  test('holds the outbox back once its buffers are full', async () => {
    const { client, accepted } = await connect();
    await once(client, 'open');
    client.pause();
    const chunk = Buffer.alloc(30e6);
    const { box, push, ends } = over(webSocketSink(await accepted, () => chunk));
    push(3);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(box.stats).toMatchObject({ sent: 0, waiting: 2 });
    client.terminate();
    await ends(closed, [0, 1, 2]);
  });
});

test.each([streamSink, webStreamSink, webSocketSink])('%o refuses anything else', (adapter) => {
  expect(() => adapter({ write() {}, on() {} } as never)).toThrow(/^(stream|socket) must be a/);
});
