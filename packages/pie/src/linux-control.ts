import type { Backlog, Packet } from '@aqm/core';
import { DepartureRate } from './departure-rate.js';
import { PieControl } from './pie-control.js';
import type { PieSettings } from './pie-settings.js';

const IDLE_DECAY: number = 63 / 64;

/** RFC 8033's PIE with Linux's details (6.12), in real numbers. */
export class LinuxPieControl extends PieControl {
  /** Without one, the delay comes from timestamps. */
  private readonly rate: DepartureRate | undefined;
  private currentQdelay = 0;
  /** In seconds, which departures spend. */
  private burstAllowance: number;
  /** Infinity before the first departure of a burst, which therefore spends nothing. */
  private lastDeparture = Infinity;

  constructor(settings: PieSettings, backlog: Backlog) {
    super(settings, backlog);
    this.rate = settings.estimatesRate ? new DepartureRate(backlog) : undefined;
    this.burstAllowance = settings.maxBurst;
  }

  arrive(): void {
    if (this.rate === undefined && this.backlog.length === 0) this.currentQdelay = 0;
  }

  isChosen(packet: Packet): boolean {
    const { probability } = this;
    if (probability === 0) this.accumulated = 0;
    if (probability === 0 || this.burstAllowance > 0) return false;
    // Section 4.1: dropping from a short queue would leave the link idle.
    const isLight = 2 * this.currentQdelay < this.settings.target && probability < 0.2;
    return !isLight && this.backlog.bytes >= 2 * this.meanSize && this.draw(packet);
  }

  depart(packet: Packet): void {
    const { rate } = this;
    if (rate === undefined) {
      this.currentQdelay = this.sojourn;
      this.burstAllowance -= Math.max(0, this.time - this.lastDeparture);
      this.lastDeparture = this.time;
    } else if (rate.depart(packet, this)) this.burstAllowance -= rate.dqTime;
  }

  update(): boolean {
    const { rate, backlog, probability, previousDelay: qdelayOld } = this;
    if (backlog.length === 0) this.currentQdelay = 0;
    else if (rate !== undefined) this.currentQdelay = rate.average > 0 ? backlog.bytes / rate.average : 0;
    const qdelay = this.currentQdelay;
    this.steer(qdelay, backlog.length === 0 && qdelayOld === 0 ? IDLE_DECAY : 1);
    const isCalm = this.probability === 0 && 2 * Math.max(qdelay, qdelayOld) < this.settings.target;
    // Without a rate, a delay of 0 says nothing about the queue.
    if (isCalm && rate?.average !== 0) this.allowBurst();
    return this.probability === probability && qdelay === qdelayOld;
  }

  private allowBurst(): void {
    this.burstAllowance = this.settings.maxBurst;
    this.lastDeparture = Infinity;
    this.accumulated = 0;
    this.rate?.forget();
  }
}
