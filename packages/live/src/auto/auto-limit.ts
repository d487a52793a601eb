import type { Limit, LimitTask } from '../limit.js';
import { Baseline } from './baseline.js';
import { Cohort } from './cohort.js';
import { Round } from './round.js';
import { classOf } from './sample.js';
import { StallWatch } from './stall-watch.js';

/** The limit at first, and the least while the load fits. */
const INITIAL: number = 16;
/** The limit in each phase, as a multiple of the useful slots. */
const OPEN_GAIN: number = 4;
const STEADY_GAIN: number = 1.5;
const PROBE_GAIN: number = 0.7;
/** Short of a probe, the limit keeps this share in each round, since one round says little about the next. */
const KEEP: number = 0.97;
/** This share of the slots in use counts as at the limit, and this share of a round at the limit as saturated. */
const NEARLY: number = 0.9;

/** Slowdowns: running times as multiples of the baseline. Below the first, it is noise. */
const UNSLOWED: number = 1.15;
const CHANGED: number = 1.5;
const CONGESTED: number = 1.8;
const SEVERE: number = 6;
const FLOODED: number = 8;

/** Short of a severe slowdown, this many times the slots are tried before a cut, in case the tasks have only got longer. */
const LAST_TRY: number = 1.3;
/** In lasting overload, a probe comes after so many rounds, or once the limit should be this share of what it is. */
const PROBE_EVERY: number = 20;
const FALLEN: number = 0.55;
/** One cut leaves at least this share of the limit, in case it is the baseline that is wrong. */
const DEEPEST: number = 1 / 8;
/** A probe has found room once throughput is down to this share, or to the second if the baseline is to rise. */
const ROOM: number = 0.95;
const SURELY_ROOM: number = 0.75;

/** Tasks that start among so few are taken to meet a back end with room. A rush leaves time for only a small cohort. */
const FEW: number = 4;
const SMALL_COHORT: number = 12;
/** So many cohorts may still be slowed by a cold start. */
const WARM_UP: number = 4;
/** An idle time of so many of its tasks leaves a cohort out of date. */
const IDLE: number = 20;

/**
 * Finds how many tasks to run at once, as BBR finds a window. Throughput times the baseline, which is the running time
 * when the back end has room, gives the slots that do useful work. The limit is a multiple of those.
 *
 * - `open`: the load fits. The limit leaves ample room, and grows with each task that ends at the limit.
 * - `steady`: in overload, the limit is a little above the capacity, so that it notices if that grows.
 * - `probe`: the limit is cut below the capacity, to measure the baseline. Only an overload leads here.
 */
export class AutoLimit implements Limit {
  limit: number = INITIAL;
  private phase: 'open' | 'steady' | 'probe' = 'open';
  /** The useful slots of the last rounds, and of only about the last baseline. */
  private useful = 0;
  private usefulNow = 0;
  /** Since the last probe. */
  private overloadedRounds = 0;
  private cohort = new Cohort();
  private round = new Round();
  private readonly baseline = new Baseline();
  private readonly stalls = new StallWatch();

  onStart(task: LimitTask): void {
    if (task.concurrent === 1) {
      // Health checks to an idle server are no baseline for the work that follows.
      if (task.started - this.stalls.lastProgress > IDLE * this.cohort.all.mean) this.restart();
      this.stalls.lastProgress = task.started;
    }
    const { cohort } = this;
    if (!cohort.open) return;
    if (this.findsRoom(task)) cohort.start(task);
    else if (task.concurrent >= this.limit && cohort.size >= SMALL_COHORT) cohort.open = false;
  }

  onEnd(task: LimitTask, now: number, running: number): void {
    const { baseline, stalls } = this;
    const gap = now - stalls.lastProgress;
    if (stalls.ends(now, baseline.mean)) this.restart();
    if (task.started < stalls.over) return;
    if (this.cohort.end(task, now)) this.afterCohort(running);
    if (this.phase === 'probe' || baseline.cohorts === 0) return;
    const atLimit = running >= NEARLY * this.limit;
    if (this.phase === 'open') this.ramp(task, now - task.started, gap, atLimit ? running : 0);
    if (this.round.end(task, now, gap, atLimit)) this.afterRound();
  }

