import { checkFunction, OptionError } from '@aqm/core';
import type { Sink, SinkEvents } from './options.js';

/** The stream or socket closed before its outbox did. */
export class SinkClosedError extends Error {
  override readonly name: string = 'SinkClosedError';
  /** Unlike `instanceof`, this also holds where a program has loaded two copies of the package. */
  readonly code = 'AQM_SINK_CLOSED';

  constructor(options?: { cause?: unknown }) {
    super('The sink has closed', options);
  }
}

/** As much of Node's `Writable` or `ServerResponse` as a sink uses. */
export interface WritableLike {
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly errored?: Error | null;
  readonly socket?: { readonly destroyed: boolean } | null;
  write(chunk: never, callback: (error?: Error | null) => void): unknown;
  cork(): void;
  uncork(): void;
  on(event: 'error' | 'close' | 'finish', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close' | 'finish', listener: (error?: Error) => void): unknown;
}

/** As much of a `WritableStream` as a sink uses. */
export interface WebStreamLike {
  getWriter(): { readonly closed: Promise<unknown>; write(chunk: never): Promise<void>; releaseLock(): void };
}

/** As much of a WebSocket, `ws`'s or the browser's, as a sink uses. */
export interface WebSocketLike {
  readonly readyState: number;
  readonly bufferedAmount: number;
  send(data: never, callback?: (error?: Error | null) => void): void;
  addEventListener(type: 'open' | 'close' | 'message', listener: (event: object) => void): void;
  removeEventListener(type: 'open' | 'close' | 'message', listener: (event: object) => void): void;
}

const CONNECTING: number = 0;
const OPEN: number = 1;
/** A browser counts every message as buffered until a later task, so waiting for 0 would cost a timer for each. */
const MOST_BUFFERED: number = 16_384;
const POLL_MS: number = 4;
/** Node's errors for a reader that has left. */
const CLOSED_CODES: readonly unknown[] = ['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED'];
const ACK: RegExp = /^\{ ?"ack": ?(\d{1,15}) ?\}$/;

function checkMethods(option: string, value: unknown, expected: string, ...methods: string[]): void {
  const has = (method: string): boolean => typeof (value as Record<string, unknown> | null)?.[method] === 'function';
  if (!methods.every(has)) throw new OptionError(option, expected, value);
}

/** What the adapters share: each message is encoded and written by itself, and the outbox hears of each that is out. */
abstract class Adapter<M> implements Sink<M> {
  protected events: SinkEvents | undefined = undefined;
  private readonly encode: ((message: M) => unknown) | undefined;

  constructor(encode: ((message: M) => unknown) | undefined) {
    this.encode = checkFunction('encode', encode);
  }

  abstract send(messages: M[]): unknown;

  watch(events: SinkEvents): () => void {
    if (this.events) throw new OptionError('sink', 'a new sink that no other outbox uses', 'one in use');
    this.events = events;
    return this.listen(events);
  }

  protected abstract listen(events: SinkEvents): () => void;

  /** All are encoded first, so that a message which cannot be leaves no batch half written. */
  protected chunksOf(messages: M[]): never[] {
    const { encode } = this;
    return (encode ? messages.map((message) => encode(message)) : messages) as never[];
  }

  /**
   * Resolves when `write` has called back for every message. Node calls back with no error for a write that the socket's
   * end has cut short, so `write` must look at the socket too.
   */
  protected writeAll(
    messages: M[],
    write: (chunk: never, done: (error: Error | false | undefined) => void) => void,
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      let left = messages.length;
      const done = (error: Error | false | undefined): void => {
        if (error) return reject(error);
        this.events?.wrote();
        if (--left === 0) resolve();
      };
      for (const chunk of this.chunksOf(messages)) write(chunk, done);
    });
  }
}

class StreamSink<M> extends Adapter<M> {
  constructor(
    private readonly stream: WritableLike,
    encode: ((message: M) => unknown) | undefined,
  ) {
    super(encode);
  }

  /** It waits for the writes themselves. What the stream had only buffered would be lost unseen if it failed. */
  send(messages: M[]): Promise<void> {
    const { stream } = this;
    if (stream.destroyed || stream.writableEnded) throw this.endOf();
    stream.cork();
    const written = this.writeAll(messages, (chunk, done) =>
      stream.write(chunk, (error) =>
        done((error || stream.destroyed || stream.socket?.destroyed) && this.endOf(error)),
      ),
    );
    stream.uncork();
    return written;
  }

