// Live video over WebSockets on loopback, 340 kB/s of it, to a viewer who keeps up and one who reads 240 kB/s.
// Each has an outbox. The slow one gets every key frame and as many of the others as fit, and stays near the live edge.
//
//   node examples/live/video-to-viewers.mjs [SECONDS]
import { once } from 'node:events';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws';
import { outbox, webSocketSink } from '@aqm/live';

const FRAME_RATE = 30;
const [KEY_BYTES, DELTA_BYTES] = [50_000, 10_000]; // a key frame and 29 others each second
const MAX_AGE = 0.3;

const seconds = Number(process.argv[2] ?? 15);
if (!(Number.isInteger(seconds) && seconds >= 1 && seconds <= 3600)) {
  console.error(`SECONDS must be a whole number from 1 to 3600, got "${process.argv[2]}"`);
  process.exit(2);
}

// A frame begins with its number and the time at which it was made.
const numberOf = (frame) => frame.readUInt32BE(0);
const isKey = (frame) => numberOf(frame) % FRAME_RATE === 0;

// The server.
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
const options = { unit: 'bytes', limit: 1e6, window: 16_000, maxAge: MAX_AGE, classify: (f) => (isKey(f) ? 0 : 1) };
server.on('connection', (socket) => (socket.box = outbox({ sink: webSocketSink(socket), ...options })));
const broadcast = (frame) => server.clients.forEach((socket) => socket.box.push(frame));

// A viewer. To acknowledge is all that it must do for the outbox.
async function view(socket, bytesPerSecond) {
  const seen = { keys: 0, frames: 0, outOfOrder: 0, ages: [] };
  let [latest, freeAt] = [-1, 0];
  for await (const frame of createWebSocketStream(socket, { readableObjectMode: true, readableHighWaterMark: 1 })) {
    // A timer that was a little late does not lower the rate.
    freeAt = Math.max(freeAt, performance.now() - 5) + (1000 * frame.length) / bytesPerSecond;
    if (freeAt > performance.now()) await sleep(freeAt - performance.now());
    socket.send(JSON.stringify({ ack: ++seen.frames }));
    if (isKey(frame)) seen.keys++;
    if (numberOf(frame) <= latest) seen.outOfOrder++;
    latest = numberOf(frame);
    seen.ages.push(performance.now() - frame.readDoubleBE(4));
  }
  return seen;
}

await once(server, 'listening');
const viewers = [];
for (const [name, rate] of Object.entries({ fast: Infinity, slow: 240_000 })) {
  const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  await once(socket, 'open');
  viewers.push([name, view(socket, rate)]);
}

const start = performance.now();
for (let number = 0; number < seconds * FRAME_RATE; number++) {
  await sleep(Math.max(0, start + (1000 * number) / FRAME_RATE - performance.now()));
  const frame = Buffer.alloc(number % FRAME_RATE === 0 ? KEY_BYTES : DELTA_BYTES);
  frame.writeUInt32BE(number, 0);
  frame.writeDoubleBE(performance.now(), 4);
  broadcast(frame);
}
await Promise.all([...server.clients].map((socket) => socket.box.close().then(() => socket.close())));
server.close();

console.log(`${seconds} s of video, with a maxAge of ${1000 * MAX_AGE} ms`);
for (const [name, viewing] of viewers) {
  const { keys, frames, outOfOrder, ages } = await viewing;
  const p99 = ages.sort((a, b) => a - b)[Math.floor(0.99 * ages.length)];
  console.log(
    `${name}: ${keys} of ${seconds} key frames, ${frames - keys} of ${seconds * (FRAME_RATE - 1)} others,`,
    `${outOfOrder} out of order, p99 age ${p99.toFixed(0)} ms`,
  );
}
