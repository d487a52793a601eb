import { join } from 'node:path';
import { loadScenario } from '@aqm/scenario';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/support/cli.js';
import { compare } from '../src/measured/compare.js';
import { readTest } from '../src/measured/read-test.js';
import { scenarioText } from '../src/measured/write-scenario.js';

/** Four seconds in which 1 Mbit/s arrives, from the Unix time 1002.5. */
function iperf3(settings: object = {}, control = 'cubic', timesecs = 1002) {
  const test_start = { protocol: 'TCP', num_streams: 1, duration: 4, ...settings };
  return JSON.stringify({
    start: {
      accepted_connection: 'reverse' in settings ? undefined : {},
      timestamp: { timesecs },
      cookie: 'a',
      test_start,
    },
    intervals: [1, 2, 3, 4].map((end) => ({ sum: { end, bits_per_second: 1e6 } })),
    end: { sender_tcp_congestion: control },
  });
}

/** Ten seconds of pings from the Unix time 1000, which take 20 ms, or `loaded` from 2.5 to 6.5 s. */
function ping(stamped: boolean, loaded = 100) {
  const lines = Array.from({ length: 50 }, (_, at) => {
    const time = at / 5 > 2.5 && at / 5 < 6.5 ? loaded : 20;
    return `${stamped ? `[${(1000 + at / 5 + time / 1000).toFixed(6)}] ` : ''}64 bytes from a: icmp_seq=${at + 1} ttl=1 time=${time} ms`;
  });
  return `ping -i 0.2 a\n${lines.join('\n')}`;
}

function testOf(...texts: string[]) {
  const folder = scratch(Object.fromEntries(texts.map((text, at) => [`file${at}`, text])));
  return readTest(texts.map((_, at) => join(folder, `file${at}`)));
}

function beside(test, text = scenarioText(test)) {
  const scenario = loadScenario(text);
  return compare(test, scenario.outline(0), scenario.runAll());
}

const line = (flows: string, more = 'duration: 10s') =>
  `${more}\nstack: linux\nbottleneck: { rate: 2Mbps, delay: 15ms, queue: { type: droptail, limit: 10p } }\nflows: [${flows}]`;

test.for([
  ['their clocks', ping(true), 2.5, /By their clocks.*give or take 0.5 s/],
  ['the rise of the round trip', ping(false), 2.5, /assumed to start 2.5 s before/],
  ['their starts', ping(false, 21), 0, /assumed to start together/],
] as const)('files are lined up by %s', ([, log, start, note]) => {
  const { loads, notes } = testOf(log, iperf3());
  expect(loads[0].start).toBeCloseTo(start, 2);
  expect(notes).toEqual([expect.stringMatching(note)]);
});

test('files of two tests, and two files of one, are refused', () => {
  expect(() => testOf(ping(true), iperf3({}, 'cubic', 2000))).toThrow('not of one test');
  expect(() => testOf(iperf3(), iperf3())).toThrow('the same traffic');
});

test('the figures are of payload, in the time of the load, wherever the scenario puts it', () => {
  const flows = '{ type: cbr, rate: 1042kbps, packetSize: 1042B, start: 3s, stop: 7s }, { type: ping }';
  const { series, warnings } = beside(testOf(iperf3({ protocol: 'UDP' }), ping(true)), line(flows, 'duration: 11s'));
  const [[goodput], [idle, loaded]] = series.map(({ figures }) => figures);
  expect(warnings).toEqual([]);
  expect(series.map(({ groups }) => groups)).toEqual([['cbr'], ['ping']]);
  expect(goodput.measured).toBeCloseTo(1e6);
  expect(goodput.predicted[0] / 1e6).toBeCloseTo(1, 1);
  expect([idle.measured, loaded.measured]).toEqual([0.02, expect.closeTo(0.1)]);
  // 30 ms, and 84 B sent twice at 2 Mbit/s.
  expect(idle.difference[0]).toBeCloseTo(0.010672, 6);
});

test.for([
  [/direction is the opposite/, '{ type: tcp, stop: 4s, direction: reverse }, { type: ping }'],
  [/lasts 4 s, and the scenario's tcp 10 s/, '{ type: tcp }, { type: ping }'],
  [/is 1 in the measured TCP upload, and 3/, '{ type: tcp, count: 3 }'],
  [/used cubic, and the scenario's tcp bbr/, '{ type: tcp, variant: bbr }'],
  [/no ping group/, '{ type: tcp }'],
  [/no tcp group/, '{ type: ping }'],
  [/do not show: voice/, '{ type: tcp }, { type: voice }'],
  [/only 2 s of the 4 s/, '{ type: tcp, start: 8s }'],
] as const)('a mismatch is told: %s', ([warning, flows]) => {
  expect(beside(testOf(iperf3(), ping(true)), line(flows)).warnings).toContainEqual(expect.stringMatching(warning));
});

test.for([{}, { reverse: 1 }, { num_streams: 3 }, { protocol: 'UDP', blksize: 500 }, { target_bitrate: 1e6 }])(
  'the scenario written from %o matches its test',
  (settings) => {
    const { warnings, series } = beside(testOf(iperf3(settings), ping(true)));
    expect(warnings).toEqual([]);
    expect(series[0].figures[0].predicted[0] / 1e6).toBeCloseTo(1, 0.7);
  },
);

test("a file's text stays in its comment", () => {
  const text = scenarioText(testOf(iperf3({}, 'x\nseeds: 7\u2028seeds: 7\u0085')));
  expect(text).toMatch(/variant: cubic # guess: the test used "x seeds: 7 seeds: 7 "/);
  expect(loadScenario(text).runCount).toBe(1);
});
