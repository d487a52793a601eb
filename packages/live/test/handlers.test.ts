import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough } from 'node:stream';
import websocket from '@fastify/websocket';
import expressWs from 'express-ws';
import express5 from 'express';
import express from 'express4';
import Fastify from 'fastify';
import Koa from 'koa2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { admission } from '@aqm/live/http';
import { listen, serve, until } from './support/servers.js';
import { virtualClock } from './support/virtual.js';

describe('when its client leaves', () => {
  const never = () => new Promise(() => {});
  const closed = (response) => once(response, 'close');

  /** The seconds for which the handler then keeps its slot. */
  async function heldFor(handler, http2 = false, method = 'GET') {
    const clock = virtualClock();
    let gone;
    const listener = (gate) =>
      gate.wrap((_, response) => ((gone = closed(response.stream ?? response)), handler(response)));
    const { gate, open } = await serve({ listener, http2 }, { clock });
    const call = open('/', method);
    await until(() => expect(gone).toBeDefined());
    call.leave();
    await gone;
    await new Promise(setImmediate);
    for (await clock.advance(0); gate.stats.running > 0 && clock.now() < 100;) await clock.advance(1);
    expect(gate.stats).toMatchObject({ abandoned: 1, completed: 0, paused: 0 });
    return clock.now();
  }

  test.each<[string, number, (response) => unknown]>([
    ['returns without an answer', 0, (response) => closed(response)],
    ['ends the response', 0, (response) => void closed(response).then(() => response.end())],
    ['destroys the response', 0, (response) => void closed(response).then(() => response.destroy())],
    ['pipes a stream', 0, (response) => void new PassThrough().pipe(response)],
    ['sends events', 0, (response) => void response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(':')],
    [
      'ends it through middleware that keeps the call',
      0,
      (response) => {
        response.end = () => {};
        void closed(response).then(() => response.end());
      },
    ],
    ['waits for a drain', 1, (response) => closed(response).then(() => response.write('a') || once(response, 'drain'))],
    ['shows nothing', 10, () => {}],
    ['has left the work to a callback', 10, async () => {}],
    ['has a pending promise', 60, never],
  ])('a handler that %s keeps its slot for %i s', async (_, seconds, handler) => {
    expect(await heldFor(handler)).toBe(seconds);
  });

  test('a closed HTTP/2 stream frees the slot of a HEAD that is never answered', async () => {
    expect(await heldFor((response) => closed(response.stream), true, 'HEAD')).toBe(0);
  });
});

describe('under a framework', () => {
  const onExpress = (handler) => (gate, step) =>
    express5()
      .set('env', 'test')
      .use(gate.express, (_, response) => handler(response, step));
  const onKoa =
    (handler, before = (_, next) => next()) =>
    (gate, step) =>
      Object.assign(new Koa(), { silent: true })
        .use((context, next) => before(step, next))
        .use(gate.koa)
        .use((context) => handler(context, step))
        .callback();
  const onFastify = (handler) => async (gate, step) => {
    const app = Fastify().addHook('onRequest', gate.fastify);
    await app.get('/', (_, reply) => handler(reply, step)).ready();
    return app.routing;
  };
  const failsLate = async (response, step) => {
    response.write('id,name\n');
    await step();
    throw new Error('The query failed');
  };
  const linger = (step, next) => next().finally(step);

  // The last columns have the slots in use before and after `step` resolves.
  test.each([
    ['Express: an error after a write', 'stays', onExpress(failsLate), 1, 0],
    ['Express: an error after a write', 'leaves', onExpress(failsLate), 1, 0],
    ['Express: work after a write', 'leaves', onExpress((response, step) => (response.write('a'), step())), 1, 1],
    ['Koa: an error after a write', 'stays', onKoa(({ res }, step) => failsLate(res, step)), 1, 0],
    ['Koa: slow middleware before the gate', 'leaves', onKoa((context) => (context.body = 'ok'), linger), 0, 0],
    ['Koa: an error, and slow middleware', 'leaves', onKoa((context) => context.throw(400), linger), 0, 0],
    ['Koa: work left to a callback', 'leaves', onKoa((context) => (context.respond = false), linger), 1, 1],
    ['Fastify: no body', 'leaves', onFastify(async (reply, step) => void (await step(), reply.code(204))), 1, 0],
    ['Fastify: work left to a callback', 'leaves', onFastify(async (reply, step) => (step(), reply)), 1, 1],
  ])('%s, when the client %s', async (_, client, make, before, after) => {
    let resume;
    const step = () => new Promise((resolve) => (resume = resolve));
    const { gate, open, server, reaches } = await serve(
      { listener: (gate) => make(gate, step) },
      { clock: virtualClock() },
    );
    const gone = once(server, 'request').then(([, response]) => once(response, 'close'));
    const call = open('/');
    await until(() => expect(resume).toBeDefined());
    if (client === 'leaves') await (call.leave(), gone);
    await new Promise(setImmediate);
    expect(gate.stats.running).toBe(before);
    resume();
    await new Promise(setImmediate);
    await reaches({ running: after });
  });
});

