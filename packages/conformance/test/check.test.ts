import { checkConformance } from '@aqm/conformance';
import { BaseQueue, dropTail, Fifo } from '@aqm/core';
import { expect, test } from 'vitest';

function faulty({ admit = () => true, take = (store) => store.shift() }) {
  class Faulty extends BaseQueue {
    enqueue(packet, now) {
      this.ledger.arrive(packet);
      if (!this.limit.fits(this.store, packet) || !admit(packet, now)) return this.ledger.drop(packet, 'overflow');
      this.store.push(packet);
      return true;
    }
    dequeue() {
      return this.ledger.depart(take(this.store));
    }
  }
  return (options) => new Faulty(options, new Fifo());
}

test.each([
  ['exceeds its limit', (options) => dropTail({ ...options, limit: options.limit + 1 })],
  ['enqueue is false exactly when', (options) => dropTail({ ...options, onDrop: undefined })],
  ['in the order of arrival', faulty({ take: (store) => store.pop() })],
  ['as the same object', faulty({ take: (store) => (store.length ? { ...store.shift() } : undefined) })],
  ['when the clock starts', faulty({ admit: (packet, now) => now > 0.01 })],
  ['read only property', faulty({ admit: (packet) => (packet.class = 1) })],
])('catches a queue that breaks "%s"', (rule, factory) => {
  expect(() => checkConformance(factory, { units: ['packets'] })).toThrow(rule);
});
