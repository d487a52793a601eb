import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkFunction } from '@aqm/core';
import type { Progress } from './exchange.js';
import { PLAIN_TEXT, REFUSAL, type GateSettings, type HoldOptions } from './gate.js';
import { intercept, type RawResponse, type RequestLike } from './messages.js';
import { NodeGate } from './node-gate.js';
import type { RunOptions, TaskQueueOptions } from './options.js';
import type { TaskQueue } from './task-queue.js';

export type { RequestLike } from './messages.js';

interface GateOptions<R> extends TaskQueueOptions {
  /** A request's class, or all that the discipline should see of it. Left out, all are of class 0 and size 1. */
  readonly classify?: (request: R) => number | Omit<RunOptions, 'signal'>;
  /** Requests that bypass the queue and are not counted: whole paths, without the query, or a test. */
  readonly exempt?: readonly string[] | ((request: R) => boolean);
  /** The whole seconds in the Retry-After header of a 503, at least 0. Default 1. */
  readonly retryAfter?: number;
  readonly maxHold?: HoldOptions['maxHold'];
  readonly clientWait?: HoldOptions['clientWait'];
}

/** The settings of a gate with a fixed concurrency, a discipline of your choice and numbers as flows. */
export interface AdmissionOptions<R extends RequestLike = RequestLike> extends GateOptions<R> {
  /** Under `wrap`, gets what `classify` or `exempt` threw, after a 500 is sent. Default `console.error`. */
  readonly onError?: (error: unknown, request: R) => void;
}

/** All that a gate takes. */
export interface AdmissionSettings<R extends RequestLike = RequestLike>
  extends GateSettings<[request: R]>, Pick<AdmissionOptions<R>, 'onError'> {}

/** As much of Fastify's reply as admission uses. */
export interface FastifyReplyLike {
  readonly raw: RawResponse;
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
}

/** As much of Koa's context as admission uses. */
export interface KoaContextLike {
  readonly res: RawResponse;
  readonly respond?: boolean;
  status: number;
  body: unknown;
  set(headers: Record<string, string>): unknown;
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
  /** For `app.use(gate.koa)`. `classify` and `exempt` get Koa's context. */
  readonly koa: (context: R & KoaContextLike, next: () => Promise<unknown>) => Promise<void>;
}

function answer(response: RawResponse, status: number, headers: Record<string, string>, body: string): void {
  if (response.headersSent) return;
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.end(body);
}

/** The frameworks take `next(undefined)`, and Express also `next('route')`, as leave to go on. */
function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('The request could not be classified', { cause: thrown });
}

let watchedReplies: WeakMap<object, Progress> | undefined;

/** If the client has left, Fastify sends nothing for a promise that resolves with no body. Only its channel tells of that. */
function watchHandler(reply: FastifyReplyLike & { then?: unknown }, progress: Progress): void {
  if (watchedReplies === undefined) {
    watchedReplies = new WeakMap();
    subscribe('tracing:fastify.request.handler:asyncEnd', (event) =>
      watchedReplies?.get((event as { reply: object }).reply)?.handOver(),
    );
  }
  watchedReplies.set(reply, progress);
  // A handler that returns or awaits the reply has left its work to a callback, and resolves when the client leaves.
  intercept(reply, 'then', (call) => (watchedReplies?.delete(reply), call()));
}

/** Lets a server work on a few requests at a time. A discipline holds the rest; those it drops get a 503. */
export function admission<R extends RequestLike = RequestLike>(options: AdmissionSettings<R>): Admission<R>;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `Parameters<typeof admission>` reads the last one.
export function admission<R extends RequestLike = RequestLike>(options: AdmissionOptions<R>): Admission<R>;
export function admission<R extends RequestLike>(options: AdmissionSettings<R>): Admission<R> {
  const onError = checkFunction('onError', options.onError) ?? ((error: unknown): void => console.error(error));
  const gate = new NodeGate(options);
  const headers = gate.refusalHeaders;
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
        proceed: () => void next(),
        refuse: () => answer(response, 503, headers, REFUSAL),
        fail: (error) => next(toError(error)),
      }),
    // Fastify and Koa are left to send a refusal themselves, so that the application's hooks and logs see it.
    fastify: (request, reply, done) =>
      gate.enter(request, reply.raw, {
        proceed(progress) {
          if (progress) watchHandler(reply, progress);
          done();
        },
        refuse() {
          reply.code(503);
          reply.headers(headers);
          reply.send(REFUSAL);
        },
        fail: (error) => done(toError(error)),
      }),
    koa: (context, next) =>
      new Promise((resolve, reject) => {
        const refuse = (): void => {
          context.status = 503;
          context.set(headers);
          context.body = REFUSAL;
          resolve();
        };
        gate.enter(context, context.res, {
          proceed: (progress) =>
            next().then(
              () => {
                if (context.respond !== false) progress?.handOver();
                resolve();
              },
              (error: Error) => {
                // Koa cannot answer an error after the head, and leaves the response open.
                if (context.res.headersSent) progress?.giveUp();
                else progress?.handOver();
                reject(error);
              },
            ),
          refuse,
          skip: refuse,
          fail: (error) => reject(toError(error)),
        });
      }),
    get stats() {
      return gate.scheduler.stats;
    },
    drain: () => gate.scheduler.drain(),
    close: (closeOptions) => gate.close(closeOptions),
  };
}