  private findsRoom({ concurrent }: LimitTask): boolean {
    if (this.phase !== 'open') return this.phase === 'probe';
    if (this.baseline.cohorts === 0) return concurrent <= 2 * FEW || this.cohort.size < SMALL_COHORT;
    return concurrent <= Math.max(FEW, this.useful);
  }

  /** Rounds are too slow for a cold server under a high load. A task that was slowed counts for less. */
  private ramp(task: LimitTask, seconds: number, gap: number, inUse: number): void {
    const { mean } = this.baseline;
    const expected = this.baseline.of(classOf(task));
    const work = task.failed ? 0 : expected * Math.min(1, expected / seconds);
    this.usefulNow = this.usefulNow * Math.exp(-gap / mean) + work / mean || 0;
    this.limit = Math.max(this.limit, Math.floor(OPEN_GAIN * Math.min(inUse, this.usefulNow)));
  }

  private afterCohort(running: number): void {
    const { cohort, baseline } = this;
    this.cohort = new Cohort();
    if (cohort.failed) return;
    const slowdown = baseline.slowdown(cohort);
    if (this.phase === 'probe') return this.afterProbe(cohort, slowdown);
    if (baseline.cohorts === 0) this.usefulNow = Math.min(cohort.size, running) / 2;
    // Much quicker tasks at a light load may be only a spell of cache hits.
    if (slowdown > 1 / CHANGED || baseline.cohorts < WARM_UP) baseline.add(cohort, 1);
  }

  private afterProbe(cohort: Cohort, slowdown: number): void {
    const { baseline, limit, useful } = this;
    const rises = slowdown > CHANGED;
    if (limit > 1 && limit / slowdown > (rises ? SURELY_ROOM : ROOM) * useful) return this.probe(limit / 2);
    baseline.add(cohort, rises || slowdown < 1 / CHANGED ? slowdown : 1);
    this.useful = Math.max(limit, (useful * slowdown) / baseline.slowdown(cohort));
    this.limit = this.steadyLimit();
    this.overloadedRounds = this.usefulNow = 0;
    // Tasks that have become longer may need many more slots.
    this.phase = rises ? 'open' : 'steady';
  }

  private afterRound(): void {
    const { round, limit } = this;
    const slowdown = this.baseline.slowdown(round);
    const useful = round.useful(slowdown);
    const saturated = round.shareAtLimit > NEARLY;
    this.round = new Round();
    this.stalls.usualSeconds = round.all.mean || 0;
    if (round.failed) {
      // In case the failures are timeouts that the load causes.
      if (saturated && limit > INITIAL) this.limit = Math.max(INITIAL, Math.round(limit / 2));
    } else if (round.shareAtLimit < 1 / 2) {
      this.useful = useful;
      this.limit = Math.round(Math.max(INITIAL, OPEN_GAIN * useful, slowdown < FLOODED ? KEEP * limit - 0.5 : 0));
      if (round.concurrent < limit / 2) this.phase = 'open';
      if (this.phase === 'open' && slowdown < OPEN_GAIN) this.overloadedRounds = 0;
    } else if (this.phase === 'open') {
      this.useful = useful;
      if (!saturated || slowdown < CONGESTED) return;
      if (slowdown > SEVERE || this.overloadedRounds++ > 0) this.probe(limit);
      else this.limit = Math.round(LAST_TRY * limit);
    } else {
      this.useful = slowdown < UNSLOWED ? Math.max(this.useful, useful) : (this.useful + useful) / 2;
      if (++this.overloadedRounds > PROBE_EVERY || this.steadyLimit() < FALLEN * limit) this.probe(limit);
      else this.limit = Math.max(this.steadyLimit(), Math.round(KEEP * limit));
    }
  }

  /** The added slot matters only to small back ends, where one more or less is a large share. */
  private steadyLimit(): number {
    return Math.round(STEADY_GAIN * this.useful + 1);
  }

  private probe(atMost: number): void {
    const cut = Math.round(Math.max(PROBE_GAIN * this.useful, DEEPEST * this.limit));
    this.phase = 'probe';
    this.limit = Math.max(1, Math.min(Math.floor(atMost), cut));
    this.restart();
  }

  private restart(): void {
    this.cohort = new Cohort();
    this.round = new Round();
  }
}
