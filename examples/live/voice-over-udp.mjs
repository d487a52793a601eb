// Voice calls over UDP on loopback, through a link that is 15% too slow for them: once with RED, once with DiffRED.
// A codec can conceal one lost packet, but not two in a row. DiffRED loses as many as RED, but keeps them apart.
//
//   node examples/live/voice-over-udp.mjs [SECONDS]
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { diffRed, importanceMarker } from '@aqm/diffred';
import { shaper } from '@aqm/live';
import { LossProcess } from '@aqm/metrics';
import { red } from '@aqm/red';

const CALLS = 20;
const FRAME_SECONDS = 0.02;
const PAYLOAD = 172; // 20 ms of G.711 and an RTP header
const WIRE_SIZE = PAYLOAD + 28; // with UDP and IP
const LINK_RATE = (0.85 * CALLS * 8 * WIRE_SIZE) / FRAME_SECONDS;

const seconds = Number(process.argv[2] ?? 10);
if (!(seconds >= 1 && seconds <= 3600)) {
  console.error(`SECONDS must be a number from 1 to 3600, got "${process.argv[2]}"`);
  process.exit(2);
}
const frames = Math.round(seconds / FRAME_SECONDS);

async function speak(link, call) {
  const mark = importanceMarker({ pattern: [1, -1] });
  const start = performance.now() + (1000 * FRAME_SECONDS * call) / CALLS;
  for (let frame = 0; frame < frames; frame++) {
    await sleep(Math.max(0, start + 1000 * FRAME_SECONDS * frame - performance.now()));
    const data = Buffer.alloc(PAYLOAD);
    data.writeUInt32BE(call, 0);
    data.writeUInt32BE(frame, 4);
    link.push({ size: WIRE_SIZE, flow: call, importance: mark(), data });
  }
}

async function converse(queue) {
  const [sender, receiver] = [createSocket('udp4'), createSocket('udp4')];
  await Promise.all([sender, receiver].map((socket) => once(socket.bind(0, '127.0.0.1'), 'listening')));
  const { address, port } = receiver.address();
  const heard = Array.from({ length: CALLS }, () => new Uint8Array(frames));
  receiver.on('message', (data) => (heard[data.readUInt32BE(0)][data.readUInt32BE(4)] = 1));

  const link = shaper({ queue, rate: LINK_RATE, send: (packet) => sender.send(packet.data, port, address) });
  await Promise.all(heard.map((_, call) => speak(link, call)));
  await link.close();
  await sleep(100); // for the last datagrams to arrive
  sender.close();
  receiver.close();

  const { lossRate, conditionalLossRate } = LossProcess.summarize(
    heard.map((call) => {
      const losses = new LossProcess();
      call.forEach((arrived, frame) => losses.record(frame, !arrived));
      return losses;
    }),
  );
  const percent = (share) => `${(100 * (share ?? 0)).toFixed(1)}%`;
  return `lost ${percent(lossRate)} of the packets; ${percent(conditionalLossRate)} of losses were followed by another`;
}

const options = { limit: 100, minTh: 5, maxTh: 30, maxP: 0.3, weight: 0.02, gentle: true, spacing: 'none' };
console.log(`${CALLS} calls for ${seconds} s through ${LINK_RATE / 1000} kbit/s`);
const [plain, differential] = await Promise.all([
  converse(red(options)),
  converse(diffRed({ ...options, pushOut: true })),
]);
console.log(`RED      ${plain}`);
console.log(`DiffRED  ${differential}`);
