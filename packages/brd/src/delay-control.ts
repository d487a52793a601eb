import type { Backlog } from '@aqm/core';

/** The gains suit round trips of up to this many seconds, or of twice the target if that is longer. */
const ROUND_TRIP: number = 0.1;

/** A wait of this many targets, as in an outage, is too long for traffic that has no bound. */
const STALE_TARGETS: number = 6;

/** The mean wait is taken over about this many such round trips. */
const LONG_RUN: number = 100;

/** The mean wait, in targets, from which the set point is lowered, and the least that it is lowered to. */
const TOLERATED_MEAN: number = 1.25;
const LEAST_SET_POINT: number = 0.5;

/**
 * PI2 (RFC 9332, appendix A.1): a proportional-integral controller of the queueing delay, whose output, squared, is the
 * share of all arrivals to drop. The delay is the backlog over the departure rate, so it also rises while nothing leaves.
 */
export class DelayControl {
  probability = 0;
  /** The most that the RFC's p′, the root of the probability, may be. */
  mostBase = 1;
  delay = 0;
  /** Seconds from the first call to the latest, and from the update before the last to the last. */
  time = 0;
  elapsed = 0;
  readonly roundTrip: number;
  readonly staleAfter: number;
  private readonly tUpdate: number;
  private output = 0;
  private origin = NaN;
  private updatedAt = 0;
  /** Since the last update: the seconds that packets waited in all, those in which any waited, and the departures. */
  private waited = 0;
  private busy = 0;
  departures = 0;
  /** Decaying sums of the same, over about a round trip and over the long run. */
  private recentBusy = 0;
  private recentDepartures = 0;
  private longWaited = 0;
  private longDepartures = 0;

  constructor(
    private readonly target: number,
    private readonly backlog: Backlog,
  ) {
    this.roundTrip = Math.max(ROUND_TRIP, 2 * target);
    this.staleAfter = STALE_TARGETS * target;
    this.tUpdate = this.roundTrip / 6;
  }

  /** Call before the backlog changes. True if it made an update. */
  advance(now: number): boolean {
    if (Number.isNaN(this.origin)) this.origin = now;
    const step = now - this.origin - this.time;
    this.time = now - this.origin;
    this.waited += step * this.backlog.length;
    if (this.backlog.length > 0) this.busy += step;
    if (this.time - this.updatedAt < this.tUpdate) return false;
    this.update();
    return true;
  }

  private update(): void {
    const { roundTrip, target } = this;
    const elapsed = (this.elapsed = this.time - this.updatedAt);
    const keep = Math.exp(-elapsed / roundTrip);
    const keepLong = Math.exp(-elapsed / (LONG_RUN * roundTrip));
    this.recentBusy = this.recentBusy * keep + this.busy;
    this.recentDepartures = this.recentDepartures * keep + this.departures;
    this.longWaited = this.longWaited * keepLong + this.waited;
    this.longDepartures = this.longDepartures * keepLong + this.departures;

    // Little's law gives both. The waits in an outage are beyond control, so the times between make up for them.
    const delay = ((this.waited / elapsed) * this.recentBusy) / Math.max(0.5, this.recentDepartures);
    const meanWait = this.longWaited / Math.max(1, this.longDepartures);
    const setPoint = Math.max(LEAST_SET_POINT * target, target - 2 * Math.max(0, meanWait - TOLERATED_MEAN * target));

    const alpha = (0.1 * elapsed) / (roundTrip * roundTrip);
    const beta = 0.3 / roundTrip;
    const output = this.output + alpha * (delay - setPoint) + beta * (delay - this.delay);
    // It may rest below 0, so that a burst which stays under the set point costs nothing.
    this.output = Math.max(Math.min(0, beta * (delay - setPoint)), Math.min(this.mostBase, output));
    const base = delay > this.staleAfter ? this.mostBase : Math.max(0, this.output);
    // As in PIE (RFC 8033, section 4.1): what is left of a past burst's probability must not idle the link.
    const isLight = 2 * delay < setPoint && base * base < 0.2;
    this.probability = isLight ? 0 : base * base;
    this.delay = delay;
    this.updatedAt = this.time;
    this.waited = this.busy = this.departures = 0;
  }
}
