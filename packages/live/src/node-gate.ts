import type { EventEmitter } from 'node:events';
import type { Http2Session } from 'node:http2';
import { DroppedError } from './dropped-error.js';
import { Exchange, type Progress } from './exchange.js';
import { Gate, type GateSettings } from './gate.js';
import { hangUpAfter, isGone, isUpgrade, onClosed, type NodeResponse, type RequestLike } from './messages.js';
import type { CloseOptions, TaskOptions } from './options.js';
import type { Ticket } from './ticket.js';
import { Turnstile } from './turnstile.js';
import { raiseUncaught } from './uncaught.js';

/** How one framework acts on each verdict. Exactly one is called. */
export interface GateVerdicts {
  /** Returns the handler's promise, where the framework shows it. */
  proceed(progress?: Progress): unknown;
  refuse(): void;
  fail(error: unknown): void;
  /** The client left before its turn. */
  skip?(): void;
}

/** Nobody sees it, and the default reason would capture a stack for every client that leaves. */
const CLIENT_GONE: string = 'client gone';

/** Admission for Node's HTTP/1 and HTTP/2 servers, apart from any framework. */
export class NodeGate<R extends RequestLike> extends Gate<[request: R]> {
  /** A request that met the gate twice would wait for a slot while it holds one. */
  private readonly admitted = new WeakSet<NodeResponse>();
  /** What could keep the server open after `close`. */
  private readonly responses = new Set<NodeResponse>();
  private readonly sessions = new Set<Http2Session>();
  private readonly turnstile = new Turnstile();
  private readonly servers = new WeakSet<EventEmitter>();

  constructor(options: GateSettings<[request: R]>) {
    super(options, (request) => (request.originalUrl ?? request.url)?.split('?', 1)[0]);
  }

  enter(request: R, response: NodeResponse, verdicts: GateVerdicts): void {
    const upgrade = isUpgrade(response);
    // express-ws routes a WebSocket that is already open, with a response that leads nowhere.
    if (this.admitted.has(response) || (upgrade && response.socket === null)) return void verdicts.proceed();
    if (this.scheduler.closed) hangUpAfter(response);
    else this.remember(response.stream?.session);
    this.watchConnections((response.req?.socket as { server?: EventEmitter } | undefined)?.server);
    let fields: TaskOptions | undefined;
    try {
      fields = this.describe(request);
    } catch (error) {
      return verdicts.fail(error);
    }
    if (fields === undefined) verdicts.proceed();
    else void this.wait(response, fields, verdicts);
  }

  close(options?: CloseOptions): Promise<void> {
    for (const response of this.responses) hangUpAfter(response);
    for (const session of this.sessions) session.close();
    return this.scheduler.close(options);
  }

  /** Requests on open connections are all read in one turn, so only new connections hold handlers back. */
  private watchConnections(server: EventEmitter | undefined): void {
    if (typeof server?.on !== 'function' || this.servers.has(server)) return;
    this.servers.add(server);
    server.on('connection', () => this.turnstile.arrive());
  }

  private remember(session: Http2Session | undefined): void {
    if (session === undefined || this.sessions.has(session)) return;
    this.sessions.add(session);
    session.once('close', () => this.sessions.delete(session));
  }

  private async wait(response: NodeResponse, fields: TaskOptions, verdicts: GateVerdicts): Promise<void> {
    // A pipelined request has no socket until those before it are answered. Holding a slot, it could block them for ever.
    if (response.socket === null) await new Promise<void>((resolve) => response.once('socket', resolve));
    if (isGone(response)) return verdicts.skip?.();

    const controller = new AbortController();
    let exchange: Exchange | undefined;
    let began = false;
    this.responses.add(response);
    onClosed(response, () => {
      this.responses.delete(response);
      if (exchange) exchange.close();
      else controller.abort(CLIENT_GONE);
    });
    const hold = (ticket: Ticket): Promise<void> =>
      new Promise((resolve) => {
        const admitted = (exchange = new Exchange(this, ticket, response, resolve));
        this.admitted.add(response);
        void this.turnstile
          .pass()
          .then(() => admitted.begin(() => ((began = true), verdicts.proceed(admitted))))
          .catch(raiseUncaught);
      });

    try {
      await this.scheduler.submit(hold, { ...fields, signal: controller.signal });
      if (!began) verdicts.skip?.();
    } catch (error) {
      if (controller.signal.aborted) verdicts.skip?.();
      else if (error instanceof DroppedError) verdicts.refuse();
      else verdicts.fail(error);
    } finally {
      this.responses.delete(response);
    }
  }
}
