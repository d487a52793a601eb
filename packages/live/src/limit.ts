/** A task that has a slot, as a `Limit` sees it. It is the same object at its start and at its end. */
export interface LimitTask {
  readonly class?: number;
  /** When it got its slot, in seconds on the queue's clock. */
  readonly started: number;
  /** How many tasks ran then, itself included. */
  readonly concurrent: number;
  /** It threw, or its answer has a status of 500 or more. Known at its end. */
  readonly failed: boolean;
}

/** Decides how many tasks may run at once. Each gate or task queue needs its own. */
export interface Limit {
  /** Read whenever a task arrives or ends. It is rounded down, and one task may always run. */
  readonly limit: number;
  readonly onStart?: (task: LimitTask) => void;
  /** `running` still counts this task. */
  readonly onEnd?: (task: LimitTask, now: number, running: number) => void;
}
