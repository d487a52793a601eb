import { InputError } from '@aqm/core';

export type Path = readonly PropertyKey[];

export interface Problem {
  readonly path: Path;
  readonly message: string;
  /** For an unknown key, the one that was probably meant. */
  readonly meant?: string;
}

export const UNKNOWN_KEY: string = 'unknown key.';

/** Faults at places in a scenario, before they are given their lines. */
export class Problems extends InputError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'));
  }
}

/** A problem at its place in the text. */
export interface Fault {
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** It concerns one word or number, at a key that belongs there, so the YAML was read as it was meant. */
  readonly isOfValue?: boolean;
}

/** What was refused: the text as a whole, its YAML, or what that says. */
export type Stage = 'text' | 'syntax' | 'meaning';

const LISTED_FAULTS: number = 10;

/** Its message has `file:line:column: cause` for each of the first faults, in the order of their lines. */
export class Faults extends InputError {
  readonly faults: readonly Fault[];

  constructor(
    readonly file: string,
    faults: readonly Fault[],
    readonly stage: Stage = 'meaning',
  ) {
    const sorted = [...faults].sort((one, other) => one.line - other.line || one.column - other.column);
    const lines = new Set(sorted.map(({ line, column, message }) => `${file}:${line}:${column}: ${message}`));
    super([...lines].slice(0, LISTED_FAULTS).join('\n'));
    this.faults = sorted;
  }
}

export function refuse(path: Path, message: string): never {
  throw new Problems([{ path, message }]);
}

/** Gives a place to whatever bad input `action` finds. */
export function at<T>(path: Path, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Problems || !(error instanceof Error)) throw error;
    if (error.name === 'InputError') refuse(path, error.message);
    if (error.name === 'OptionError' && 'option' in error) {
      const option = String(error.option);
      const steps = (option.match(/[^.[\]]+/g) ?? []).map((step) => (/^\d+$/.test(step) ? Number(step) : step));
      refuse([...path, ...steps], error.message.replace(`${option} `, ''));
    }
    throw error;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A user's value, short enough for a message. */
export function shown(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a mapping';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : `${value as number}`;
}
