import {
  checkFunction,
  checkNumber,
  DrainRate,
  OptionError,
  type Discipline,
  type DropReason,
  type Packet,
  type Queue,
} from '@aqm/core';
import { AbortWatch } from './abort-watch.js';
import { checkClock, type Clock } from './clock.js';
import { ClassCounters, countDrops, type TaskCounters, type TaskStats } from './counters.js';
import { DroppedError } from './dropped-error.js';
import { Idle } from './idle.js';
import { watchDrops, type QueueSource } from './queue-source.js';
import { raiseUncaught } from './uncaught.js';

export interface TaskQueueOptions {
  /** Holds the waiting tasks, and decides which to drop. */
  readonly queue: QueueSource;
  /** The most tasks that run at once, a whole number of at least 1. */
  readonly concurrency: number;
  /** Called just before each task with the seconds it waited and its class, for a histogram. */
  readonly onStart?: (waited: number, taskClass: number) => void;
  /** Default `performance.now()`, in seconds. */
  readonly clock?: Pick<Clock, 'now'>;
}

/** What the discipline sees of a task. `size` is its cost, 1 by default. */
export interface RunOptions extends Partial<Omit<Packet, 'ecn'>> {
  /** Takes the task out of the queue. Once the task has started, heeding it is up to the task. */
  readonly signal?: AbortSignal;
}

export interface TaskContext {
  readonly signal: AbortSignal | undefined;
  /** Seconds in the queue. */
  readonly waited: number;
}

export interface CloseOptions {
  /** Drops what waits, with the reason `closed`, instead of serving it. Default false. */
  readonly dropWaiting?: boolean;
}

export interface TaskQueue {
  /** Settles as the task does. If the task never starts, rejects with a `DroppedError` or the signal's reason. */
  run<T>(task: (context: TaskContext) => T | PromiseLike<T>, options?: RunOptions): Promise<T>;
  /** A snapshot. */
  readonly stats: TaskStats;
  /** Resolves when nothing waits or runs. */
  drain(): Promise<void>;
  /** Refuses new tasks with the reason `closed`, and drains. */
  close(options?: CloseOptions): Promise<void>;
}

interface Ticket extends Packet {
  readonly signal: AbortSignal | undefined;
  readonly counters: TaskCounters;
  readonly arrived: number;
  /** Once false, the ticket is skipped if the discipline still holds it. */
  waits: boolean;
  readonly admit: (waited: number) => void;
  readonly refuse: (error: unknown) => void;
}

const NO_OPTIONS: RunOptions = {};

/**
 * A task is called from a promise reaction that `run` set up, never from the code that freed its slot. So it keeps its
 * caller's async context, cannot re-enter the discipline, and no run of failing tasks can overflow the stack.
 */
class Tasks implements TaskQueue {
  private readonly concurrency: number;
  private readonly onStart: TaskQueueOptions['onStart'];
  private readonly clock: Pick<Clock, 'now'>;
  private readonly queue: Queue<Ticket> & Partial<Discipline<Ticket>>;
  private readonly counters = new ClassCounters();
  private readonly aborts = new AbortWatch<Ticket>((ticket) => this.withdraw(ticket));
  private readonly served = new DrainRate(undefined);
  private readonly idle = new Idle();
  private waiting = 0;
  private running = 0;
  private closed = false;

  constructor(options: TaskQueueOptions) {
    this.concurrency = checkNumber('concurrency', options.concurrency, { min: 1, integer: true });
    this.onStart = checkFunction('onStart', options.onStart);
    this.clock = checkClock(options.clock, 'now');
    this.queue = watchDrops<Ticket>(options.queue, (ticket, reason) => this.drop(ticket, reason));
  }

  get stats(): TaskStats {
    const { waiting, running } = this;
    return { ...this.counters.snapshot(), waiting, running, capacity: this.served.bitsPerSecond / 8 || null };
  }

