import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { root } from '../../../test/support/cli.js';
import { needsProgram } from '../../../test/support/needs.js';
import { listen, until } from './support/servers.js';

test('in Chromium, an outbox is paced by a WebSocket, by a window and by a web stream', async (context) => {
  const executablePath = needsProgram(context, 'chromium');
  const { outputFiles } = await build({
    stdin: { contents: "export * from '@aqm/live';", resolveDir: join(root, 'packages/live') },
    bundle: true,
    platform: 'browser',
    globalName: 'aqm',
    tsconfigRaw: {},
    write: false,
  });
  const server = createServer((_, response) => response.end());
  const sockets = new WebSocketServer({ server });
  const port = await listen(server);
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.addScriptTag({ content: outputFiles[0].text });

  /** The page pushes 60 messages of 1 MB, of which the first and 49 more fit. The server does not read yet. */
  async function upload(options: string) {
    const numbers = [];
    const accepted = once(sockets, 'connection');
    sockets.once('connection', (socket) => socket.on('message', (data) => numbers.push(data[0])).pause());
    await page.evaluate(`{
      const sink = aqm.webSocketSink(new WebSocket('ws://127.0.0.1:${port}'), (n) => new Uint8Array(1e6).fill(n));
      globalThis.box = aqm.outbox({ sink, limit: 49, onError: (error) => (globalThis.code = error.code), ${options} });
      for (let n = 0; n < 60; n++) box.push(n);
    }`);
    return { socket: (await accepted)[0], numbers };
  }

  const plain = await upload('');
  await page.waitForFunction('box.stats.sent > 0');
  await page.waitForTimeout(300);
  expect(await page.evaluate('box.stats.waiting')).toBeGreaterThan(20);
  plain.socket.resume();
  expect(await page.evaluate('box.close()')).toEqual([]);
  await until(() => expect(plain.numbers).toEqual([...Array(50).keys()]));

  const windowed = await upload('window: 2');
  windowed.socket.resume();
  await until(() => expect(windowed.numbers).toEqual([0, 1]));
  windowed.socket.send('{"ack":1}');
  await until(() => expect(windowed.numbers).toEqual([0, 1, 2]));
  windowed.socket.close();
  expect(await page.evaluate('box.close()')).toEqual([...Array(50).keys()].slice(3));
  expect(await page.evaluate('code')).toBe('AQM_SINK_CLOSED');

  const text = await page.evaluate(`(async () => {
    const { readable, writable } = new TextEncoderStream();
    const box = aqm.outbox({ sink: aqm.webStreamSink(writable), unit: 'bytes', limit: 3, maxAge: 600 });
    for (const letter of 'abécd') box.push(letter);
    box.close().then(() => writable.close());
    return new Response(readable).text();
  })()`);
  expect(text).toBe('abé');
});
