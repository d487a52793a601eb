import type { IncomingHttpHeaders } from 'node:http';
import { checkFunction, checkNumber, OptionError } from '@aqm/core';
import { DroppedError } from './dropped-error.js';
import { taskQueue, type RunOptions, type TaskQueue, type TaskQueueOptions } from './task-queue.js';

/** What the requests of Node, Express and Fastify have in common. */
export interface RequestLike {
  readonly method?: string;
  readonly url?: string;
  readonly originalUrl?: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket: { readonly destroyed: boolean; readonly remoteAddress?: string };
}

/** As much of Node's HTTP/1 or HTTP/2 response as admission uses. */
export interface RawResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly destroyed: boolean;
  readonly socket: unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
  once(event: string, listener: () => void): unknown;
}

export interface GateOptions<R> extends TaskQueueOptions {
  /** A request's class, or all that the discipline should see of it. Left out, all are of class 0 and size 1. */
  readonly classify?: (request: R) => number | Omit<RunOptions, 'signal'>;
  /** Requests that bypass the queue and are not counted: whole paths, without the query, or a test. */
  readonly exempt?: readonly string[] | ((request: R) => boolean);
  /** The whole seconds in the Retry-After header of a 503, at least 0. Default 1. */
  readonly retryAfter?: number;
}

/** How one framework acts on each verdict. At most one is called, and none if the client has gone. */
interface Verdicts {
  proceed(): unknown;
  refuse(): void;
  fail(error: unknown): void;
}

/** Nobody sees it, and the default reason would capture a stack for every client that leaves. */
const CLIENT_GONE: string = 'client gone';

function exemptTest<R extends RequestLike>(exempt: GateOptions<R>['exempt'] = []): (request: R) => boolean {
  if (typeof exempt === 'function') return exempt;
  if (!Array.isArray(exempt) || !exempt.every((path) => typeof path === 'string' && path.startsWith('/'))) {
    throw new OptionError('exempt', 'a list of paths that start with /, or a function', exempt);
  }
  const paths = new Set<unknown>(exempt);
  return (request) => paths.has((request.originalUrl ?? request.url)?.split('?', 1)[0]);
}

function toRunOptions(verdict: unknown): RunOptions {
  if (typeof verdict === 'number') return { class: verdict };
  if (typeof verdict === 'object' && verdict !== null && !('then' in verdict)) return verdict;
  throw new OptionError('The result of classify', 'a class or an object such as { class, size }', verdict);
}

/** Admission, apart from any framework: each request is a task that lasts until its response closes. */
export class Gate<R extends RequestLike> {
  readonly tasks: TaskQueue;
  readonly retryAfter: number;
  private readonly classify: NonNullable<GateOptions<R>['classify']>;
  private readonly isExempt: (request: R) => boolean;
  /** A request that met the gate twice would wait for a slot while it holds one. */
  private readonly admitted = new WeakSet<RawResponse>();

  constructor(options: GateOptions<R>) {
    this.retryAfter = checkNumber('retryAfter', options.retryAfter ?? 1, { min: 0, integer: true });
    this.classify = checkFunction('classify', options.classify) ?? (() => 0);
    this.isExempt = exemptTest(options.exempt);
    this.tasks = taskQueue(options);
  }

  enter(request: R, response: RawResponse, verdicts: Verdicts): void {
    let fields: RunOptions | undefined;
    try {
      if (!this.admitted.has(response) && !this.isExempt(request)) fields = toRunOptions(this.classify(request));
    } catch (error) {
      return verdicts.fail(error);
    }
    if (fields === undefined) verdicts.proceed();
    else void this.wait(request, response, fields, verdicts);
  }

  private async wait(request: R, response: RawResponse, fields: RunOptions, verdicts: Verdicts): Promise<void> {
    // A pipelined request has no socket until those before it are answered. Holding a slot, it could block them for ever.
    if (response.socket === null) await new Promise<void>((resolve) => response.once('socket', resolve));
    if (response.destroyed || request.socket.destroyed) return;

    const controller = new AbortController();
    let closed = false;
    let release: (() => void) | undefined;
    response.once('close', () => {
      closed = true;
      if (release) release();
      else controller.abort(CLIENT_GONE);
    });
    const hold = (): Promise<void> =>
      new Promise((resolve) => {
        release = resolve;
        this.admitted.add(response);
        // Node first reads every request that has arrived. Otherwise handlers that keep the CPU busy would run one by
        // one as requests are read, and the backlog would build in the kernel, where no discipline sees it.
        setImmediate(() => closed || verdicts.proceed());
      });

    try {
      await this.tasks.run(hold, { ...fields, signal: controller.signal });
    } catch (error) {
      if (closed) return;
      if (error instanceof DroppedError) verdicts.refuse();
      else verdicts.fail(error);
    }
  }
}
