import { seededRandom } from '@aqm/core';
import { CWR, ECE, reno, SYN, tcpSession } from '@aqm/traffic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dropOnce, perRound, RTT, transfer } from './tcp-path.js';

const MSS = 1000;
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const resent = ({ sent }) =>
  sent.filter(({ seq }, index) => sent.findIndex((first) => first.seq === seq) < index).map(({ seq }) => seq);
const data = ({ sent }) => ({ sent: sent.filter(({ payload }) => payload > 0) });

/** Reno, with a log of why it reduced its window. */
function watched(scalable = false) {
  const causes = [];
  const control = () => ({
    ...reno(),
    scalable,
    reduce: (window, cause) => (causes.push(cause), reno().reduce(window, cause)),
  });
  return { causes, control };
}

describe('RFC 5681', () => {
  test.each(['reno', 'newreno', 'sack', 'cubic', 'dctcp'])(
    '%s slow-starts after a timeout with all data sent',
    (variant) => {
      const log = transfer({ variant, size: 30 * MSS, initialWindow: 10 }, { fate: dropOnce(...range(15, 30)) });
      expect(perRound(log).slice(-4)).toEqual([1, 2, 4, 8]);
    },
  );

  test('the threshold stands when one segment times out again, and falls again when another does', () => {
    const reductions = (fate) => {
      const { causes, control } = watched();
      const { counters } = transfer({ variant: 'sack', size: 10 * MSS, initialWindow: 10, control }, { fate });
      return [counters.timeouts, causes.length];
    };
    expect(reductions((seq, copies) => (copies === 0 || (seq === 0 && copies === 1) ? 'drop' : undefined))).toEqual([
      2, 1,
    ]);
    expect(reductions((seq, copies) => (copies === 0 || (seq === 9 && copies === 1) ? 'drop' : undefined))).toEqual([
      2, 2,
    ]);
  });

  // On this path the timeout settles at 200 ms, and each burst's last ACK comes 100 ms after it has left.
  test.each([
    [0.15, 10],
    [0.25, 2],
  ])('after %f s without sending, %i segments of a burst leave at once', (pause, burst) => {
    const times = [...range(0, 400).map((index) => index / 100), ...Array(10).fill(3.99 + pause)];
    const feed = { next: (emission) => (emission.time = times.shift()) !== undefined };
    const { sent } = transfer({ variant: 'sack', feed });
    expect(sent.filter(({ time }) => time === 3.99 + pause)).toHaveLength(burst);
  });
});

test('a partial ACK deflates NewReno’s window by all that it covers (RFC 6582, 3.2)', () => {
  // Three duplicates make the window 10 + 3. The partial ACK covers 10 and leaves 13 − 10 + 1, with 10 in flight.
  let duplicates = 0;
  const ackFate = (seq) =>
    seq === 0 && ++duplicates > 3 ? 'drop' : seq === 10 && duplicates++ > 19 ? 'drop' : undefined;
  const options = { initialWindow: 20, limitedTransmit: false, size: 100 * MSS };
  expect(perRound(transfer(options, { fate: dropOnce(0, 10), ackFate, until: 0.25 }))).toEqual([20, 1, 1]);
});

describe.each(['sack', 'cubic', 'dctcp'])('RFC 6675 for %s', (variant) => {
  const file = { variant, size: 30 * MSS, initialWindow: 10 };

  test('rule 3 resends a hole with too few SACKs above it in the same round', () => {
    const log = transfer(file, { fate: dropOnce(22, 28) });
    expect([log.counters.timeouts, ...log.completions]).toEqual([0, expect.closeTo(3 * RTT)]);
  });

  test('rule 4 resends a lost last segment after the first partial ACK', () => {
    const log = transfer(file, { fate: dropOnce(22, 29) });
    expect([log.counters.timeouts, ...log.completions]).toEqual([0, expect.closeTo(4 * RTT)]);
    expect(resent(log)).toEqual([22, 29]);
  });

  test('there is one rescue in a recovery, and none for a single loss', () => {
    expect(resent(transfer(file, { fate: dropOnce(22) }))).toEqual([22]);
    const log = transfer(file, { fate: dropOnce(22, 27, 28, 29), until: 0.45 });
    expect(resent(log)).toEqual([22, 29, 27, 28]);
  });

  test('the rules never resend what is acknowledged, and every byte arrives', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 80_000 }), fc.integer({ min: 4, max: 40 }), (size, maxWindow) => {
        const random = seededRandom(size);
        const fate = () => (random() < 0.15 ? 'drop' : random() < 0.1 ? 0.03 : undefined);
        const log = transfer({ ...file, size, maxWindow }, { fate, until: 1e5 });
        expect([log.goodBytes, log.completions.length]).toEqual([size, 1]);
        const late = ({ seq, time }) => log.acks.some((ack) => ack.seq > seq && ack.time + RTT / 2 < time - 1e-9);
        expect(log.sent.filter((segment) => late(segment) || !(segment.payload > 0))).toEqual([]);
      }),
      { numRuns: 40, seed: 1 },
    );
  });
});

