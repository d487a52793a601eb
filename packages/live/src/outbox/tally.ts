import type { DropReason } from '@aqm/core';
import { countDrops } from '../counters.js';
import { raiseUncaught } from '../uncaught.js';
import type { Envelope } from './envelope.js';
import type { OutboxOptions } from './options.js';

/** These only grow. A message is pushed, and then is waiting or sending until it is sent or dropped. */
export interface MessageCounters {
  pushed: number;
  sent: number;
  dropped: number;
}

export interface OutboxStats extends MessageCounters {
  waiting: number;
  /** Messages in the call of `send` that is under way. */
  sending: number;
  /** What the client has yet to acknowledge, in the outbox's unit. 0 without a `window`. */
  unacknowledged: number;
  /** Acknowledgements that were stale, or of messages never sent. */
  ignoredAcks: number;
  dropsByReason: Record<string, number>;
  byClass: Record<number, MessageCounters>;
}

/** An `onDrop` whose pushes are dropped in turn would go on for ever. It may cause so many drops in one go. */
const MOST_ECHOES: number = 1000;

/** Counts what becomes of messages. It holds drops back until the outbox is in order again, so `onDrop` may use it. */
export class Tally<M> {
  readonly dropsByReason: Record<string, number> = {};
  private classes: readonly MessageCounters[] = [];
  private unreported: [message: M, reason: DropReason][] | undefined = undefined;
  /** While `onDrop` is being called: the drops that there were at first. */
  private reporting = 0;

  constructor(private readonly onDrop: OutboxOptions<M>['onDrop']) {}

  get looping(): boolean {
    return this.reporting > 0 && (this.unreported?.length ?? 0) >= 2 * this.reporting + MOST_ECHOES;
  }

  of({ level }: Envelope<M>): MessageCounters {
    while (this.classes.length <= level) this.classes = this.classes.concat({ pushed: 0, sent: 0, dropped: 0 });
    return this.classes[level];
  }

  drop(envelope: Envelope<M>, reason: DropReason): void {
    envelope.state = 'dropped';
    this.of(envelope).dropped++;
    countDrops(this, reason, 1);
    if (this.onDrop && reason !== 'loop') (this.unreported ??= []).push([envelope.message, reason]);
  }

  report(): void {
    const { unreported, onDrop } = this;
    if (unreported === undefined || this.reporting > 0) return;
    this.reporting = unreported.length;
    for (const [message, reason] of unreported) {
      try {
        onDrop?.(message, reason);
      } catch (error) {
        raiseUncaught(error);
      }
    }
    this.unreported = undefined;
    this.reporting = 0;
  }

  snapshot(): Pick<OutboxStats, keyof MessageCounters | 'dropsByReason' | 'byClass'> {
    const total = { pushed: 0, sent: 0, dropped: 0 };
    const byClass: OutboxStats['byClass'] = {};
    this.classes.forEach((counters, level) => {
      if (counters.pushed > 0) byClass[level] = { ...counters };
      for (const key of ['pushed', 'sent', 'dropped'] as const) total[key] += counters[key];
    });
    return { ...total, dropsByReason: { ...this.dropsByReason }, byClass };
  }
}
