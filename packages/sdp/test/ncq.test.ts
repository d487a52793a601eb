import { ncq } from '@aqm/sdp';
import { expect, test } from 'vitest';

/** The sizes in the order of service, after all have arrived. */
function served(sizes, options) {
  const queue = ncq({ limit: 10_000, ...options });
  for (const size of sizes) queue.enqueue({ size }, 0);
  return sizes.map(() => queue.dequeue(0).size);
}

/** How many packets of each size overtake the big packet that arrived first. */
function favoured(cycle, options) {
  const order = served(new Array(100).fill(cycle).flat(), options);
  const ahead = order.slice(0, order.indexOf(1000));
  return [40, 140].map((size) => ahead.filter((each) => each === size).length);
}

const cycle = (tiny, small) => [
  ...new Array(100 - tiny - small).fill(1000),
  ...new Array(small).fill(140),
  ...new Array(tiny).fill(40),
];

test('small packets go first while they are few, and only 5% of all packets when they are many', () => {
  expect(favoured(cycle(0, 3))).toEqual([0, 300]);
  expect(favoured(cycle(0, 40))).toEqual([0, 500]);
});

test('NCQ+ favours tiny packets first and small ones from what is left', () => {
  const [tiny, small] = favoured(cycle(3, 40), { tinySize: 50 });
  expect(tiny).toBe(300);
  expect(Math.abs(small - 200)).toBeLessThanOrEqual(3);
  expect(served([1000, 140, 40], { tinySize: 50, share: 1 })).toEqual([40, 140, 1000]);
});

test("NCQ+'s α keeps a margin on the tiny packets' share from small ones", () => {
  const [tiny, small] = favoured(cycle(3, 40), { tinySize: 50, alpha: 0.5 });
  expect(tiny).toBe(300);
  expect(Math.abs(small - (500 - 1.5 * 300))).toBeLessThanOrEqual(5);
});

test('a favour goes to the oldest small packet, and the newer takes its place', () => {
  expect(served([101, 1000, 102, 1001, 1002, 103], { share: 0.3 })).toEqual([101, 102, 1000, 103, 1001, 1002]);
  expect(served([1000, 101, 1001, 102], { share: 0 })).toEqual([1000, 101, 1001, 102]);
});

test('only a favoured packet pushes out of a full buffer, and only a big one', () => {
  const dropsOf = (sizes, share) => {
    const drops = [];
    const queue = ncq({ limit: 2, share, onDrop: ({ size }, reason) => drops.push(`${size} ${reason}`) });
    for (const size of sizes) queue.enqueue({ size }, 0);
    return drops;
  };
  expect(dropsOf([1000, 1001, 101, 102, 103], 1)).toEqual(['1001 push-out', '1000 push-out', '103 overflow']);
  expect(dropsOf([1000, 1001, 101, 102], 0.2)).toEqual(['1001 push-out', '102 overflow']);
});

test('refuses a tiny size above the small one', () => {
  expect(() => ncq({ limit: 1, tinySize: 300 })).toThrow('tinySize must be a number of at least 0 and at most 200');
});

test.each([
  ['packets', 0.05 * 2000],
  ['bytes', (0.05 * 1000 * (100 + 1000)) / 100],
])('a share of the %s lets that many small packets go first', (shareOf, expected) => {
  const queue = ncq({ limit: 2000, shareOf });
  for (let pair = 0; pair < 1000; pair++) for (const size of [1000, 100]) queue.enqueue({ size }, 0);
  let first = 0;
  while (queue.dequeue(0).size === 100) first++;
  expect(Math.abs(first - expected)).toBeLessThanOrEqual(1);
  expect(queue.state.favouredShare).toBeCloseTo(0.05, 3);
});
