/** An option that is missing, of the wrong type or out of range. */
export class OptionError extends RangeError {
  override readonly name: string = 'OptionError';

  constructor(
    /** Such as `maxTh` or `profiles[1].maxP`. */
    readonly option: string,
    /** Completes "must be …". */
    readonly expected: string,
    given: unknown,
  ) {
    super(`${option} must be ${expected}, got ${describe(given)}`);
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' ? `"${value}"` : String(value);
}

export interface NumberRange {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Whether Infinity is allowed. */
  readonly unbounded?: boolean;
}

export function checkNumber(option: string, value: unknown, range: NumberRange = {}): number {
  const { min, above, max, integer, unbounded } = range;
  if (
    typeof value === 'number' &&
    (Number.isFinite(value) ? !integer || Number.isInteger(value) : unbounded && value > 0) &&
    value >= (min ?? -Infinity) &&
    value > (above ?? -Infinity) &&
    value <= (max ?? Infinity)
  ) {
    return value;
  }
  const bounds: string[] = [];
  if (min !== undefined) bounds.push(` of at least ${min}`);
  if (above !== undefined) bounds.push(` above ${above}`);
  if (max !== undefined) bounds.push(` at most ${max}`);
  throw new OptionError(option, `a ${integer ? 'whole ' : ''}number${bounds.join(' and')}`, value);
}

export function checkChoice<T extends string>(option: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new OptionError(option, `one of ${choices.join(', ')}`, value);
}

export function checkBoolean(option: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new OptionError(option, 'true or false', value);
}

/** Passes `undefined` through, since every callback is optional. */
export function checkFunction<F>(option: string, value: F): F {
  if (value === undefined || typeof value === 'function') return value;
  throw new OptionError(option, 'a function', value);
}
