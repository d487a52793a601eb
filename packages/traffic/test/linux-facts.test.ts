// Where Linux 6.12 differs from TCP's specs, as they show on the wire.
import { seededRandom } from '@aqm/core';
import { describe, expect, test } from 'vitest';
import { dropOnce, perRound, RTT, transfer } from './tcp-path.js';

const CWR = 4;

/** The log's `sent` holds data alone, and `resent` the copies among it. */
function linux(options, conditions = {}) {
  const fate = (seq, copies, segment) => (segment.payload === 0 ? undefined : conditions.fate?.(seq, copies, segment));
  const defaults = { stack: 'linux', variant: 'sack', packetSize: undefined, delayedAck: false };
  const log = transfer({ ...defaults, handshake: false, random: seededRandom(1), ...options }, { ...conditions, fate });
  const sent = log.sent.filter(({ payload }) => payload > 0);
  const seen = new Set();
  return { ...log, sent, resent: sent.filter(({ seq }) => seen.has(seq) || !seen.add(seq)) };
}

const feedAt = (times) => ({ next: (packet) => (packet.time = times.shift()) !== undefined });
const between = ({ sent }, from, to) => sent.filter(({ time }) => time >= from && time < to);

/** The segments sent and not acknowledged at a time, on a path that has lost none of them. */
function flightAt({ sent, acks }, at) {
  const una = acks.findLast(({ time }) => time + RTT / 2 <= at)?.seq ?? 0;
  return sent.findLast(({ time }) => time <= at).seq + 1 - una;
}

/** The sizes of the groups of segments that left at one instant. */
const bursts = (sent) =>
  sent.reduce((sizes, { time }, index) => {
    if (time === sent[index - 1]?.time) sizes[sizes.length - 1]++;
    else sizes.push(1);
    return sizes;
  }, []);

describe('the timeout', () => {
  /** The time from the loss probe to the timeout, on a path that goes dead at 5 s. */
  function timeout(options, extraDelay = () => undefined) {
    const fate = (seq, copies, { time }) => (time > 4.99 ? 'drop' : extraDelay(time));
    const { resent } = linux({ maxWindow: 40, ...options }, { fate, until: 8 });
    return resent[1].time - resent[0].time;
  }

  test('minRto is a floor on its margin above the round trip', () => {
    expect(timeout({ minRto: 0.05 })).toBeGreaterThan(0.15);
    expect(timeout({ minRto: 0.05 })).toBeLessThan(0.16);
  });

  test('the margin outlasts a jump in delay, although the rounds since had many steady samples', () => {
    expect(timeout({ minRto: 0.05 }, (time) => (time > 4.59 ? 0.04 : undefined))).toBeGreaterThan(0.14 + 0.065);
  });
});

describe('Reno', () => {
  test.each([false, true])('gains one segment a round, with delayedAck %s', (delayedAck) => {
    const log = linux({ initialWindow: 40, delayedAck }, { fate: dropOnce(0), until: 2.6 });
    expect(Math.abs(flightAt(log, 2.55) - flightAt(log, 0.55) - 20)).toBeLessThanOrEqual(1);
  });

  test('after a timeout it starts from one segment, and slow start stops at half the window', () => {
    const fate = (seq, copies, { time }) => (time < 1.5 ? 'drop' : undefined);
    const log = linux({ initialWindow: 20 }, { fate, until: 3 });
    expect(log.counters.timeouts).toBe(1);
    const { time } = log.resent.find(({ seq }) => seq === 0);
    const rounds = [0, 1, 2, 3, 4, 5].map((n) => between(log, time + (n - 0.5) * RTT, time + (n + 0.5) * RTT).length);
    // The second round is F-RTO's new data, whose SACKs do not open the window.
    expect(rounds).toEqual([1, 2, 2, 4, 8, 10]);
  });

  test('a mark is answered with one CWR, on new data', () => {
    const log = linux({ ecn: true }, { fate: (seq) => (seq === 3 ? 'mark' : undefined), until: 1 });
    expect(log.sent.filter(({ flags }) => flags & CWR)).toHaveLength(1);
  });

  test('a loss in a window that a mark has already halved does not halve it again', () => {
    const fate = (seq, copies) => (seq === 0 ? 'mark' : dropOnce(50)(seq, copies));
    const log = linux({ initialWindow: 100, ecn: true }, { fate, spacing: 0.0001, until: 0.5 });
    expect(log.resent).toHaveLength(1);
    expect(Math.abs(flightAt(log, 0.35) - 51)).toBeLessThanOrEqual(2);
  });

  test('a loss that a probe repairs still halves the window', () => {
    const feed = feedAt([...Array(10).fill(0), 1.35, ...Array(100).fill(1.46)]);
    const log = linux({ feed, minRto: 1 }, { fate: dropOnce(9), until: 1.5 });
    expect(log.counters).toEqual({ retransmissions: 1, timeouts: 0 });
    expect(between(log, 1.45, 1.5).length).toBeLessThanOrEqual(10);
  });
});

