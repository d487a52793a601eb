import { Sample } from './sample.js';

/** Fewer tasks than this say little about their class. */
const FEW: number = 4;

/** How long tasks run when the back end has room. Classes may differ in that, and shedding changes their mix. */
export class Baseline {
  /** How many cohorts it has had. */
  cohorts = 0;
  private readonly past = new Sample();
  private classesDiffer = false;

  /** Seconds, or NaN while unknown. */
  get mean(): number {
    return this.past.all.mean;
  }

  of(level: number): number {
    const times = this.classesDiffer ? this.past.classes.get(level) : undefined;
    return times && times.ends >= FEW ? times.mean : this.mean;
  }

  /** The sample's running time as a multiple of the baseline. Any sample may show that classes differ. */
  slowdown(sample: Sample): number {
    this.classesDiffer ||= sample.classesDiffer;
    let expected = 0;
    for (const [level, { ends }] of sample.classes) expected += ends * this.of(level);
    return expected > 0 && sample.all.seconds > 0 ? sample.all.seconds / expected : 1;
  }

  /** Averages the cohort with the past, whose times are first multiplied by `scale`. */
  add(cohort: Sample, scale: number): void {
    const { past } = this;
    this.cohorts++;
    past.all.renew(scale, cohort.all);
    for (const level of new Set([...past.classes.keys(), ...cohort.classes.keys()])) {
      past.of(level).renew(scale, cohort.classes.get(level));
    }
  }
}
