import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';

/** What the requests of Node, Express, Fastify and Koa have in common. */
export interface RequestLike {
  readonly method?: string;
  readonly url?: string;
  readonly originalUrl?: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket: { readonly destroyed: boolean; readonly remoteAddress?: string };
}

/** Node's HTTP/1 or HTTP/2 response. */
export interface RawResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly destroyed: boolean;
  readonly socket: unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
  once(event: string, listener: () => void): unknown;
}

/** Test tools make up requests and responses, so nothing beyond `RawResponse` can be counted on. */
export type NodeRequest = Partial<IncomingMessage> & { readonly upgrade?: boolean };

export interface NodeResponse extends RawResponse, Partial<Pick<ServerResponse, Optional>> {
  readonly req?: NodeRequest;
  /** Only in HTTP/2. */
  readonly stream?: ServerHttp2Stream;
}

type Optional = 'write' | 'destroy' | 'getHeader' | 'listenerCount' | 'writableNeedDrain' | 'writableEnded';

export function isGone({ destroyed, stream, req }: NodeResponse): boolean {
  return destroyed || Boolean(stream ? stream.destroyed || stream.closed : req?.socket?.destroyed);
}

/**
 * The server itself closed the connection in the middle of the response, which is how a handler or Express says that
 * the rest has failed. A client that leaves ends or resets the connection.
 */
export function wasCutOff({ headersSent, req, stream }: NodeResponse): boolean {
  const socket = stream ? undefined : req?.socket;
  return headersSent && socket?.destroyed === true && !socket.readableEnded && !socket.errored;
}

/** Calls back once the response is sent or its client has gone, and perhaps again. */
export function onClosed(response: NodeResponse, listener: () => void): void {
  const { stream } = response;
  // An HTTP/2 response to HEAD never says that it has closed unless it is ended. Its stream does.
  (stream ?? response).once('close', listener);
  // A stream that is reset with no error code while data waits to be sent only ends.
  stream?.once('end', () => stream.closed && listener());
}

/** Node flags a request that it has handed over. One that a test tool makes up has no socket. */
export function isUpgrade({ req }: NodeResponse): boolean {
  if (req === undefined) return false;
  return req.upgrade === true || req.method === 'CONNECT' || (!req.socket && req.headers?.upgrade !== undefined);
}

/** Has the client's connection closed after this response, or in HTTP/2 after all that are under way. */
export function hangUpAfter(response: NodeResponse): void {
  if (response.stream) return response.stream.session?.close();
  if (!response.headersSent) return void response.setHeader('connection', 'close');
  const socket = response.req?.socket;
  response.once('finish', () => socket?.end?.());
}

/** Puts `around` in place of one object's method. Node has no event for these calls once a client has gone. */
export function intercept<T extends object>(
  target: T,
  name: keyof T,
  around: (call: () => unknown, first: unknown) => unknown,
): void {
  const method = target[name];
  if (typeof method !== 'function') return;
  target[name] = function (this: unknown, ...args: unknown[]): unknown {
    return around(() => method.apply(this, args), args[0]);
  } as T[keyof T];
}
