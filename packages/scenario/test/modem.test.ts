import { loadScenario } from '@aqm/scenario';
import { describe, expect, test } from 'vitest';
import { runAll, runOne } from './support.js';

/** A packet takes 1 ms on this line. */
const line = (queue, more = {}, flows = [{ type: 'cbr', rate: '16Mbps', packetSize: '1000B' }]) => ({
  duration: '3s',
  warmup: '1s',
  bottleneck: { rate: '8Mbps', delay: '5ms', queue, modem: { limit: '50p' }, ...more },
  flows,
});
const FIFO = { type: 'droptail', limit: '30p' };
const tbf = (rate) => ({ type: 'tbf', rate, burst: '1000B', queue: FIFO });

describe('in overload', () => {
  test.each([
    ['a tree', tbf('12Mbps')],
    ['a paste', { tc: 'tbf rate 12mbit burst 1600 limit 30000' }],
  ])('%s at 12 Mbit/s drops a quarter, and the modem a third of the rest', (_, queue) => {
    const { queues, groups, warningCodes, warnings } = runOne(line(queue));
    const { modem, delay, lossRate, utilization, dropsByReason } = queues.bottleneck;
    expect(modem.lossRate).toBeCloseTo(1 / 3, 2);
    expect(modem.drops).toBe(dropsByReason.modem);
    expect(lossRate).toBeCloseTo(0.5, 2);
    expect(utilization).toBeCloseTo(1, 3);
    expect(Math.abs(modem.delay.mean - 0.05)).toBeLessThan(0.001);
    expect(Math.abs(delay.mean - 0.07)).toBeLessThan(0.002);
    expect(groups.cbr.delay.mean).toBeCloseTo(delay.mean + 0.006, 3);
    expect(warnings[warningCodes.indexOf('queue-in-modem')]).toMatch(/12 Mbit\/s, which is above the link's 8 Mbit/);
    expect(warningCodes).not.toContain('shaper-above-line');
  });

  test('a shaper below the line leaves the modem empty, and gives the flows what no modem does', () => {
    const [{ queues, groups, warningCodes }, without] = [{}, { modem: undefined }].map((more) =>
      runOne(line({ tc: 'cake bandwidth 6mbit' }, more, [{ type: 'poisson', rate: '7Mbps', packetSize: '1000B' }])),
    );
    expect(queues.bottleneck.modem).toMatchObject({ drops: 0, delay: { max: 0 } });
    expect(queues.bottleneck.utilization).toBeCloseTo(0.75, 2);
    expect(groups).toEqual(without.groups);
    expect(warningCodes).not.toContain('queue-in-modem');
  });

  test('an unshaped FIFO is warned of, unless its one packet says that the modem stands alone', () => {
    const [long, none] = [FIFO, { ...FIFO, limit: '1p' }].map((queue) => runOne(line(queue)));
    expect(none.groups).toEqual(long.groups);
    expect([long, none].map(({ warningCodes }) => warningCodes.includes('queue-in-modem'))).toEqual([true, false]);
  });

  test('a limit may be a size', () => {
    const { modem } = runOne(line(FIFO, { modem: { limit: '20kB' } })).queues.bottleneck;
    expect(Math.abs(modem.delay.mean - 0.02)).toBeLessThan(0.001);
  });

  test("a tree's classes count the modem's wait and loss", () => {
    const tree = { type: 'htb', default: 'all', classes: [{ name: 'all', rate: '12Mbps', queue: FIFO }] };
    const { classes, delay, drops } = runOne(line(tree)).queues.bottleneck;
    expect(classes.all.delay.mean).toBeCloseTo(delay.mean, 6);
    expect(classes.all.drops).toBe(drops);
    expect(runOne(line(tree, { modem: undefined })).warningCodes).toContain('shaper-above-line');
  });
});

test.each([
  ['a steady link', {}],
  [
    'a schedule with an outage',
    {
      schedule: [
        { at: '1.5s', rate: '0Mbps' },
        { at: '1.7s', rate: '3Mbps' },
      ],
    },
  ],
  ['a trace', { rate: undefined, trace: 'link' }],
])('on %s, a queue with no shaper does nothing, and the modem is a drop-tail queue', (_, link) => {
  const flows = [{ type: 'tcp', count: 3, start: ['0s', '1s'] }];
  const files = { link: '1\n2\n2\n7\n9\n10\n' };
  const run = runOne(line({ tc: 'fq_codel' }, link, flows), { files });
  const plain = runOne(line({ type: 'droptail', limit: '50p' }, { ...link, modem: undefined }, flows), { files });
  expect(run.groups).toEqual(plain.groups);
  expect(run.queues.bottleneck.modem.delay).toEqual(plain.queues.bottleneck.delay);
  expect(run.queues.bottleneck.modem.drops).toBeGreaterThan(0);
  expect(run.warnings.join()).toContain('has no shaper');
});

test('the reverse path has a modem of its own', () => {
  const flows = [{ type: 'cbr', rate: '16Mbps', packetSize: '1000B', direction: 'reverse' }];
  const { reverse } = runOne(line(FIFO, { reverse: { modem: { limit: '10p' } } }, flows)).queues;
  expect(Math.abs(reverse.modem.delay.mean - 0.01)).toBeLessThan(0.001);
});

test('a packet log is in order, accounts for every packet, and changes nothing', () => {
  const scenario = { ...line({ tc: 'cake bandwidth 12mbit' }, {}, [{ type: 'tcp', count: 2 }]), warmup: '0s' };
  const events = [];
  const { runs, details } = runAll(scenario, { onPacket: (event) => events.push(event) });
  const { departures, modem } = runs[0].queues.bottleneck;
  expect(runs[0]).toEqual(runOne(scenario));
  expect(events.every(({ time }, at) => at === 0 || time >= events[at - 1].time)).toBe(true);
  expect(events.filter(({ event }) => event === 'dequeue')).toHaveLength(departures);
  expect(events.filter(({ reason }) => reason === 'modem')).toHaveLength(modem.drops);
  const { meanDelay, meanModemDelay } = details[0].queues.bottleneck;
  expect(meanModemDelay.every((wait, step) => wait <= meanDelay[step] + 1e-12)).toBe(true);
});

test.each([
  [{}, /modem\.limit: is required/],
  [{ limit: '0p' }, /modem\.limit: must be 1 or more/],
  [{ limit: '10ms' }, /modem\.limit/],
])('refuses the modem %j', (modem, message) => {
  expect(() => loadScenario(JSON.stringify(line(FIFO, { modem })))).toThrow(message);
});

test('the export to ns-2 refuses a modem', () => {
  expect(() => loadScenario(JSON.stringify(line(FIFO))).toNs2(0)).toThrow(/no form for modem/);
});