test('a hole that outlasts a recovery starts the next one, though it was resent (RFC 6675, 5)', () => {
  // Segment 20 is the first sent after the recovery has begun, and is lost twice.
  const fate = (seq, copies) => (seq === 20 && copies === 1 ? 'drop' : dropOnce(0, 19, 20)(seq, copies));
  const { causes, control } = watched();
  transfer({ variant: 'sack', initialWindow: 20, limitedTransmit: false, size: 200 * MSS, control }, { fate });
  expect(causes).toEqual(['loss', 'loss']);
});

test.each([
  [false, ['mark']],
  [true, ['mark', 'loss']],
])('a loss in a marked window, if scalable is %s, brings %j (RFC 3168, 6.1.2; RFC 8257, 3.5)', (scalable, expected) => {
  const { causes, control } = watched(scalable);
  const fate = (seq, copies) => (seq === 1 ? 'mark' : dropOnce(5, 7)(seq, copies));
  transfer({ variant: 'sack', ecn: true, initialWindow: 20, size: 60 * MSS, control }, { fate });
  expect(causes).toEqual(expected);
});

test.each(['newreno', 'cubic', 'dctcp'])('%s acknowledges a segment with CWR at once', (variant) => {
  const fate = (seq) => (seq % 7 === 1 ? 'mark' : undefined);
  const { sent, acks } = transfer({ variant, ecn: true, delayedAck: true, size: 100 * MSS }, { fate });
  const reduced = sent.filter(({ flags }) => flags & CWR);
  expect(reduced.length).toBeGreaterThan(5);
  for (const { seq, time } of reduced) {
    expect(acks.find((ack) => ack.seq === seq + 1)?.time).toBeCloseTo(time + RTT / 2);
  }
});

test.each(['ecn', 'delayedAck', 'limitedTransmit'])('from JavaScript, %s may be 1 for true', (option) => {
  const run = (value) => {
    const drop = dropOnce(9);
    const fate = (seq, ...rest) => (option === 'ecn' && seq === 30 ? 'mark' : drop(seq, ...rest));
    const { sent, acks } = transfer({ variant: 'sack', size: 60 * MSS, [option]: value }, { fate });
    return [...sent, ...acks].map(({ seq, time, flags }) => [seq, time, flags]);
  };
  expect(run(1)).toEqual(run(true));
  expect(run(1)).not.toEqual(run(0));
});

describe.each(['classic', 'linux'])('the %s stack', (stack) => {
  test.each([false, true])('sets ECE and CWR only if ecn, here %s, was agreed (RFC 3168, 6.1.1)', (ecn) => {
    const { sent, acks } = transfer({ stack, ecn, handshake: true, size: 60 * MSS }, { fate: dropOnce(9) });
    expect([sent[0].flags, acks[0].flags]).toEqual(ecn ? [SYN | ECE | CWR, SYN | ECE] : [SYN, SYN]);
    expect(sent.slice(1).filter(({ flags }) => flags & CWR)).toHaveLength(Number(ecn));
  });

  test.each([true, false])('waits initialRto for its first packet, with a handshake or not: %s', (handshake) => {
    const options = { stack, handshake, initialRto: 0.15, size: 500, gap: { dist: 'constant', mean: 9 } };
    const session = { ...options, size: { dist: 'constant', mean: 500 } };
    for (const [given, create] of [[options], [session, tcpSession]]) {
      const fate = (seq, copies, { time }) => (time === 0 ? 'drop' : undefined);
      const { sent } = transfer(given, { fate, create, until: 5 });
      expect(sent.find(({ time }) => time > 0).time).toBeCloseTo(0.15, 1.5);
    }
  });
});

test('the timeout that follows a lost SYN is three times a short initialRto', () => {
  const fate = (seq, copies) => (copies === 0 || copies === 2 ? 'drop' : undefined);
  const [, , first, second] = transfer({ handshake: true, size: 1000, initialRto: 0.2 }, { fate }).sent;
  expect(second.time - first.time).toBeCloseTo(0.6);
});

// Linux 6.12 with initcwnd 100 takes two round trips for 64 kB, and three for 66 to 140 kB.
test.each([
  [{ size: 64_000 }, 45, 2],
  [{ size: 66_000 }, 45, 3],
  [{ size: 140_000 }, 45, 3],
  [{ size: 80_000, packetSize: 9014, initialWindow: 10 }, 7, 3],
  [{ size: 140_000, handshake: false }, 97, 1],
])('a SYN-ACK offers at most 65,535 B: %o sends %i segments first (RFC 7323, 2.2)', (options, first, rounds) => {
  const log = transfer({ stack: 'linux', packetSize: 1514, initialWindow: 100, ...options });
  expect(perRound(data(log)).find(Boolean)).toBe(first);
  expect(log.completions[0]).toBeCloseTo(rounds * RTT);
});
