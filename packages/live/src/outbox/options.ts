import type { DropReason } from '@aqm/core';
import type { Classification } from '../labels.js';
import type { CloseOptions, TaskQueueSettings } from '../options.js';
import type { QueueSource } from '../queue-source.js';

/** What a sink can tell its outbox. */
export interface SinkEvents {
  /** One more message of the present batch is out, so it counts as sent even if the rest fail. */
  readonly wrote: () => void;
  /** The sink has closed, or failed with this error. */
  readonly end: (error?: unknown) => void;
  /** Only for an outbox with a `window`: the client has had this many messages in all. */
  readonly acknowledge: ((count: number) => void) | undefined;
}

/** Where an outbox's messages go. */
export interface Sink<M> {
  /** If it returns a promise, the next call waits for that. If it throws or rejects, the outbox ends. */
  send(messages: M[]): unknown;
  /** Called once, before any `send`. Returns a function that is called when the outbox has closed and the sink is sound. */
  watch?(events: SinkEvents): () => void;
}

export interface OutboxOptions<M> {
  /** Takes the next messages. If it returns a promise, the next call waits for that. Give this or `sink`. */
  readonly send?: (messages: M[]) => unknown;
  /** A stream or a socket, from `streamSink`, `webStreamSink` or `webSocketSink`. */
  readonly sink?: Sink<M>;
  /** The most that may wait, above 0. Required unless `queue` is given. */
  readonly limit?: number;
  /** What `limit` and `window` count. Default `messages`. */
  readonly unit?: 'messages' | 'bytes';
  /** A message's bytes. Strings and binary data need none. */
  readonly size?: (message: M) => number;
  /** The most seconds that a message may wait, above 0. Default none. */
  readonly maxAge?: number;
  /** The most messages in one call of `send`, a whole number of at least 1. Default 1. */
  readonly batch?: number;
  /** A message's class, or all that a discipline should see of it. Class 0, the default, is shed last. */
  readonly classify?: (message: M) => Classification;
  /** A message replaces a waiting one with the same key. `undefined` and `null` are no keys. */
  readonly key?: (message: M) => unknown;
  /** Nothing is sent while this much is unacknowledged, above 0. Default none. */
  readonly window?: number;
  /** A discipline that holds the messages. It decides their order, and may drop more of them. */
  readonly queue?: QueueSource;
  /** Called once for each message that is not sent. */
  readonly onDrop?: (message: M, reason: DropReason) => void;
  /** Called once if the sink fails or closes. The default prints a failure with `console.error`. */
  readonly onError?: (error: unknown, unsent: M[]) => void;
  /** Default `performance.now()`, in seconds, and `setTimeout`. */
  readonly clock?: TaskQueueSettings['clock'];
}

export interface OutboxCloseOptions extends CloseOptions {
  /** After this many seconds, at least 0, drops what still waits and stops waiting for the sink. Default none. */
  readonly timeout?: number;
}
