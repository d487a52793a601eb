import { DroppedError } from './dropped-error.js';
import { Gate, REFUSAL, type GateSettings } from './gate.js';
import { watchBody } from './slow-body.js';
import type { Ticket } from './ticket.js';
import { Turnstile } from './turnstile.js';

/** `C` is what the server passes after the request, or Hono's context. */
export type FetchSettings<C = unknown> = GateSettings<[request: Request, context: C]>;

/** Admission for fetch-style handlers, whose work is the promise that they return. */
export class FetchGate<C> extends Gate<[request: Request, context: C]> {
  /** A request that met the gate twice would wait for a slot while it holds one. */
  private readonly admitted = new WeakSet<Request>();
  /** Only where there are Node's turns of the event loop. A clock of the user's own knows nothing of them. */
  private readonly turnstile: Turnstile | undefined;

  constructor(options: FetchSettings<C>) {
    super(options, (request) => new URL(request.url).pathname);
    this.turnstile = options.clock === undefined && typeof setImmediate === 'function' ? new Turnstile() : undefined;
  }

  /** Settles as the handler does, or with a 503. */
  async enter<T>(request: Request, context: C, handler: () => T | PromiseLike<T>): Promise<T | Response> {
    this.turnstile?.arrive();
    const fields = this.admitted.has(request) ? undefined : this.describe(request, context);
    if (fields === undefined) return handler();
    const { signal } = request;
    let result: Promise<T> | undefined;
    const hold = async (ticket: Ticket): Promise<void> => {
      await (this.turnstile?.pass() ?? new Promise<void>((resolve) => queueMicrotask(resolve)));
      if (!signal.aborted) await this.hold(request, ticket, () => (result = (async () => handler())()));
      ticket.abandoned = signal.aborted;
    };
    try {
      await this.scheduler.submit(hold, { ...fields, signal });
    } catch (error) {
      if (!(error instanceof DroppedError || signal.aborted)) throw error;
    }
    return result ?? new Response(REFUSAL, { status: 503, headers: this.refusalHeaders });
  }

  /** Resolves when the work has settled, or `maxHold` after the client has left. */
  private async hold(request: Request, ticket: Ticket, work: () => Promise<unknown>): Promise<void> {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    let cancelHold: (() => void) | undefined;
    const onAbort = (): void => {
      if (ticket.state === 'paused') release();
      else cancelHold = this.afterMaxHold(true, release);
    };
    request.signal.addEventListener('abort', onAbort);
    this.admitted.add(request);
    if (this.clientWait < Infinity) this.lendWhileReading(request, ticket, released);
    const settled = (failed: boolean): void => {
      ticket.failed = failed;
      release();
    };
    work().then(
      (response) => settled(Number((response as Partial<Response> | undefined)?.status) >= 500),
      () => settled(true),
    );
    await released;
    this.admitted.delete(request);
    request.signal.removeEventListener('abort', onAbort);
    cancelHold?.();
  }

  /** Lends out the slot once the handler has waited too long for the body, and takes one again at the body's end. */
  private lendWhileReading(request: Request, ticket: Ticket, released: Promise<void>): void {
    const { scheduler } = this;
    let reading = false;
    let cancelCheck: (() => void) | undefined;
    const check = (): void => {
      cancelCheck = undefined;
      if (reading) scheduler.pause(ticket);
    };
    watchBody(request, async (read, isLast) => {
      reading = true;
      cancelCheck ??= this.afterClientWait(check);
      let last = true;
      try {
        const result = await read;
        last = isLast(result);
        return result;
      } finally {
        reading = false;
        if (last) {
          cancelCheck?.();
          await Promise.race([scheduler.resume(ticket), released]);
        }
      }
    });
  }
}
