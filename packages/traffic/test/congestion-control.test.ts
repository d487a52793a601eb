import { describe, expect, test } from 'vitest';
import type { CongestionControl } from '../src/tcp/congestion-control.js';
import { cubic } from '../src/tcp/cubic.js';
import { dctcp } from '../src/tcp/scalable.js';

/** A sender in congestion avoidance whose ACKs come evenly, a window of them in each round trip. */
function connection(control: CongestionControl, cwnd: number, srtt: number) {
  const window = { cwnd, ssthresh: cwnd, now: 0, srtt, una: 0, highest: cwnd };
  const run = (seconds: number, marked: (seq: number) => boolean = () => false) => {
    for (const end = window.now + seconds; window.now < end; window.now += srtt / window.cwnd) {
      control.observe?.(window, 1, marked(++window.una));
      control.grow(window, 1);
      window.highest = window.una + Math.floor(window.cwnd);
    }
    return window.cwnd;
  };
  const reduce = (cause: 'loss' | 'mark' | 'timeout') => {
    const before = window.cwnd;
    control.reduce(window, cause);
    return window.cwnd / before;
  };
  return { window, run, reduce };
}

describe('CUBIC', () => {
  const K = Math.cbrt(300 / 0.4);

  test.each([0.1, 0.3])('backs off to 0.7 and follows the cubic curve with a round trip of %d s', (rtt) => {
    const { run, reduce } = connection(cubic(), 1000, rtt);
    expect(reduce('loss')).toBeCloseTo(0.7, 12);
    for (const offset of [-K / 2, 0, K / 2, K]) {
      expect(run(K / 2) / (1000 + 0.4 * offset ** 3)).toBeCloseTo(1, 2);
    }
  });

  test('levels off lower after a loss below the last plateau', () => {
    const { run, reduce } = connection(cubic(), 1000, 0.2);
    reduce('loss');
    reduce('loss');
    expect(run(Math.cbrt((595 - 490) / 0.4)) / 595).toBeCloseTo(1, 2);
  });

  test('on a short path gains 9/17 of a segment a round up to the old window, and then one as Reno does', () => {
    const { run, reduce } = connection(cubic(), 300, 0.001);
    reduce('loss');
    expect(run(0.17)).toBeCloseTo(300, 0);
    expect(run(0.05)).toBeCloseTo(350, 0);
  });

  test('does not count idle time', () => {
    const [busy, paused] = [0, 100].map((pause) => {
      const { window, run, reduce } = connection(cubic(), 1000, 0.1);
      reduce('loss');
      run(2);
      window.now += pause;
      return run(2);
    });
    expect(paused / busy).toBeCloseTo(1, 2);
  });

  test('after a timeout starts slowly up to 0.7 of the window, and the curve is flat there', () => {
    const { window, run, reduce } = connection(cubic(), 1000, 0.2);
    reduce('timeout');
    window.cwnd = 1;
    while (window.cwnd < 700) run(1e-9);
    expect(run(5) / (700 + 0.4 * 5 ** 3)).toBeCloseTo(1, 2);
  });
});

describe('DCTCP', () => {
  test.each([1, 4, 20])('backs off by half the marked fraction when one segment in %d is marked', (every) => {
    const { run, reduce } = connection(dctcp(), 200, 0.01);
    run(2, (seq) => seq % every === 0);
    expect(reduce('mark')).toBeCloseTo(1 - 0.5 / every, 2);
  });

  test('halves for its first mark, and for any loss', () => {
    expect(connection(dctcp(), 200, 0.01).reduce('mark')).toBe(0.5);
    const { run, reduce } = connection(dctcp(), 200, 0.01);
    run(1);
    expect(reduce('loss')).toBe(0.5);
  });

  test('grows again only a round after a mark', () => {
    const { run, reduce } = connection(dctcp(), 200, 0.01);
    run(2);
    reduce('mark');
    const reduced = run(0);
    expect(run(0.009)).toBe(reduced);
    expect(run(0.011) - reduced).toBeCloseTo(1, 1);
  });
});
