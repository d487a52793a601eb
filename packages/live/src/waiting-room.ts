import { checkNumber, DrainRate, priority, stateOf, type Discipline, type DropReason, type Queue } from '@aqm/core';
import { AbortWatch } from './abort-watch.js';
import type { Clock } from './clock.js';
import { countDrops } from './counters.js';
import { Deadlines } from './deadlines.js';
import { DroppedError } from './dropped-error.js';
import { LossAccounts } from './loss-accounts.js';
import type { TaskQueueSettings } from './options.js';
import { dequeueFrom, removeFrom, watchDrops, type QueueSource } from './queue-source.js';
import type { Ticket } from './ticket.js';
import { raiseUncaught } from './uncaught.js';

const DEFAULT_LIMIT: number = 1000;

/** The tasks that wait in a discipline, and every way in which one can leave without being served. */
export class WaitingRoom {
  length = 0;
  private readonly queue: Queue<Ticket> & Partial<Discipline<Ticket>>;
  private readonly deadlines: Deadlines<Ticket> | undefined;
  private guard: LossAccounts<Ticket> | undefined;
  /** No task is held back for want of a slot while all are dropped. */
  private clearing = false;
  private readonly served = new DrainRate(undefined);
  private readonly aborts = new AbortWatch<Ticket>((ticket) => {
    this.abort(ticket);
    removeFrom(this.queue, ticket);
  });

  constructor({ queue, maxWait }: TaskQueueSettings, clock: Clock, slots: () => number) {
    if (maxWait !== undefined && checkNumber('maxWait', maxWait, { min: 0, unbounded: true }) < Infinity) {
      this.deadlines = new Deadlines(maxWait, clock, (ticket) => {
        this.drop(ticket, 'delay');
        removeFrom(this.queue, ticket);
      });
      queue ??= priority({ limit: DEFAULT_LIMIT });
    }
    this.queue = watchDrops<Ticket>(queue as QueueSource, (ticket, reason) => {
      this.guard?.lose(ticket, reason === 'cancelled');
      this.drop(ticket, reason);
    });
    const usable = (): number => (this.clearing ? Infinity : slots());
    this.queue.expectTasks?.((store, pushesOut) => (this.guard = new LossAccounts(store, usable, pushesOut)));
  }

  /** The sizes served a second while some wait. */
  get capacity(): number | null {
    return this.served.bitsPerSecond / 8 || null;
  }

  get state(): Record<string, number> {
    return stateOf(this.queue);
  }

  /** Even a task that will find a free slot passes through the discipline, which must see every arrival. */
  enter(ticket: Ticket, closed: boolean): void {
    this.length++;
    if (ticket.signal?.aborted) return this.abort(ticket);
    if (closed) return this.drop(ticket, 'closed');
    this.deadlines?.expire(ticket.arrived);
    try {
      if (!this.queue.enqueue(ticket, ticket.arrived)) this.drop(ticket, 'overflow');
    } catch (error) {
      if (!this.leave(ticket)) return raiseUncaught(error);
      ticket.counters.failed++;
      ticket.refuse(error);
    }
  }

  /** For a task that found no free slot. */
  watch(ticket: Ticket): void {
    if (ticket.signal) this.aborts.add(ticket.signal, ticket);
    this.deadlines?.add(ticket, ticket.arrived);
  }

  /** Takes out the task whose turn it is. */
  next(now: number): Ticket | undefined {
    this.deadlines?.expire(now);
    for (let ticket; (ticket = dequeueFrom(this.queue, now));) {
      if (ticket.state !== 'waiting') continue;
      this.served.depart(ticket.size, now, this.length > 1);
      this.leave(ticket);
      return ticket;
    }
    return undefined;
  }

  /** A task that `next` returned gives up its slot for the first time. */
  ended(ticket: Ticket, seconds: number): void {
    this.guard?.end(ticket, seconds);
  }

  dropAll(now: number): void {
    this.clearing = true;
    for (let ticket; (ticket = dequeueFrom(this.queue, now));) this.drop(ticket, 'closed');
  }

  /** False if the ticket's fate was already decided. */
  private leave(ticket: Ticket): boolean {
    if (ticket.state !== 'waiting') return false;
    ticket.state = 'over';
    if (--this.length === 0) this.served.idle();
    if (ticket.signal) this.aborts.delete(ticket.signal, ticket);
    this.deadlines?.delete(ticket);
    return true;
  }

  private drop(ticket: Ticket, reason: DropReason): void {
    if (!this.leave(ticket)) return;
    ticket.counters.dropped++;
    countDrops(ticket.counters, reason, 1);
    ticket.refuse(new DroppedError(reason));
  }

  private abort(ticket: Ticket): void {
    this.leave(ticket);
    ticket.counters.aborted++;
    ticket.refuse(ticket.signal?.reason);
  }
}