test('work that follows the answer keeps the slot', async () => {
  let finish;
  const listener = (gate) => gate.wrap((_, response) => (response.end('ok'), new Promise((done) => (finish = done))));
  const { gate, open, reaches } = await serve({ listener });
  expect(await open('/').read()).toBe('200 ok');
  expect(gate.stats.running).toBe(1);
  finish();
  await reaches({ running: 0, completed: 1 });
});

test('a handler that works before it reads a slow upload keeps the slot', async () => {
  const clock = virtualClock();
  const { gate, open } = await serve({ listener: (gate) => gate.wrap(() => {}) }, { clock });
  open('/', 'POST').request.write('slow');
  await until(() => expect(clock.timers).toBe(1));
  await clock.advance(1);
  expect(gate.stats).toMatchObject({ running: 1, paused: 0 });
});

test('closing waits for a slow download, which holds no slot', async () => {
  const listener = (gate) => gate.wrap((_, response) => void response.end(Buffer.alloc(30e6, 'a')));
  const { gate, open, reaches } = await serve({ listener });
  const call = open('/');
  await reaches({ running: 0, paused: 1 });
  let closed = false;
  const closing = gate.close().then(() => (closed = true));
  await call.response;
  expect(closed).toBe(false);
  expect(await call.read()).toHaveLength(30e6 + 4);
  await closing;
});

describe('WebSockets hold no slot', () => {
  const oneSlot = () => admission({ concurrency: 1, maxWait: 600 });

  async function greets(port: number) {
    for (let count = 0; count < 3; count++) {
      const socket = new WebSocket(`ws://127.0.0.1:${port}/ws`);
      onTestFinished(() => socket.terminate());
      expect(String(await once(socket, 'message'))).toBe('hello,false');
    }
  }

  async function onFastify(gate) {
    const app = Fastify();
    await app.register(websocket);
    app.addHook('onRequest', gate.fastify).get('/ws', { websocket: true }, (socket) => socket.send('hello'));
    return app.ready();
  }

  test('in Fastify, where a closed gate refuses them', async () => {
    const gate = oneSlot();
    const port = await listen((await onFastify(gate)).server);
    await greets(port);
    await gate.close();
    expect(gate.stats).toMatchObject({ completed: 3, running: 0 });
    expect(String(await once(new WebSocket(`ws://127.0.0.1:${port}/ws`), 'error'))).toContain('503');
  });

  test("in Fastify's injectWS", async () => {
    const gate = oneSlot();
    const app = await onFastify(gate);
    const sockets = [await app.injectWS('/ws'), await app.injectWS('/ws')];
    await gate.drain();
    for (const socket of sockets) socket.terminate();
  });

  test('in express-ws', async () => {
    const app = express();
    const server = createServer(app);
    expressWs(app, server);
    app.use(oneSlot().express).ws('/ws', (socket) => socket.send('hello'));
    await greets(await listen(server));
  });

  test('where an ordinary handler takes the socket', async () => {
    const sockets = new WebSocketServer({ noServer: true });
    const handler = (request) =>
      sockets.handleUpgrade(request, request.socket, Buffer.alloc(0), (socket) => socket.send('hello'));
    await greets(await listen(createServer(oneSlot().wrap(handler))));
  });

  test('but an Upgrade header alone frees nothing', async () => {
    const clock = virtualClock();
    const gate = admission({ concurrency: 1, maxWait: 600, clock });
    const port = await listen(createServer(gate.wrap(() => {})));
    new WebSocket(`ws://127.0.0.1:${port}/ws`).on('error', () => {});
    await until(() => expect(clock.timers).toBe(1));
    await clock.advance(1);
    expect(gate.stats.running).toBe(1);
  });
});
