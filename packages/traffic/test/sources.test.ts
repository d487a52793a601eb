import { seededRandom } from '@aqm/core';
import * as traffic from '@aqm/traffic';
import { describe, expect, test } from 'vitest';

function packets(source, until) {
  const all = [];
  for (const emission = traffic.blankEmission(); source.next(emission) && emission.time < until;)
    all.push({ ...emission });
  return all;
}

const rateOf = (source, seconds) => (8 * packets(source, seconds).reduce((sum, { size }) => sum + size, 0)) / seconds;
const gapsOf = (all) => all.slice(1).map(({ time }, index) => time - all[index].time);
const random = () => seededRandom(7);

describe('sources', () => {
  test('a schedule changes the rate in mid-gap, and a rate of 0 pauses', () => {
    const schedule = [
      { at: 1.5, rate: 16 },
      { at: 2.5, rate: 0 },
      { at: 10, rate: 8 },
    ];
    const times = packets(traffic.cbr({ rate: 8, packetSize: 1, schedule }), 12).map(({ time }) => time);
    expect(times).toEqual([0, 1, 1.75, 2.25, 10.5, 11.5]);
    expect(packets(traffic.cbr({ rate: 0, packetSize: 1 }), Infinity)).toEqual([]);
  });

  test('jitter spreads gaps over its whole range and no further', () => {
    const gaps = gapsOf(packets(traffic.cbr({ rate: 8, packetSize: 1, jitter: 0.05, random: random() }), 5000));
    expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([expect.closeTo(0.95, 3), expect.closeTo(1.05, 3)]);
  });

  test('Poisson gaps are exponential', () => {
    const gaps = gapsOf(packets(traffic.poisson({ rate: 8, packetSize: 1, random: random() }), 50_000));
    expect(gaps.filter((gap) => gap > 2).length / gaps.length).toBeCloseTo(Math.exp(-2), 2);
  });

  test.each([{ dist: 'exponential' }, { dist: 'pareto', shape: 2.5 }])('$dist on/off has its mean rate', (shape) => {
    const times = { on: { ...shape, mean: 0.36 }, off: { ...shape, mean: 0.64 } };
    const source = traffic.onOff({ rate: 83_200, packetSize: 208, ...times, random: random() });
    expect(rateOf(source, 10_000) / (0.36 * 83_200)).toBeCloseTo(1, 1.3);
  });

  test('a burst is at least one packet', () => {
    const times = { on: { dist: 'constant', mean: 0.01 }, off: { dist: 'constant', mean: 2 } };
    expect(gapsOf(packets(traffic.onOff({ rate: 8, packetSize: 1, ...times }), 10))).toEqual([3, 3, 3]);
  });

  test('synthetic video has its mean rate', () => {
    const frames = traffic.mpeg4Frames({ rate: 200_000, random: random() });
    expect(rateOf(traffic.video({ frames }), 6000) / 200_000).toBeCloseTo(1, 1);
  });

  test('frames are cut into packets, paced and looped', () => {
    const trace = [
      { time: 0, type: 'I', size: 2000 },
      { time: 3, type: 'P', size: 100 },
    ];
    const source = traffic.video({ frames: traffic.loopFrames(trace), overhead: 40, paced: true });
    expect(packets(source, 7).map(({ time, size, frame }) => [time, size, frame])).toEqual([
      [0, 1000, 0],
      [1, 1000, 0],
      [2, 120, 0],
      [3, 140, 1],
      [6, 1000, 2],
    ]);
  });
});

describe('markers', () => {
  test.each([
    ['tsw', {}],
    ['tokenBucket', { burst: 10_000 }],
    ['car', { burst: 10_000, extendedBurst: 20_000 }],
  ])('%s lets the committed rate through in profile', (type, options) => {
    const inProfile = (offered) => {
      const marker = traffic[type]({ rate: 1e6, random: random(), ...options });
      const all = packets(traffic.cbr({ rate: offered, packetSize: 1000, start: 5 }), 205);
      return (all.filter(({ size, time }) => marker.mark(size, time) === 0).length * 8000) / 200;
    };
    expect(inProfile(2.5e6) / 1e6).toBeCloseTo(1, 1.5);
    expect(inProfile(0.5e6) / 0.5e6).toBeCloseTo(1, 2);
  });

  test('CAR lends until the debts add up to the extended burst', () => {
    const marker = traffic.car({ rate: 0, burst: 2, extendedBurst: 6 });
    // Debts of 1, 2 and 3 add up to 6; 4 more exceeds and clears the sum; 4 fits; 5 more exceeds.
    expect(Array.from({ length: 8 }, () => marker.mark(1, 0))).toEqual([0, 0, 0, 0, 0, 1, 0, 1]);
  });
});

describe('wires', () => {
  test('a transmission spans an outage', () => {
    const wire = traffic.scheduledWire(8, 0.5, [
      { at: 1, rate: 0 },
      { at: 3, rate: 16, delay: 0.1 },
    ]);
    expect([wire.transmit(0, 2), wire.delay(3.5), wire.minDelay]).toEqual([3.5, 0.1, 0.1]);
    expect(wire.capacity([0, 2, 4])).toEqual([8, 16]);
  });

  test('a chance serves several packets, a packet spans chances, and an unused chance is lost', () => {
    const wire = traffic.traceWire({ times: Float64Array.of(1, 2, 4), period: 4 }, 0);
    const send = (time, size) => wire.transmit(wire.ready(time), size);
    expect([send(0, 1000), send(1, 500), send(1, 2000), send(4.5, 100), send(9.5, 100)]).toEqual([1, 1, 4, 5, 10]);
    expect(wire.capacity([0, 8.5])).toEqual([6 * 12_000]);
  });
});