  run<T>(task: (context: TaskContext) => T | PromiseLike<T>, options: RunOptions = NO_OPTIONS): Promise<T> {
    let ticket: Ticket;
    return new Promise<number>((admit, refuse) => {
      if (typeof task !== 'function') throw new OptionError('task', 'a function', task);
      const { size = 1, signal, class: level, flow, precedence, importance } = options;
      if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
        throw new OptionError('signal', 'an AbortSignal', signal);
      }
      const counters = this.counters.of(level);
      const arrived = this.clock.now();
      ticket = {
        size,
        class: level,
        flow,
        precedence,
        importance,
        signal,
        counters,
        arrived,
        waits: true,
        admit,
        refuse,
      };
      this.offer(ticket);
    }).then((waited) => this.execute(task, ticket, waited));
  }

  drain(): Promise<void> {
    return this.waiting + this.running === 0 ? Promise.resolve() : this.idle.wait();
  }

  close({ dropWaiting = false }: CloseOptions = {}): Promise<void> {
    this.closed = true;
    const now = this.clock.now();
    for (let ticket; dropWaiting && (ticket = this.take(now));) this.drop(ticket, 'closed');
    return this.drain();
  }

  private offer(ticket: Ticket): void {
    ticket.counters.submitted++;
    this.waiting++;
    if (ticket.signal?.aborted) return this.abort(ticket);
    if (this.closed) return this.drop(ticket, 'closed');
    try {
      // Even a task that finds a free slot passes through the discipline, which must see every arrival.
      if (!this.queue.enqueue(ticket, ticket.arrived)) this.drop(ticket, 'overflow');
    } catch (error) {
      if (this.leave(ticket)) {
        ticket.counters.failed++;
        ticket.refuse(error);
      } else {
        raiseUncaught(error);
      }
    }
    this.fillSlots(ticket.arrived);
    if (ticket.waits && ticket.signal) this.aborts.add(ticket.signal, ticket);
  }

  private fillSlots(now: number): void {
    for (let ticket; this.running < this.concurrency && (ticket = this.take(now));) {
      if (!ticket.waits) continue;
      this.served.depart(ticket.size, now, this.waiting > 1);
      this.running++;
      this.leave(ticket);
      ticket.counters.started++;
      ticket.counters.waitSeconds += now - ticket.arrived;
      ticket.admit(now - ticket.arrived);
    }
  }

  /** An `onDrop` that throws during a drop at the head must not strand the tasks behind it. */
  private take(now: number): Ticket | undefined {
    for (let length = Infinity; this.queue.length > 0 && this.queue.length < length;) {
      length = this.queue.length;
      try {
        return this.queue.dequeue(now);
      } catch (error) {
        raiseUncaught(error);
      }
    }
    return undefined;
  }

  private async execute<T>(
    task: (context: TaskContext) => T | PromiseLike<T>,
    ticket: Ticket,
    waited: number,
  ): Promise<T> {
    const { signal, counters } = ticket;
    const aborted = signal?.aborted;
    try {
      if (aborted) throw signal.reason;
      this.onStart?.(waited, ticket.class ?? 0);
      const result = await task({ signal, waited });
      counters.completed++;
      return result;
    } catch (error) {
      counters[aborted ? 'aborted' : 'failed']++;
      throw error;
    } finally {
      this.running--;
      if (this.queue.length > 0) this.fillSlots(this.clock.now());
      if (this.waiting + this.running === 0) this.idle.reached();
    }
  }

  /** False if the ticket's fate was already decided. */
  private leave(ticket: Ticket): boolean {
    if (!ticket.waits) return false;
    ticket.waits = false;
    if (--this.waiting === 0) this.served.idle();
    if (ticket.signal) this.aborts.delete(ticket.signal, ticket);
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

  private withdraw(ticket: Ticket): void {
    this.abort(ticket);
    try {
      this.queue.remove?.(ticket);
    } catch (error) {
      raiseUncaught(error);
    }
  }
}

/** Runs tasks, a few at a time, and leaves it to a discipline to decide which of the others wait and which are dropped. */
export function taskQueue(options: TaskQueueOptions): TaskQueue {
  return new Tasks(options);
}
