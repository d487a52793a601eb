import { describe, expect, test } from 'vitest';
import { frameOf } from '../src/chart/frame.js';
import { plotsOf } from '../src/chart/plot.js';
import { scalesOf } from '../src/chart/scales.js';
import { reportPage } from '../src/report.js';
import { fixture } from './fixture.js';

const figuresOf = (results) => reportPage(results).sections.flatMap((section) => section.figures ?? []);
const linesOf = ({ series }) => series.map(({ name, points }) => [name, ...points.map(({ x }) => x)]);
const pointsOf = (paths, rows) => rows.map((row) => Object.fromEntries(paths.map((path, at) => [path, row[at]])));

// The fixture, like a stored result, has only the points to tell which keys were swept together.
describe('keys that are swept together are one axis', () => {
  test.each([
    [
      'the one that rises',
      ['flows.a.count', 'flows.b.count'],
      [
        [9, 1],
        [7, 3],
        [7, 6],
      ],
      'flows.b.count',
      [1, 3, 6],
    ],
    [
      'all the flows',
      ['flows.a.count', 'flows.b.count'],
      [
        [9, 1],
        [18, 2],
        [27, 3],
      ],
      'flows',
      [10, 20, 30],
    ],
    [
      'an amount before a word',
      ['kind', 'rate'],
      [
        ['x', '3Mbps'],
        ['y', '1Mbps'],
      ],
      'rate',
      [3, 1],
    ],
    [
      'both, if neither tells',
      ['a', 'b'],
      [
        [1, 1],
        [1, 2],
        [2, 2],
      ],
      'a, b',
      ['1, 1', '1, 2', '2, 2'],
    ],
  ])('which shows %s', (_, paths, rows, label, places) => {
    const [{ x, panels }] = figuresOf(fixture({ points: pointsOf(paths, rows) }));
    expect(x.label).toBe(label);
    for (const panel of panels)
      expect(linesOf(panel)).toEqual([
        ['fifo', ...places],
        ['red', ...places],
      ]);
  });

  test('beside other keys, before it and after it', () => {
    const rows = ['x', 'y'].flatMap((a) =>
      [1, 2, 3].flatMap((b) => [
        [a, b, 10 * b, 5, 6],
        [a, b, 10 * b, 7, 8],
      ]),
    );
    const [{ panels, caption }] = figuresOf(fixture({ points: pointsOf([...'abcde'], rows) }));
    expect(panels.map(({ title }) => title)).toEqual(
      ['x', 'y'].flatMap((a) => [`a = ${a}, d = 5, e = 6`, `a = ${a}, d = 7, e = 8`]),
    );
    for (const panel of panels)
      expect(linesOf(panel)).toEqual([
        ['fifo', 1, 2, 3],
        ['red', 1, 2, 3],
      ]);
    expect(caption).toBe('Swept together with b: c (10 to 30).');
  });
});

describe('a scenario’s own figure comes first', () => {
  const first = (measure, more = {}) =>
    figuresOf({ ...fixture(more), figure: { title: 'Mine', measures: [measure] } })[0];

  test('and says if a measure has no values', () => {
    const [{ text }] = reportPage({ ...fixture(), figure: { measures: ['groups.ftp.voice.mos'] } }).sections;
    expect(text).toEqual(['No run has a value of groups.ftp.voice.mos.']);
  });

  test.each([
    ['along a sweep', 'queues.bottleneck.delay.mean', { points: [{ n: 1 }, { n: 2 }] }, { x: 1, y: 60 }],
    ['over time', 'queues.bottleneck.delay.mean', {}, { x: 0.25, y: 60 }],
    ['as bars, with no time series', 'groups.voice.conditionalLossRate', {}, { x: 'fifo', y: 25 }],
    ['for the whole system', 'system.fairness', {}, { x: 'fifo', y: 0.5 }],
  ])('%s', (_, measure, more, point) => {
    const { title, panels } = first(measure, more);
    expect([title, panels.length, panels[0].series.length]).toEqual(['Mine', 1, 2]);
    expect(panels[0].series[0].points[0]).toMatchObject(point);
  });
});

test.each([
  ['an interval below zero', {}, [{ x: 0.001, y: 0.1, low: -2, high: 0.3 }], 0, 0.3],
  ['an interval above the ceiling', { ceiling: 1 }, [{ x: 0.001, y: 0.1, low: 0, high: 3 }], 0, 1],
  ['a point near zero', { zero: false }, [{ x: 0.001, y: 0.001 }], 0, 0.2],
  ['a negative point', {}, [{ x: 0.001, y: -0.3, low: -0.8, high: 0 }], -0.84, 0.2],
])('the axes with %s', (_, axis, points, low, high) => {
  const series = [{ name: 'a', points: [...points, { x: 1, y: 0.2 }] }];
  const [plot] = plotsOf({ title: '', x: { label: 'x' }, y: { label: 'y', ...axis }, mark: 'points', series });
  const { x, y } = scalesOf(plot, frameOf(plot, 500));
  expect([x.domain[0], y.domain[0], plot.y.domain[1]]).toEqual([0, expect.closeTo(low), high]);
});

test.each([
  [{ bestEffort: 3, bulk: 0, voice: 1 }, [['packets in each tin', 'packets', 3]]],
  [{ tin0: 3, tin1: 0 }, [['packets in each tin', 'packets', 3]]],
  [
    { flows: 4, count: 2 },
    [
      ['flows being served', undefined, 4],
      ['highest count of a flow’s CoDel', undefined, 2],
    ],
  ],
  [{ wait: 0.015 }, [['last wait seen', 'ms', 15]]],
  [{ target0: 0.5, target1: 0 }, [['loss aimed at in each class', '%', 50]]],
  [
    { count: 7, target: 5 },
    [
      ['count', undefined, 7],
      ['target', undefined, 5],
    ],
  ],
])('the state %j is labelled', (state, panels) => {
  const results = fixture({ names: ['one'] });
  results.details[0].queues.bottleneck.state = Object.fromEntries(Object.entries(state).map(([k, v]) => [k, [v]]));
  const inside = figuresOf(results).find(({ title }) => title === 'Inside one');
  expect(inside.panels.map(({ title, y, series }) => [title, y.unit, series[0].points[0].y])).toEqual(panels);
  expect(inside.legend).toBe(true);
});
