import { seededRandom } from '@aqm/core';
import { expect, test } from 'vitest';
import { judge } from '../src/against/judge.js';

const measure = { label: 'time', unit: 'ns', better: 'lower', leastShare: 0.1, negligible: 0 };

/** Compares 200 measures, of which the first has changed by `factor`. `noise` gives a factor for each reading. */
function compare(factor, noise) {
  const pair = (name) => [100 * (name === '0' ? factor : 1) * noise(), 100 * noise()];
  const watched = Array.from({ length: 200 }, (_, index) => String(index)).map((name) => ({
    name,
    measure,
    pairs: [pair(name), pair(name), pair(name)],
  }));
  return judge(watched, async (suspects) => suspects.map(({ name }) => [pair(name)]));
}

async function count(factor, noise, verdict) {
  let found = 0;
  for (let round = 0; round < 200; round++) {
    const changes = await compare(factor, noise);
    found += Number((factor === 1 ? changes : changes.slice(0, 1)).some((change) => change.verdict === verdict));
  }
  return found;
}

const random = seededRandom(1);
const steady = () => (1 + 0.1 * random()) * (random() < 0.02 ? 3 : 1);

test('noise alone is seldom a regression, however wild it is', async () => {
  // So heavy a tail makes half of all pairs differ by the smallest change, either way. The bound of 1% allows two in 200.
  expect(await count(1, () => random() ** -3, 'worse')).toBeLessThanOrEqual(2);
});

test('a change of 30% is found among 200 measures, in spite of outliers, and one of 5% is not reported', async () => {
  expect(await count(1.3, steady, 'worse')).toBeGreaterThan(190);
  expect(await count(1 / 1.3, steady, 'better')).toBeGreaterThan(190);
  expect(await count(1.05, steady, 'worse')).toBe(0);
});

test.each([
  ['a slow spell that does not last', [200, 100], [100, 100], {}, 'same'],
  ['a fall in what should be high', [8, 10], [8, 10], { better: 'higher' }, 'worse'],
  ['a negligible amount', [2, 1], [2, 1], { negligible: 5 }, 'same'],
  ['growth from nothing', [16, 0], [16, 0], { negligible: 5 }, 'worse'],
  ['a run in which nothing arrives any more', [null, 10], [null, 10], {}, 'worse'],
])('%s', async (_, first, later, changes, verdict) => {
  const watched = [{ name: 'q', measure: { ...measure, ...changes }, pairs: [first, first] }];
  expect(await judge(watched, async () => [[later]])).toMatchObject([{ verdict, ours: later[0], theirs: later[1] }]);
});

test('a change that shows in most pairs but not enough is called unsure, and the measuring ends', async () => {
  const pairs = [
    [130, 100],
    [130, 100],
    [100, 100],
  ];
  const [change] = await judge([{ name: 'q', measure, pairs }], async (_, drawn) => [[pairs[drawn % 3]]]);
  expect(change).toMatchObject({ verdict: 'unsure', ratio: { n: 40 } });
});