describe('a window that is not used', () => {
  test('is halved for each whole timeout of a pause', () => {
    const feed = feedAt([...Array(160).fill(0), ...Array(500).fill(0.75)]);
    const log = linux({ feed, initialWindow: 10 }, { until: 0.76 });
    // The last data left at 0.4 s, with a window of 160, and the timeout is a little over 0.3 s.
    expect(Math.abs(between(log, 0.7, 0.8).length - 80)).toBeLessThanOrEqual(5);
  });

  test('decays to the initial one under a trickle', () => {
    const trickle = Array.from({ length: 100 }, (_, index) => 0.5 + index * 0.05);
    const log = linux({ feed: feedAt([...Array(150).fill(0), ...trickle, ...Array(500).fill(5.51)]) }, { until: 5.52 });
    expect(between(log, 5.5, 5.52).length).toBeLessThanOrEqual(10);
  });
});

describe('CUBIC', () => {
  /** One loss at a window of 400, which leaves 280. */
  const afterLoss = (until, fate = dropOnce(0)) => linux({ variant: 'cubic', initialWindow: 400 }, { fate, until });

  test('follows the curve of RFC 9438 up to its last maximum, rests there, and goes beyond', () => {
    const log = afterLoss(11);
    const K = Math.cbrt(120 / 0.4);
    for (const t of [2, 4, K, 10]) {
      expect(Math.abs(flightAt(log, 0.25 + t) - (400 + 0.4 * (t - K) ** 3))).toBeLessThan(5);
    }
  });

  test('a loss below the last maximum lowers the plateau to 85% of the window', () => {
    const log = afterLoss(6, dropOnce(0, 1500));
    const window = flightAt(log, log.sent.find(({ seq }) => seq === 1500).time + RTT / 2);
    expect(Math.abs(flightAt(log, 5.55) - 0.85 * window)).toBeLessThan(8);
  });

  test('at a small window it gains 0.53 segments a round, beyond the last maximum too', () => {
    const log = linux({ variant: 'cubic', initialWindow: 10 }, { fate: dropOnce(0), until: 4 });
    expect(Math.abs(flightAt(log, 3.55) - flightAt(log, 1.55) - 20 * 0.53)).toBeLessThan(1.6);
  });

  test.each([
    ['a rise in delay of 20 ms ends slow start', 0.02, 40, 110],
    ['one of 10 ms, under an eighth, does not', 0.01, 600, 700],
  ])('HyStart: %s', (_, rise, least, most) => {
    const log = linux({ variant: 'cubic' }, { fate: (seq) => (seq >= 30 ? rise : undefined), until: 0.7 });
    const flight = flightAt(log, 0.69);
    expect(flight).toBeGreaterThanOrEqual(least);
    expect(flight).toBeLessThanOrEqual(most);
  });

  test('HyStart: a train of ACKs half a round trip long ends slow start, before a queue builds', () => {
    // The path holds 200 segments.
    const log = linux({ variant: 'cubic' }, { spacing: 0.0005, until: 0.8 });
    expect(flightAt(log, 0.79)).toBeGreaterThan(160);
    expect(flightAt(log, 0.79)).toBeLessThan(330);
  });
});

describe('DCTCP', () => {
  test('its first mark halves the window', () => {
    const fate = (seq) => (seq === 0 ? 'mark' : undefined);
    const log = linux({ variant: 'dctcp', initialWindow: 100 }, { fate, until: 0.3 });
    expect(Math.abs(perRound(log)[1] - 50)).toBeLessThanOrEqual(1);
  });

  test('after 16 rounds without marks, a mark takes off half of (15/16)¹⁶', () => {
    const fate = (seq) => (seq === 0 || seq === 1000 ? 'mark' : undefined);
    const log = linux({ variant: 'dctcp', initialWindow: 100 }, { fate, until: 2.5 });
    const { time } = log.sent.find(({ seq }) => seq === 1000);
    const kept = flightAt(log, time + 2.5 * RTT) / flightAt(log, time + 0.5 * RTT);
    expect(Math.abs(kept - (1 - (15 / 16) ** 16 / 2))).toBeLessThan(0.03);
  });

  test('a loss halves the window, however few the marks', () => {
    const fate = (seq, copies) => (seq === 0 ? 'mark' : dropOnce(3000)(seq, copies));
    const log = linux({ variant: 'dctcp', initialWindow: 100 }, { fate, until: 5.5 });
    const { time } = log.sent.find(({ seq }) => seq === 3000);
    expect(flightAt(log, time + 2.5 * RTT) / flightAt(log, time + 0.5 * RTT)).toBeCloseTo(0.5, 1);
  });
});

