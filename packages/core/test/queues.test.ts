import { checkConformance } from '@aqm/conformance';
import { dropTail, priority } from '@aqm/core';
import { describe, expect, test } from 'vitest';

describe('conformance', () => {
  test('drop-tail', () => checkConformance(dropTail));
  test('priority with a shared buffer', () => checkConformance(priority));
  test('priority with a buffer for each class', () =>
    checkConformance((options) => priority({ ...options, classLimit: options.limit / 2 })));
});

test('a byte limit admits a small packet after refusing a large one', () => {
  const queue = dropTail({ limit: 2000, unit: 'bytes' });
  expect([1500, 600, 500, 1].map((size) => queue.enqueue({ size }, 0))).toEqual([true, false, true, false]);
  expect(queue.stats.dropsByReason).toEqual({ overflow: 2 });
});

test('priority serves the best class first, and makes room for it at the cost of the worst', () => {
  const dropped = [];
  const queue = priority({ limit: 3, onDrop: (packet, reason) => dropped.push([packet.id, reason]) });
  [2, 2, 1, 0, 2].forEach((level, id) => queue.enqueue({ id, size: 1, class: level }, 0));
  expect(dropped).toEqual([
    [1, 'push-out'],
    [4, 'overflow'],
  ]);
  expect([0, 0, 0].map((now) => queue.dequeue(now).id)).toEqual([3, 2, 0]);
});

test('priority evicts nothing for an arrival that still would not fit', () => {
  const queue = priority({ limit: 1000, unit: 'bytes' });
  queue.enqueue({ size: 800, class: 0 }, 0);
  queue.enqueue({ size: 100, class: 2 }, 0);
  expect(queue.enqueue({ size: 300, class: 1 }, 0)).toBe(false);
  expect(queue.length).toBe(2);
});

test('errors name the option, the range and the value', () => {
  expect(() => dropTail({ limit: -1 })).toThrow('limit must be a number above 0, got -1');
  expect(() => dropTail({ limit: 1, unit: 'kB' })).toThrow('unit must be one of packets, bytes, got "kB"');
  expect(() => dropTail({ limit: 1 }).enqueue({ size: NaN }, 0)).toThrow('packet.size must be');
});
