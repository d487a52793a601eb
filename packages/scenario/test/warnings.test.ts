import { describe, expect, test } from 'vitest';
import { runOne } from './support.js';

const fifo = (limit) => ({ type: 'droptail', limit: `${limit}p` });
const codel = { type: 'codel', limit: '100p' };
const tcp = { name: 'bulk', type: 'tcp', count: 8, maxWindow: 200 };
const cbr = (rate, more = {}) => ({ type: 'cbr', rate, packetSize: '1000B', ...more });
const dumbbell = (flows, bottleneck = {}, more = {}) => ({
  duration: '10s',
  bottleneck: { rate: '8Mbps', delay: '10ms', queue: fifo(50), ...bottleneck },
  flows,
  ...more,
});
const chain = (first, second, flows = [tcp], more = {}) => ({
  duration: '10s',
  study: 'a-b',
  links: [
    { from: 'a', to: 'b', delay: '1ms', ...first },
    { from: 'b', to: 'c', delay: '1ms', ...second },
  ],
  flows: flows.map((flow) => ({ from: 'a', to: 'c', ...flow })),
  ...more,
});

/** The scenario's warnings that hold `phrase`, or all of them. */
const warnings = (scenario, phrase = '') => runOne(scenario).warnings.filter((text) => text.includes(phrase));

test('a queue that only cross traffic meets is warned of only while the studied one has no work', () => {
  const beside = (rate) =>
    chain({ rate: '8Mbps', queue: fifo(5) }, { rate: '1Mbps', queue: fifo(50) }, [
      cbr(rate, { name: 'own', to: 'b' }),
      cbr('2Mbps', { name: 'cross', from: 'b' }),
    ]);
  expect(['9Mbps', '1Mbps'].map((rate) => warnings(beside(rate), 'forms at b-c').length)).toEqual([0, 1]);
});

test('a sound scenario has no warning', () => {
  expect(warnings(dumbbell([tcp], { queue: codel }, { access: { rate: '100Mbps', delay: '1ms' } }))).toEqual([]);
});

describe('a queue elsewhere', () => {
  const video = { type: 'video', rate: '1Mbps' };

  test.each([
    ['bulk forms on its access', dumbbell([tcp], { rate: '100Mbps' }, { access: { rate: '2Mbps', delay: '1ms' } })],
    ['forms at b-c', chain({ rate: '5Mbps' }, { rate: '5Mbps' }, [cbr('1Mbps', { to: 'b' }), { ...tcp, from: 'b' }])],
    ['write study: [bottleneck, reverse]', dumbbell([cbr('1Mbps'), { ...tcp, direction: 'reverse' }])],
    ['forms at reverse', dumbbell([{ ...tcp, direction: 'reverse' }])],
    ['forms at b-c', chain({ rate: '50Mbps' }, { rate: '5Mbps' })],
    ['forms at a-b', chain({ rate: '5Mbps' }, { rate: '50Mbps' }, [tcp], { study: 'b-c' })],
    ['forms at b-c (mean wait 0.', chain({ rate: '100Mbps' }, { rate: '50Mbps', queue: fifo(3) }, [cbr('60Mbps')])],
    ['forms at reverse', dumbbell([tcp], { rate: '50Mbps', queue: fifo(500), reverse: { rate: '200kbps' } })],
  ])('is named: %s', (phrase, scenario) => {
    expect(warnings(scenario, 'forms')).toEqual([expect.stringContaining(phrase)]);
  });

  test.each([
    ['the studied link is the slower', chain({ rate: '5Mbps' }, { rate: '50Mbps' })],
    ['both links are studied', chain({ rate: '50Mbps' }, { rate: '5Mbps' }, [tcp], { study: ['a-b', 'b-c'] })],
    ['no link is busy', chain({ rate: '50Mbps' }, { rate: '5Mbps' }, [cbr('1Mbps')])],
    [
      'another link drops a few packets once',
      chain({ rate: '8Mbps', queue: fifo(1000) }, { rate: '10Mbps', queue: fifo(5) }, [
        { ...tcp, maxWindow: 20 },
        cbr('100Mbps', { from: 'b', start: '5s', stop: '5.001s' }),
      ]),
    ],
    [
      'bursts wait for their access link, but longer at the studied one',
      dumbbell(
        [video, cbr('1Mbps', { packetSize: '100B' })],
        { rate: '4Mbps', queue: { type: 'fq-codel', limit: '1000p' } },
        { access: { rate: '10Mbps', delay: '1ms' } },
      ),
    ],
  ])('is not claimed when %s', (_, scenario) => expect(warnings(scenario, 'forms')).toEqual([]));

  test('a studied link that nothing reaches is named', () => {
    const scenario = chain({ rate: '5Mbps' }, { rate: '5Mbps' }, [cbr('1Mbps', { from: 'b' })]);
    expect(warnings(scenario)).toEqual(['No packet reached a-b in the measured time.']);
  });
});

describe('a delay target below the time of one packet', () => {
  const small = cbr('200kbps', { packetSize: '50B' });

  test.each([
    [
      '12 ms to send on bottleneck, longer than the delay target of 5 ms',
      dumbbell([tcp], { rate: '1Mbps', queue: codel }),
    ],
    ['24 ms to send', dumbbell([tcp], { rate: '500kbps', queue: { type: 'pie', limit: '100p' } })],
    ['target of 1 ms', dumbbell([tcp], { queue: { tc: 'fq_codel target 1ms' } })],
    ['12 ms to send on a-b', chain({ rate: '1Mbps', queue: codel }, { rate: '50Mbps' }, [tcp, small])],
    ['8 ms to send', dumbbell([cbr('100kbps')], { rate: '1Mbps', queue: codel })],
  ])('is named: %s', (phrase, scenario) => {
    expect(warnings(scenario, 'delay target')).toEqual([expect.stringContaining(phrase)]);
  });

  test.each([
    ['the queue has no target', dumbbell([tcp], { rate: '1Mbps' })],
    ['the target was raised', dumbbell([tcp], { rate: '1Mbps', queue: { ...codel, target: '15ms' } })],
    ['a packet takes just the target', dumbbell([tcp], { rate: '2.4Mbps', queue: codel })],
    [
      'the large packets go the other way',
      dumbbell([small, { ...tcp, direction: 'reverse' }], { rate: '1Mbps', queue: codel }),
    ],
  ])('is not claimed when %s', (_, scenario) => expect(warnings(scenario, 'delay target')).toEqual([]));
});

// 1,250 packets are sent.
test.each([
  [1000, 1],
  [43, 1],
  [41, 0],
  [5000, 0],
])('one loss in %d gives %d warning of too few losses', (lossEvery, count) => {
  const few = expect.stringMatching(/^cbr lost fewer than 30 packets/);
  expect(warnings(dumbbell([cbr('1Mbps')], { lossEvery }))).toEqual(new Array(count).fill(few));
});
