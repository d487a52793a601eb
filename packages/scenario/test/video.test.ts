import { expect, test } from 'vitest';
import { runAll, runOne } from './support.js';

const PACKETS = { I: 5, P: 3, B: 2 };
const film = (types: string) =>
  `frame,type,time (ms),size\n${[...types].map((type, n) => `${n},${type},${40 * n},${1000 * PACKETS[type]}\n`).join('')}`;

function play(types: string, link: object, group: object = {}, more: object = {}) {
  const bottleneck = { rate: '10Mbps', delay: '100ms', queue: { type: 'droptail', limit: '1000p' }, ...link };
  const flows = [{ name: 'film', type: 'video', file: 'film.csv', ...group }];
  return runOne({ duration: '2s', bottleneck, flows, ...more }, { files: { 'film.csv': film(types) } }).groups.film;
}

// The frames IPBBPBBIBBP end with packets 5, 8, 10, 12, 15, 17, 19, 24, 26, 28 and 31.
test.each([
  ['none', 32, 11],
  ['a B frame, which nothing needs', 17, 10],
  ['the second I frame, and with it the rest', 20, 7],
  ['the last P frame', 31, 10],
])('a loss in %s', (_, lossEvery, decodable) => {
  expect(play('IPBBPBBIBBP', { lossEvery }).video).toEqual({ frames: 11, decodable: decodable / 11 });
});

test('under independent losses, a frame can be decoded as often as all the packets that it needs arrive', () => {
  const { video } = play('IBBPBBPBBPBB', { loss: 0.02 }, { loop: true, count: 20 }, { duration: '200s' });
  // The B frames after an I frame also need the whole of the previous group's I and P frames.
  const needs = [5, 21, 21, 8, 10, 10, 11, 13, 13, 14, 16, 16];
  expect(video.frames).toBe(20 * 25 * 200);
  expect(video.decodable).toBeCloseTo(needs.reduce((sum, packets) => sum + 0.98 ** packets, 0) / 12, 2);
});

test('a loss in the warm-up still spoils the frames after it, and frames on the wire at the end are not spoilt', () => {
  const types = `I${'P'.repeat(9)}I${'P'.repeat(5)}`;
  expect(play(types, { lossEvery: 30 }, {}, { warmup: '390ms', duration: '610ms' }).video.decodable).toBe(1);
  expect(play(types, { lossEvery: 28 }, {}, { warmup: '350ms', duration: '610ms' }).video).toEqual({
    frames: 7,
    decodable: 6 / 7,
  });
});

test('frames that are stranded in a queue cannot be decoded', () => {
  const flows = [
    { name: 'film', type: 'video', rate: '200kbps', class: 1 },
    { type: 'cbr', rate: '2Mbps', packetSize: '1000B', start: '5s' },
  ];
  const queue = { type: 'priority', limit: '100000p' };
  const { film } = runOne({ duration: '10s', bottleneck: { rate: '1Mbps', delay: '1ms', queue }, flows }).groups;
  expect(film.lostPackets).toBe(0);
  expect(film.video.decodable).toBeCloseTo(0.5, 1);
});

test('importance by frame type is 1 for I, 0 for P and -1 for B, and only video has it', () => {
  const seen = [];
  const create = ({ onDrop }) => ({
    ...{ length: 0, bytes: 0, stats: { arrivals: 0, departures: 0, drops: 0, dropsByReason: {}, marks: 0 } },
    enqueue: (packet) => (seen.push(packet.importance), onDrop(packet, 'early'), false),
    dequeue: () => undefined,
  });
  const scenario = (flow) => ({
    duration: '1s',
    bottleneck: { rate: '1Mbps', delay: '1ms', queue: { type: 'spy', limit: '1p' } },
    flows: [{ importance: 'frame-type', ...flow }],
  });
  const options = { files: { 'film.csv': film('IBP') }, plugins: [{ type: 'spy', create }] };
  runAll(scenario({ type: 'video', file: 'film.csv' }), options);
  expect(seen).toEqual([1, 1, 1, 1, 1, -1, -1, 0, 0, 0]);
  expect(() => runAll(scenario({ type: 'tcp' }), options)).toThrow(/importance.*frame-type is only for video/);
});

test('synthetic video keeps its rate within 2% over 15 s, in every seed', () => {
  const { runs } = runAll({
    duration: '20s',
    warmup: '5s',
    seeds: 20,
    bottleneck: { rate: '100Mbps', delay: '1ms', queue: { type: 'droptail', limit: '1000p' } },
    flows: [{ type: 'video', rate: '2Mbps', start: ['0s', '1s'] }],
  });
  for (const { groups } of runs) expect(Math.abs(groups.video.goodputBps / 2e6 - 1)).toBeLessThan(0.02);
});
