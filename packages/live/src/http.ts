import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkFunction } from '@aqm/core';
import { Gate, type GateOptions, type RawResponse, type RequestLike } from './gate.js';
import type { TaskQueue } from './task-queue.js';

export type { RequestLike } from './gate.js';

export interface AdmissionOptions<R extends RequestLike = RequestLike> extends GateOptions<R> {
  /** Under `wrap`, gets what `classify` or `exempt` threw, after a 500 is sent. Default `console.error`. */
  readonly onError?: (error: unknown, request: R) => void;
}

/** As much of Fastify's reply as admission uses. */
export interface FastifyReplyLike {
  readonly raw: RawResponse;
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
}

type Next = (error?: Error) => void;

export interface Admission<R extends RequestLike = RequestLike> extends Omit<TaskQueue, 'run'> {
  /** For `createServer(gate.wrap(handler))`. */
  wrap<Request extends R = R & IncomingMessage, Response extends RawResponse = ServerResponse>(
    handler: (request: Request, response: Response) => unknown,
  ): (request: Request, response: Response) => void;
  /** For `app.use(gate.express)`. */
  readonly express: (request: R, response: RawResponse, next: Next) => void;
  /** For `app.addHook('onRequest', gate.fastify)`. */
  readonly fastify: (request: R, reply: FastifyReplyLike, done: Next) => void;
}

const PLAIN_TEXT: Record<string, string> = { 'content-type': 'text/plain; charset=utf-8' };
const REFUSAL: string = 'Service Unavailable\n';

function answer(response: RawResponse, status: number, headers: Record<string, string>, body: string): void {
  if (response.headersSent) return;
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.end(body);
}

/** Both frameworks take `next(undefined)`, and Express also `next('route')`, as leave to go on. */
function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('The request could not be classified', { cause: thrown });
}

/** Lets a server work on a few requests at a time. A discipline holds the rest; those it drops get a 503. */
export function admission<R extends RequestLike = RequestLike>(options: AdmissionOptions<R>): Admission<R> {
  const onError = checkFunction('onError', options.onError) ?? ((error: unknown): void => console.error(error));
  const gate = new Gate(options);
  const headers = { ...PLAIN_TEXT, 'retry-after': String(gate.retryAfter) };
  return {
    wrap: (handler) => (request, response) =>
      gate.enter(request, response, {
        proceed: () => handler(request, response),
        refuse: () => answer(response, 503, headers, REFUSAL),
        fail(error) {
          answer(response, 500, PLAIN_TEXT, 'Internal Server Error\n');
          onError(error, request);
        },
      }),
    express: (request, response, next) =>
      gate.enter(request, response, {
        proceed: next,
        refuse: () => answer(response, 503, headers, REFUSAL),
        fail: (error) => next(toError(error)),
      }),
    fastify: (request, reply, done) =>
      gate.enter(request, reply.raw, {
        proceed: done,
        // Through the reply, so that the application's hooks and logs see the refusal.
        refuse() {
          reply.code(503);
          reply.headers(headers);
          reply.send(REFUSAL);
        },
        fail: (error) => done(toError(error)),
      }),
    get stats() {
      return gate.tasks.stats;
    },
    drain: () => gate.tasks.drain(),
    close: (closeOptions) => gate.tasks.close(closeOptions),
  };
}
