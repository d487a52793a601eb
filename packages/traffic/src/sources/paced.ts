import { checkNumber, type Random } from '@aqm/core';
import { exponential, sampler, type Distribution } from '../distribution.js';
import { RateSchedule, type RateChange } from '../rate-schedule.js';
import { unboxed } from '../unboxed.js';
import type { Emission, Source } from './source.js';

export interface PacedOptions {
  /** Bits per second. */
  readonly rate: number;
  readonly schedule?: readonly RateChange[];
  readonly packetSize: number;
  /** Default 0. */
  readonly start?: number;
  /** Default `Math.random`. */
  readonly random?: Random;
}

export interface CbrOptions extends PacedOptions {
  /** Spreads each gap uniformly by this share either way. From 0, the default, to 1. */
  readonly jitter?: number;
}

export interface OnOffOptions extends CbrOptions {
  readonly on: Distribution;
  readonly off: Distribution;
}

/** Packets of one size. A gap is measured in bits, so that one which spans a change of rate stays right. */
class PacedSource implements Source {
  private readonly schedule: RateSchedule;
  private readonly size: number;
  private readonly jitter: number;
  private readonly random: Random;
  private time: number;
  /** Packets left in this burst. */
  private left = -1;

  constructor(
    options: CbrOptions,
    private readonly poisson: boolean,
    private readonly bursts?: { readonly on: () => number; readonly off: () => number },
  ) {
    this.schedule = new RateSchedule(options.rate, options.schedule);
    this.size = unboxed(checkNumber('packetSize', options.packetSize, { above: 0 }));
    this.jitter = checkNumber('jitter', options.jitter ?? 0, { min: 0, max: 1 });
    this.random = options.random ?? Math.random;
    this.time = this.schedule.resume(options.start ?? 0);
    if (poisson) this.time = this.schedule.finish(this.time, 8 * this.size * exponential(this.random));
    if (bursts) this.beginBurst(bursts.on());
  }

  next(emission: Emission): boolean {
    const time = this.time;
    emission.time = time;
    emission.size = this.size;
    let bits = 8 * this.size;
    if (this.poisson) bits *= exponential(this.random);
    else if (this.jitter > 0) bits *= 1 + this.jitter * (2 * this.random() - 1);
    this.time = this.schedule.finish(time, bits);
    if (this.bursts !== undefined && --this.left === 0) {
      this.time = this.schedule.resume(this.time + this.bursts.off());
      this.beginBurst(this.bursts.on());
    }
    return time < Infinity;
  }

  private beginBurst(seconds: number): void {
    const packets = Math.round((seconds * this.schedule.rate) / (8 * this.size));
    this.left = Math.min(Math.max(1, packets), 2 ** 30) | 0;
  }
}

/** Constant bit rate. The first packet leaves at `start`. */
export function cbr(options: CbrOptions): Source {
  return new PacedSource(options, false);
}

export function poisson(options: PacedOptions): Source {
  return new PacedSource(options, true);
}

/** Bursts at `rate`, starting with one. A burst is the drawn on time rounded to whole packets, at least one. */
export function onOff(options: OnOffOptions): Source {
  const random = options.random ?? Math.random;
  return new PacedSource(options, false, { on: sampler(options.on, random), off: sampler(options.off, random) });
}

/** 160 B of speech and 40 B of headers every 20 ms. */
export const G711 = { rate: 80_000, packetSize: 200 } as const;

/** A G.711 call, in talk spurts with Brady's means. */
export function voice(options: Partial<OnOffOptions> = {}): Source {
  return onOff({
    ...options,
    rate: options.rate ?? G711.rate,
    packetSize: options.packetSize ?? G711.packetSize,
    on: options.on ?? { dist: 'pareto', mean: 1, shape: 1.5 },
    off: options.off ?? { dist: 'pareto', mean: 1.35, shape: 1.5 },
  });
}

export interface SensorOptions extends Partial<Pick<PacedOptions, 'packetSize' | 'start' | 'random'>> {
  /** Default 50 ms. */
  readonly interval?: number;
}

/** A reading of 40 B every interval. The phase is random, or a group's sensors would all report at once. */
export function sensor({ interval = 0.05, packetSize = 40, start = 0, random = Math.random }: SensorOptions): Source {
  checkNumber('interval', interval, { above: 0 });
  return cbr({ rate: (8 * packetSize) / interval, packetSize, start: start + interval * random() });
}
