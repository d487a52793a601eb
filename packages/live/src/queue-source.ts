import { OptionError, type Discipline, type DropListener, type Packet, type Queue } from '@aqm/core';
import { raiseUncaught } from './uncaught.js';

/** Any aqm discipline, or a function that makes a queue of your own with the `onDrop` it is given. */
export type QueueSource = Discipline | ((options: { onDrop: DropListener<Packet> }) => Queue);

const claimed: WeakSet<object> = new WeakSet<object>();

/** Two owners would each dequeue the other's packets. */
export function claim<P extends Packet, Q extends Queue<P>>(queue: Q & Queue<P>): Q {
  if (typeof queue?.enqueue !== 'function' || typeof queue.dequeue !== 'function') {
    throw new OptionError('queue', 'a discipline, such as dropTail({ limit: 100 })', queue);
  }
  if (claimed.has(queue) || queue.length > 0) {
    throw new OptionError('queue', 'a new discipline that nothing else uses', 'one in use');
  }
  claimed.add(queue);
  return queue;
}

/** Only the caller's own packets go in, so only those come out. */
export function watchDrops<P extends Packet>(
  source: QueueSource,
  listener: DropListener<P>,
): Queue<P> & Partial<Discipline<P>> {
  const onDrop = listener as DropListener<Packet>;
  if (typeof source === 'function') return claim(source({ onDrop })) as Queue<P>;
  if (typeof source?.enqueue === 'function' && typeof source.addDropListener !== 'function') {
    const expected = 'a discipline with addDropListener, or a function such as ({ onDrop }) => myQueue({ onDrop })';
    throw new OptionError('queue', expected, 'a plain queue');
  }
  claim(source).addDropListener(onDrop);
  return source as Queue as Queue<P>;
}

/** An `onDrop` that throws during a drop at the head must not strand the packets behind it. */
export function dequeueFrom<P extends Packet>(queue: Queue<P>, now: number): P | undefined {
  for (let length = Infinity; queue.length > 0 && queue.length < length;) {
    length = queue.length;
    try {
      return queue.dequeue(now);
    } catch (error) {
      raiseUncaught(error);
    }
  }
  return undefined;
}

/** A queue with no `remove` keeps the packet, and its owner must skip it at the head. */
export function removeFrom<P extends Packet>(queue: Partial<Discipline<P>>, packet: P): void {
  try {
    queue.remove?.(packet);
  } catch (error) {
    raiseUncaught(error);
  }
}
