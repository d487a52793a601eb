import { checkFunction, levelOf, OptionError, type Packet } from '@aqm/core';
import { COUNTED_CLASSES } from '../counters.js';
import { flowOf, labelsOf, type Labels } from '../labels.js';
import type { OutboxOptions } from './options.js';

/** A message with its labels. It is also the packet that a discipline holds. */
export interface Envelope<M> extends Packet {
  readonly message: M;
  readonly key: unknown;
  /** Its class, as an index. */
  readonly level: number;
  /** What it counts toward the limit and the window. */
  readonly amount: number;
  arrived: number;
  /** One that no longer waits is skipped if the discipline still holds it. */
  state: 'waiting' | 'taken' | 'dropped';
  /** Its neighbours in the order of sending. */
  ahead: Envelope<M> | undefined;
  behind: Envelope<M> | undefined;
  /** Its neighbours by age within its class. The two orders differ once a key has replaced a message. */
  older: Envelope<M> | undefined;
  newer: Envelope<M> | undefined;
}

const NO_LABELS: Labels = {};

function utf8Length(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (code >= 0x80) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

function bytesOf(message: unknown): number | undefined {
  if (typeof message === 'string') return utf8Length(message);
  return message instanceof Blob ? message.size : (message as Partial<ArrayBuffer> | undefined)?.byteLength;
}

/** Returns the function that labels a message. That throws, before anything has changed, if a callback is at fault. */
export function labeller<M>(options: OutboxOptions<M>, inBytes: boolean): (message: M) => Envelope<M> {
  const classify = checkFunction('classify', options.classify);
  const keyOf = checkFunction('key', options.key);
  // A discipline may count bytes, whatever the outbox counts.
  const sizeOf =
    checkFunction('size', options.size) ?? (inBytes ? bytesOf : options.queue && ((each: M) => bytesOf(each) ?? 1));
  return (message) => {
    const labels = classify ? labelsOf(classify(message)) : NO_LABELS;
    const size = labels.size ?? (sizeOf ? sizeOf(message) : 1);
    if (!(typeof size === 'number' && size >= 0 && size < Infinity)) {
      throw new OptionError(
        "A message's size",
        'a number of at least 0, from the size option if it is an object',
        size,
      );
    }
    return {
      size,
      class: labels.class,
      flow: flowOf(labels.flow),
      precedence: labels.precedence,
      importance: labels.importance,
      message,
      key: keyOf?.(message) ?? undefined,
      level: levelOf(labels.class, COUNTED_CLASSES),
      // Empty messages must not pile up without bound.
      amount: inBytes ? Math.max(1, size) : 1,
      // With a whole number here, V8 would rebuild each envelope when it is given its time.
      arrived: NaN,
      state: 'waiting',
      ahead: undefined,
      behind: undefined,
      older: undefined,
      newer: undefined,
    };
  };
}
