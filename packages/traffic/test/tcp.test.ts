import { seededRandom } from '@aqm/core';
import { tcpSession, TcpSink, tcpStream } from '@aqm/traffic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const RTT = 0.1;

/** A path of fixed delay and no rate limit, with a plain event list. `fate` may say 'drop' or 'mark'. */
function transfer(
  options,
  { fate = () => undefined, ackFate = () => undefined, until = 600, create = tcpStream } = {},
) {
  const flight = [];
  const log = { sent: [], acks: [], completions: [], goodBytes: 0, counters: { retransmissions: 0, timeouts: 0 } };
  const port = (to, record, decide) => ({
    create: () => ({ ecn: 0, flags: 0, sackLength: 0, payload: 0, seq: 0 }),
    send(segment) {
      const copies = record.filter((earlier) => earlier.seq === segment.seq).length;
      record.push({ ...segment });
      const verdict = decide(segment.seq, copies);
      if (verdict === 'mark') segment.ecn = 3;
      if (verdict !== 'drop') flight.push({ to, segment: Object.assign(segment, { time: segment.time + RTT / 2 }) });
    },
  });
  const hosts = { sink: new TcpSink() };
  hosts.source = create(
    { packetSize: 1040, ...options },
    {
      data: port('sink', log.sent, fate),
      acks: port('source', log.acks, ackFate),
      retransmitted: () => log.counters.retransmissions++,
      timedOut: () => log.counters.timeouts++,
      completed: (started, finished) => log.completions.push(finished - started),
    },
  );
  for (;;) {
    const host = hosts.source.deadline <= hosts.sink.deadline ? hosts.source : hosts.sink;
    const arrival = flight[0]?.segment.time ?? Infinity;
    if (Math.min(host.deadline, arrival) > until) return log;
    if (host.deadline <= arrival) host.expire();
    else {
      const { to, segment } = flight.shift();
      hosts[to].receive(segment);
      log.goodBytes += segment.payload;
    }
  }
}

function perRound({ sent }) {
  const counts = [];
  for (const { time } of sent) counts[Math.round(time / RTT)] = (counts[Math.round(time / RTT)] ?? 0) + 1;
  return Array.from(counts, (count) => count ?? 0);
}

const dropOnce =
  (...seqs) =>
  (seq, copies) =>
    copies === 0 && seqs.includes(seq) ? 'drop' : undefined;

describe.each(['reno', 'newreno', 'sack'])('%s', (variant) => {
  test('slow start doubles each round, up to the receiver’s window', () => {
    expect(perRound(transfer({ variant, maxWindow: 20 }, { until: 0.55 }))).toEqual([2, 4, 8, 16, 20, 20]);
  });

  test('one loss costs one retransmission and half the window, which then grows by one a round', () => {
    const log = transfer({ variant, maxWindow: 40 }, { fate: dropOnce(150), until: 2.05 });
    expect(log.counters).toEqual({ retransmissions: 1, timeouts: 0 });
    const rounds = perRound(log);
    expect(rounds[10]).toBeGreaterThanOrEqual(20);
    expect(rounds[10]).toBeLessThanOrEqual(22);
    expect(rounds[20] - rounds[10]).toBeCloseTo(10, -0.4);
  });

  test('the timeout doubles while nothing gets through', () => {
    const { sent } = transfer({ variant }, { fate: () => 'drop', until: 200 });
    expect(sent.filter(({ seq }) => seq === 0).map(({ time }) => time)).toEqual([0, 1, 3, 7, 15, 31, 63, 123, 183]);
  });

  test('limited transmit saves a small window from a timeout', () => {
    const timeouts = (limitedTransmit) =>
      transfer({ variant, limitedTransmit, size: 30_000 }, { fate: dropOnce(0) }).counters.timeouts;
    expect([timeouts(true), timeouts(false)]).toEqual([0, 1]);
  });

  test('marks in one window halve it once, with no retransmission', () => {
    const fate = (seq) => (seq >= 150 && seq < 160 ? 'mark' : undefined);
    const log = transfer({ variant, ecn: true, maxWindow: 40 }, { fate, until: 1.05 });
    expect(log.counters).toEqual({ retransmissions: 0, timeouts: 0 });
    expect(Math.abs(perRound(log)[9] - 20.5)).toBeLessThanOrEqual(1.5);
  });

  test('every byte of a transfer arrives once, whatever data and ACKs are lost', () => {
    const choices = fc.record({ delayedAck: fc.boolean(), handshake: fc.boolean(), ecn: fc.boolean() });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200_000 }), fc.nat(25), choices, (size, percent, options) => {
        const random = seededRandom(size);
        const ackFate = () => (random() < percent / 100 ? 'drop' : undefined);
        const fate = () => ackFate() ?? (options.ecn && random() < 0.1 ? 'mark' : undefined);
        const log = transfer({ variant, size, ...options }, { fate, ackFate, until: 1e5 });
        expect([log.goodBytes, log.completions.length]).toEqual([size, 1]);
      }),
      { numRuns: 60 },
    );
  });
});

test('of four losses in a window, SACK mends all in one round, NewReno one a round, and Reno times out', () => {
  const [reno, newreno, sack] = ['reno', 'newreno', 'sack'].map((variant) => {
    const log = transfer({ variant, minRto: 1, size: 400_000 }, { fate: dropOnce(70, 72, 74, 76) });
    const resent = log.sent.filter(({ seq }, index) => log.sent.findIndex((first) => first.seq === seq) < index);
    return { ...log.counters, rounds: new Set(resent.map(({ time }) => Math.round(time / RTT))).size };
  });
  expect(sack).toEqual({ retransmissions: 4, timeouts: 0, rounds: 1 });
  expect(newreno).toEqual({ retransmissions: 4, timeouts: 0, rounds: 4 });
  expect(reno.timeouts).toBe(1);
});

test('a delayed ACK covers two segments, or comes after 100 ms', () => {
  const { acks } = transfer({ delayedAck: true, initialWindow: 3, size: 3000 });
  expect(acks.map(({ seq, time }) => [seq, time])).toEqual([
    [2, 0.05],
    [3, expect.closeTo(0.15)],
  ]);
});

test('a congestion control of one’s own replaces the variant’s', () => {
  const control = () => ({ grow: (window) => (window.cwnd = 5), reduce() {} });
  expect(perRound(transfer({ control }, { until: 0.35 }))).toEqual([2, 5, 5, 5]);
});

test('an HTTP/1.0 page takes two round trips, and two more for each batch of small objects', () => {
  const constant = (mean) => ({ dist: 'constant', mean });
  const page = { size: constant(500), objects: { count: constant(9), size: constant(500) }, gap: constant(1) };
  const { completions } = transfer(page, { create: tcpSession, until: 3 });
  expect(completions).toEqual([expect.closeTo(8 * RTT), expect.closeTo(8 * RTT)]);
});