describe('BBR on a path of 1,000 segments a second', () => {
  const bbr = (until, conditions = {}, options = {}) =>
    linux({ variant: 'bbr', handshake: true, ...options }, { spacing: 0.001, until, ...conditions });
  const steady = bbr(12);
  /** The pacing rate at each burst. */
  const rates = (sent) => {
    const times = [...new Set(sent.map(({ time }) => time))];
    return bursts(sent)
      .slice(0, -1)
      .map((size, index) => size / (times[index + 1] - times[index]));
  };

  test('the first ten segments leave together, and the next are paced at 99% of 2/ln 2 windows a round trip', () => {
    expect(bursts(steady.sent)[0]).toBe(10);
    const [first] = rates(steady.sent.slice(12, 18));
    expect(first / ((0.99 * (2 / Math.LN2) * 10) / RTT)).toBeCloseTo(1, 1);
  });

  test('ProbeBW paces pairs at 99% of 5/4, 3/4 and 1 times the bandwidth', () => {
    const sent = between(steady, 4, 9);
    expect(new Set(bursts(sent))).toEqual(new Set([2]));
    const seen = rates(sent).map((rate) => Math.round(rate / 2.5) * 2.5);
    for (const rate of [1237.5, 742.5, 990]) expect(seen.filter((each) => each === rate).length).toBeGreaterThan(100);
    expect(sent.length / 5).toBeCloseTo(1000, -1.4);
  });

  test('below 1.2 Mbit/s it paces single segments', () => {
    expect(new Set(bursts(between(bbr(9, { spacing: 0.02 }), 6, 9)))).toEqual(new Set([1]));
  });

  test('at 10,000 segments a second a burst is 1/1,024 s of the rate', () => {
    const sizes = bursts(between(bbr(2.6, { spacing: 0.0001 }), 1.8, 2.6));
    expect(sizes.sort((a, b) => a - b)[sizes.length >> 1]).toBe(9);
  });

  test('after 10 s with no lower round trip it holds four segments in flight for 200 ms, and then goes on', () => {
    const times = Array.from({ length: 1000 }, (_, index) => 2 + index / 100);
    const low = times.filter((time) => flightAt(steady, time) <= 4);
    expect(low[0]).toBeGreaterThan(10);
    expect(low.at(-1) - low[0]).toBeGreaterThan(0.18);
    expect(low.at(-1) - low[0]).toBeLessThan(0.35);
    expect(between(steady, 11, 12).length).toBeGreaterThan(950);
  });

  test('when ACKs stop, the flight stops at twice the path, three bursts and a little for aggregation', () => {
    const log = bbr(5.19, { ackFate: (seq, copies, { time }) => (time > 4.9 ? 'drop' : undefined) });
    const flight = log.sent.at(-1).seq + 1 - log.acks.findLast(({ time }) => time <= 4.9).seq;
    expect(flight).toBeGreaterThanOrEqual(206);
    expect(flight).toBeLessThanOrEqual(216);
  });

  test('ACKs that come in clumps widen the window by the size of a clump', () => {
    const clumped = (time) => Math.ceil(time / 0.08) * 0.08 - time;
    const ackFate = (seq, copies, { time }) => (time > 5 ? 'drop' : time > 2 ? clumped(time) : undefined);
    const log = bbr(5.45, { ackFate }, { minRto: 1 });
    expect(log.sent.at(-1).seq + 1 - log.acks.findLast(({ time }) => time <= 5).seq).toBeGreaterThan(260);
  });

  test.each(['drop', 'mark'])('a %s of one segment in 50 hardly slows it', (verdict) => {
    const fate = (seq, copies) => (copies === 0 && seq % 50 === 49 ? verdict : undefined);
    expect(between(bbr(6, { fate }, { ecn: true }), 3, 6).length / 3).toBeGreaterThan(900);
  });

  test('behind a policer it settles at the policed rate, and stops probing', () => {
    let [tokens, filled] = [1000, 0];
    const fate = (seq, copies, { time }) => {
      tokens = Math.min(1000, tokens + 300 * (time - filled));
      filled = time;
      return tokens >= 1 ? void tokens-- : 'drop';
    };
    const log = bbr(7, { fate });
    const seen = rates(between(log, 5, 7));
    expect(Math.max(...seen)).toBeLessThan(330);
    expect(Math.min(...seen)).toBeGreaterThan(270);
  });
});

describe('the receiver', () => {
  test('once the quick ACKs are spent, that of a lone segment waits 40 ms', () => {
    const lone = linux({ delayedAck: true, maxWindow: 1 }, { until: 3 });
    const waits = lone.acks.map(({ time }, index) => time - lone.sent[index].time - RTT / 2);
    expect(Math.max(...waits.slice(0, 16))).toBeLessThan(1e-9);
    expect(waits[16]).toBeGreaterThanOrEqual(0.04);
    expect(waits[16]).toBeLessThan(0.05);
  });

  test('ACKs stay quick while its window opens', () => {
    const { acks } = linux({ delayedAck: true }, { spacing: 0.0001, until: 0.4 });
    expect(acks.length / acks.at(-1).seq).toBeGreaterThan(0.75);
  });

  test('after three duplicate ACKs it sends one for each millisecond', () => {
    const options = { delayedAck: true, initialWindow: 40, maxWindow: 40 };
    const { acks } = linux(options, { fate: dropOnce(200), spacing: 0.0002, until: 1 });
    const duplicates = acks.filter(({ sackLength }) => sackLength > 0);
    expect(duplicates.slice(0, 3).map(({ sack }) => sack[1])).toEqual([202, 203, 204]);
    expect(duplicates.length).toBeLessThan(3 + 36 / 4);
  });
});
