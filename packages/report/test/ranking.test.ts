import { readdirSync, readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { bestTable, formatCsv, rank, renderPage, standingsTable } from '@aqm/report';
import { ownFolder } from '@aqm/report/files';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/support/cli.js';

const delay = (...samples) => ({ label: 'delay', unit: 'ms', better: 'lower', samples });
const goodput = (...samples) => ({ label: 'goodput', unit: 'Mbit/s', better: 'higher', samples });
const contest = (...measures) => rank(['a', 'b', 'c'].slice(0, measures[0].samples.length), [{ name: 'x', measures }]);
const best = (measure) => contest(measure).contests[0].measures[0];

describe('the ranking', () => {
  test('pairs seeds, so it sees a steady lead that the seeds’ own spread would hide', () => {
    expect(best(delay([100, 200, 300], [110, 211, 309])).best).toEqual(['a']);
    expect(best(delay([100, 200, 300], [309, 110, 211])).best).toEqual(['a', 'b']);
  });

  test('counts no lead under 2%, nor one that is negligible in its unit', () => {
    expect(best(goodput([9.9, 9.9], [10, 10], [9.7, 9.7])).best).toEqual(['b', 'a']);
    expect(best(delay([0.1, 0.1], [0.5, 0.5], [0.7, 0.7])).best).toEqual(['a', 'b']);
  });

  test('does not let noise make a winner of a queue that is far behind', () => {
    expect(best(delay([1, 1, 1], [2, 20, 200]))).toMatchObject({ best: ['a'], unsure: ['b'] });
  });

  test('puts a queue through which nothing arrived last, however well its other runs read', () => {
    expect(best(delay([null, 1], [50, 50], [null, null])).best).toEqual(['b']);
  });

  test('beats a queue only with one that is worse at nothing', () => {
    const ranking = contest(delay([5, 6], [50, 51], [100, 101]), goodput([8, 8], [10, 10], [10, 10]));
    expect(ranking.entrants.map(({ beatenBy }) => beatenBy)).toEqual([[], [], ['b']]);
    expect(standingsTable(ranking, 'tests').rows).toEqual([
      ['a', 1, 0, ''],
      ['b', 1, 0, ''],
      ['c', 1, 1, 'b'],
    ]);
    // A lead of 10 ± 7 makes the best at a measure, and is too little for a defeat.
    const close = contest(delay([20, 20], [29.45, 30.55]));
    expect(close.entrants[1]).toMatchObject({ bestAt: 0, beatenBy: [] });
    // Its goodput is not proved worse, but its mean is.
    expect(contest(delay([5, 6], [50, 51]), goodput([4, 11], [10, 10])).entrants[1].beatenBy).toEqual([]);
  });

  test('a defeat in one contest is none in all, and a tie of all counts for nobody', () => {
    const [first, second, tie] = [delay([1, 1], [9, 9]), delay([9, 9], [1, 1]), delay([5, 5], [5, 5])];
    const ranking = rank(
      ['a', 'b'],
      [
        { name: 'x', measures: [first, tie] },
        { name: 'y', measures: [second] },
      ],
    );
    expect(ranking.contests.map(({ beaten }) => beaten)).toEqual([
      [{ name: 'b', by: ['a'] }],
      [{ name: 'a', by: ['b'] }],
    ]);
    expect(ranking.entrants).toMatchObject([
      { bestAt: 1, beatenBy: [] },
      { bestAt: 1, beatenBy: [] },
    ]);
    expect(bestTable(ranking).rows).toContainEqual(['delay', 'all alike', '']);
  });
});

test('labels of points that coincide do not cover each other, and stay text', async () => {
  const points = Array.from({ length: 12 }, (_, index) => ({ x: 5, y: 5, label: `<q${10 + index}>` }));
  const figure = { title: 't', x: { label: 'x' }, y: { label: 'y' }, mark: 'points', series: [{ name: 's', points }] };
  const [, { content }] = await renderPage({ title: 't', sections: [{ heading: 'h', figures: [figure] }] });
  const places = [...content.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>&lt;q\d+&gt;/g)].map(([, x, y]) => [
    +x,
    +y,
  ]);
  expect(places).toHaveLength(12);
  const covered = places.filter(([x, y], one) =>
    places.slice(0, one).some(([u, v]) => Math.abs(x - u) < 27 && Math.abs(y - v) < 11),
  );
  expect(covered).toEqual([]);
});

test('CSV keeps every digit, and text stays text', () => {
  expect(formatCsv([['=1+1', 'a, "b"', -1 / 3, null]])).toBe(`'=1+1,"a, ""b""",${-1 / 3},\n`);
});

test("a command's folder takes its new output, and is refused to another command or once a file is edited", () => {
  const folder = scratch();
  mkdirSync(join(folder, 'runs'));
  expect(() => ownFolder(folder, 'one')).toThrow('holds runs');
  ownFolder(folder, 'one', ['runs']).write(new Map([['old.txt', '1']]));
  ownFolder(folder, 'one', ['runs']).write(new Map([['new.txt', '2']]));
  expect(readdirSync(folder).sort()).toEqual(['.aqm-written', 'new.txt', 'runs']);
  expect(() => ownFolder(folder, 'two', ['runs'])).toThrow('holds new.txt');
  const opened = ownFolder(folder, 'one', ['runs']);
  writeFileSync(join(folder, 'new.txt'), 'edited');
  expect(() => opened.write(new Map([['new.txt', '3']]))).toThrow('holds new.txt');
  expect(readFileSync(join(folder, 'new.txt'), 'utf8')).toBe('edited');
});
