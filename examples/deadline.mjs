// A discipline of your own: first in, first out, but a packet that has waited longer than maxWait is dropped.
export default {
  type: 'deadline',
  summary: 'Drops packets that have waited too long.',
  options: { maxWait: 'time' },

  // Options arrive as plain numbers, here seconds.
  create({ maxWait = 0.05, ...options }, { BaseQueue, Fifo }) {
    class Deadline extends BaseQueue {
      enqueue(packet, now) {
        const { ledger, limit, store } = this;
        ledger.arrive(packet);
        if (!limit.fits(store, packet)) return ledger.drop(packet, 'overflow');
        store.push(packet, now);
        return true;
      }

      dequeue(now) {
        const { ledger, store } = this;
        while (store.length > 0 && now - store.headStamp > maxWait) ledger.drop(store.shift(), 'late');
        return ledger.depart(store.shift());
      }
    }
    return new Deadline(options, new Fifo());
  },
};
