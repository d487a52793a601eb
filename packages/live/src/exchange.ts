import type { Gate } from './gate.js';
import { intercept, isGone, isUpgrade, wasCutOff, type NodeResponse } from './messages.js';
import { watchDownload, watchTakeover, watchUpload, type Slot } from './slow-client.js';
import type { Ticket } from './ticket.js';

/** What a framework can tell of a handler's work, where the response does not show it. */
export interface Progress {
  /** Only the framework's writing of the answer is left, which it may skip if the client leaves. */
  handOver(): void;
  /** Nobody will end the response. */
  giveUp(): void;
}

/**
 * An admitted request on one of Node's servers. It holds its slot until the handler's work is done, and is over once
 * its response has closed as well.
 */
export class Exchange implements Slot, Progress {
  private readonly timers = new Set<() => void>();
  private onResume: (() => void) | undefined;
  private began = false;
  private closed = false;
  private over = false;
  /** The handler's promise is pending. */
  private working = false;
  /** The handler has ended the response, or is known never to. */
  private answered = false;
  /** A stream or the framework writes the response, and may not end it if the client leaves. */
  private handedOver = false;

  constructor(
    private readonly gate: Pick<Gate<never>, 'scheduler' | 'afterMaxHold' | 'afterClientWait'>,
    private readonly ticket: Ticket,
    private readonly response: NodeResponse,
    private readonly onOver: () => void,
  ) {}

  /** An error of the handler, thrown or in its promise, goes on as it would without a gate. */
  begin(handler: () => unknown): void {
    if (this.over) return;
    this.began = true;
    if (isUpgrade(this.response)) this.upgraded();
    else this.watch();
    let result: unknown;
    this.working = true;
    try {
      result = handler();
    } catch (error) {
      this.returned(true);
      throw error;
    }
    if (!(result instanceof Promise)) return this.returned(false);
    void result.then(
      // A promise that settles with the client still unanswered has left the work to a callback.
      () => this.returned(this.closed || isGone(this.response)),
      (error: unknown) => {
        this.returned(true);
        throw error;
      },
    );
  }

  close(): void {
    if (this.over || this.closed) return;
    this.closed = true;
    this.answered ||= wasCutOff(this.response);
    this.ticket.abandoned ||= !this.answered && !this.response.writableEnded;
    // HTTP/2 ends a body that was cut short like any other, so its handler goes on, and needs its slot.
    const goesOn = this.onResume !== undefined && this.response.stream !== undefined;
    if (!this.began || (this.ticket.state === 'paused' && !goesOn)) return this.finish();
    if (this.response.writableEnded || this.isEventStream()) this.answered = true;
    this.update();
    if (this.over) return;
    // Middleware such as compression has put its own `end` over ours, and may never call ours now.
    this.watchEnd();
    // Express's answer to an error after the head is to destroy the socket, even one that has closed.
    const { req, stream } = this.response;
    if (req?.socket && !stream) this.endsWith(req.socket, 'destroy');
    this.timers.add(this.gate.afterMaxHold(this.working, () => this.finish()));
  }

  handOver(): void {
    this.handedOver = true;
    this.update();
  }

  giveUp(): void {
    this.answer();
    this.update();
  }

  poll(check: () => boolean): void {
    if (this.over) return;
    const cancel = this.gate.afterClientWait(() => {
      this.timers.delete(cancel);
      if (!check()) this.poll(check);
    });
    this.timers.add(cancel);
  }

  pause(): void {
    this.ticket.failed = this.response.statusCode >= 500;
    if (this.closed) return this.finish();
    this.gate.scheduler.pause(this.ticket);
    this.goOn();
  }

  resume(callback: () => void): void {
    if (this.over || this.answered) return callback();
    this.onResume = callback;
    void this.gate.scheduler.resume(this.ticket).then(() => this.goOn());
  }

  upgraded(): void {
    this.finish();
  }

  private goOn(): void {
    if (this.onResume) queueMicrotask(this.onResume);
    this.onResume = undefined;
  }

  private watch(): void {
    const { response } = this;
    this.watchEnd();
    response.once('pipe', () => this.handOver());
    watchDownload(response, this, () => this.closed);
    if (response.req === undefined) return;
    watchUpload(response.req, response, this);
    watchTakeover(response.req, response, this);
  }

  private watchEnd(): void {
    this.endsWith(this.response, 'end');
    this.endsWith(this.response, 'destroy');
  }

  private endsWith<T extends object>(target: T, method: keyof T): void {
    intercept(target, method, (call) => {
      this.answer();
      const result = call();
      this.update();
      return result;
    });
  }

  /** Its handler stops when the client leaves, and seldom ends the response. */
  private isEventStream(): boolean {
    const { response } = this;
    const head = response.getHeader?.('content-type') ?? (response as { _header?: string })._header;
    return String(head).includes('text/event-stream');
  }

  private returned(forGood: boolean): void {
    this.working = false;
    if (forGood) this.answer();
    this.update();
  }

  /** A handler may hear that its client has gone before the response closes. */
  private answer(): void {
    if (!this.answered && !this.closed) this.ticket.abandoned = isGone(this.response);
    this.answered = true;
  }

  private update(): void {
    if (!this.working && (this.answered || (this.handedOver && this.closed))) this.pause();
  }

  private finish(): void {
    this.over = true;
    for (const cancel of this.timers) cancel();
    this.goOn();
    this.onOver();
  }
}
