import fc from 'fast-check';

/** Times are whole ticks of 2^-12 s, which add exactly wherever the clock starts. */
export const TICK = 2 ** -12;

export interface Step {
  readonly action: 'enqueue' | 'dequeue' | 'remove';
  readonly repeat: number;
  readonly ticks: number;
  readonly flow: number;
}

export interface Workload {
  readonly seed: number;
  /** Multiplied by 1,000 where the limit is in bytes. */
  readonly limit: number;
  readonly steps: readonly Step[];
}

const step: fc.Arbitrary<Step> = fc.record({
  action: fc.constantFrom('enqueue', 'enqueue', 'enqueue', 'dequeue', 'dequeue', 'remove'),
  repeat: fc.integer({ min: 1, max: 12 }),
  ticks: fc.constantFrom(0, 0, 1, 3, 10, 50, 400, 20_000),
  flow: fc.nat(5),
});

export const workloads: fc.Arbitrary<Workload> = fc.record({
  seed: fc.nat(),
  limit: fc.integer({ min: 1, max: 40 }),
  steps: fc.array(step, { maxLength: 120, size: 'max' }),
});
