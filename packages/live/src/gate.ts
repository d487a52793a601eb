import { checkFunction, checkNumber, OptionError } from '@aqm/core';
import { labelsOf, type Classification } from './labels.js';
import type { TaskOptions, TaskQueueSettings } from './options.js';
import { Scheduler } from './scheduler.js';

/** How long an admitted request may keep its slot. */
export interface HoldOptions {
  /**
   * The most seconds that a handler keeps its slot once its client has gone, at least 0. Default 60 while the
   * handler's promise shows that it is at work, and 10 where there is no promise to see.
   */
  readonly maxHold?: number;
  /** A handler that only waits for its client gives up its slot after about this many seconds, above 0. Default 0.01. */
  readonly clientWait?: number;
}

/** `A` is what `classify` and `exempt` are called with. */
export interface GateSettings<A extends unknown[]> extends TaskQueueSettings, HoldOptions {
  /** A request's class, or all that the discipline should see of it. Left out, all are of class 0 and size 1. */
  readonly classify?: (...request: A) => Classification;
  /** Requests that bypass the queue and are not counted: whole paths, without the query, or a test. */
  readonly exempt?: readonly string[] | ((...request: A) => boolean);
  /** The whole seconds in the Retry-After header of a 503, at least 0. Default 1. */
  readonly retryAfter?: number;
}

export const PLAIN_TEXT: Record<string, string> = { 'content-type': 'text/plain; charset=utf-8' };
export const REFUSAL: string = 'Service Unavailable\n';

/** A pending promise is most likely work, which a long stall must not multiply. Silence may be a handler that gave up. */
const HOLD_SEEN: number = 60;
const HOLD_UNSEEN: number = 10;

function exemptTest<A extends unknown[]>(
  exempt: GateSettings<A>['exempt'] = [],
  pathOf: (...request: A) => string | undefined,
): (...request: A) => boolean {
  if (typeof exempt === 'function') return exempt;
  if (!Array.isArray(exempt) || !exempt.every((path) => typeof path === 'string' && path.startsWith('/'))) {
    throw new OptionError('exempt', 'a list of paths that start with /, or a function', exempt);
  }
  const paths = new Set<unknown>(exempt);
  return (...request) => paths.size > 0 && paths.has(pathOf(...request));
}

/** Admission, apart from any kind of server. */
export class Gate<A extends unknown[]> {
  readonly scheduler: Scheduler;
  readonly refusalHeaders: Record<string, string>;
  private readonly classify: NonNullable<GateSettings<A>['classify']>;
  private readonly isExempt: (...request: A) => boolean;
  private readonly maxHold: number | undefined;
  protected readonly clientWait: number;

  constructor(options: GateSettings<A>, pathOf: (...request: A) => string | undefined) {
    const { retryAfter, maxHold, clientWait } = options;
    const seconds = checkNumber('retryAfter', retryAfter ?? 1, { min: 0, integer: true });
    this.refusalHeaders = { ...PLAIN_TEXT, 'retry-after': String(seconds) };
    this.classify = checkFunction('classify', options.classify) ?? (() => 0);
    this.isExempt = exemptTest(options.exempt, pathOf);
    this.maxHold = maxHold === undefined ? undefined : checkNumber('maxHold', maxHold, { min: 0, unbounded: true });
    this.clientWait = checkNumber('clientWait', clientWait ?? 0.01, { above: 0, unbounded: true });
    this.scheduler = new Scheduler(options);
  }

  /** What the discipline should see of a request, or nothing if it is exempt. */
  describe(...request: A): TaskOptions | undefined {
    return this.isExempt(...request) ? undefined : labelsOf(this.classify(...request));
  }

  /** Returns a function that cancels the call. */
  afterMaxHold(workIsSeen: boolean, callback: () => void): () => void {
    return this.after(this.maxHold ?? (workIsSeen ? HOLD_SEEN : HOLD_UNSEEN), callback);
  }

  afterClientWait(callback: () => void): () => void {
    return this.after(this.clientWait, callback);
  }

  private after(seconds: number, callback: () => void): () => void {
    return seconds === Infinity ? () => {} : this.scheduler.clock.after(seconds, callback);
  }
}