  protected listen({ end }: SinkEvents): () => void {
    const { stream } = this;
    // A socket's `close` has an argument that is no error.
    const onClose = (): void => end(this.endOf());
    const listeners = [
      ['error', (error?: Error): void => end(this.endOf(error))],
      ['close', onClose],
      ['finish', onClose],
    ] as const;
    for (const [event, listener] of listeners) stream.on(event, listener);
    if (stream.destroyed) queueMicrotask(onClose);
    return () => listeners.forEach(([event, listener]) => stream.off(event, listener));
  }

  private endOf(error?: Error | null): Error {
    const cause = error ?? this.stream.errored;
    if (!cause) return new SinkClosedError();
    return CLOSED_CODES.includes((cause as { code?: unknown }).code) ? new SinkClosedError({ cause }) : cause;
  }
}

class WebStreamSink<M> extends Adapter<M> {
  constructor(
    private readonly writer: ReturnType<WebStreamLike['getWriter']>,
    encode: ((message: M) => unknown) | undefined,
  ) {
    super(encode);
  }

  async send(messages: M[]): Promise<void> {
    for (const chunk of this.chunksOf(messages)) {
      await this.writer.write(chunk).catch((error?: Error) => Promise.reject(error ?? new SinkClosedError()));
      this.events?.wrote();
    }
  }

  protected listen({ end }: SinkEvents): () => void {
    this.writer.closed.then(() => end(), end);
    return () => this.writer.releaseLock();
  }
}

class WebSocketSink<M> extends Adapter<M> {
  constructor(
    private readonly socket: WebSocketLike,
    encode: ((message: M) => unknown) | undefined,
  ) {
    super(encode);
  }

  send(messages: M[]): Promise<void> | undefined {
    const { socket } = this;
    if (socket.readyState === CONNECTING) {
      return new Promise((opened) => socket.addEventListener('open', opened)).then(() => this.send(messages));
    }
    // A browser would discard the messages without a word.
    if (socket.readyState !== OPEN) throw new SinkClosedError();
    // Of the two, only `ws`'s is an event emitter, and only it calls back.
    if ('on' in socket) {
      return this.writeAll(messages, (chunk, done) =>
        socket.send(chunk, (cause) => done((cause || socket.readyState !== OPEN) && new SinkClosedError({ cause }))),
      );
    }
    for (const chunk of this.chunksOf(messages)) {
      socket.send(chunk);
      this.events?.wrote();
    }
    return socket.bufferedAmount > MOST_BUFFERED ? this.drained() : undefined;
  }

  protected listen({ end, acknowledge }: SinkEvents): () => void {
    const { socket } = this;
    const listener = ({ type, data }: { type?: string; data?: unknown }): void => {
      if (type === 'close') return end();
      const match = typeof data === 'string' && ACK.exec(data);
      if (match) acknowledge?.(Number(match[1]));
    };
    socket.addEventListener('close', listener);
    if (acknowledge) socket.addEventListener('message', listener);
    if (socket.readyState > OPEN) queueMicrotask(end);
    return () => {
      socket.removeEventListener('close', listener);
      socket.removeEventListener('message', listener);
    };
  }

  /** A browser has no event for this. */
  private async drained(): Promise<void> {
    const { socket } = this;
    while (socket.readyState === OPEN && socket.bufferedAmount > MOST_BUFFERED) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }
}

/** For a Node stream, such as a socket, a file or an HTTP response. `encode` turns a message into a chunk. */
export function streamSink<M>(stream: WritableLike, encode?: (message: M) => unknown): Sink<M> {
  checkMethods('stream', stream, 'a writable Node stream', 'write', 'cork', 'on');
  return new StreamSink(stream, encode);
}

/** For a `WritableStream`, which it locks until the outbox has closed. `encode` turns a message into a chunk. */
export function webStreamSink<M>(stream: WebStreamLike, encode?: (message: M) => unknown): Sink<M> {
  checkMethods('stream', stream, 'a WritableStream', 'getWriter');
  return new WebStreamSink(stream.getWriter(), encode);
}

/**
 * For a WebSocket, `ws`'s or the browser's. `encode` turns a message into a string or binary data. With a `window`, the
 * other end must send the text `{"ack":N}`, where N counts all the messages that it has had.
 */
export function webSocketSink<M>(socket: WebSocketLike, encode?: (message: M) => unknown): Sink<M> {
  checkMethods('socket', socket, 'a WebSocket', 'send', 'addEventListener');
  return new WebSocketSink(socket, encode);
}
