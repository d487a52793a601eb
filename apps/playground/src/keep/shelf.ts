// The latest scenarios of all tabs, in the browser's local storage, which is written at once and so even as a tab closes.
import type { Work } from '../work.js';
import { keyOf } from './files.js';

/** A work as plain data, with the names and keys of its files. */
export type Packed = Omit<Work, 'files'> & { readonly files: Readonly<Record<string, string>> };

export interface Shelved {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Tells the tab that wrote it. */
  readonly writer: string;
  readonly work: Packed;
}

const PREFIX: string = 'aqm-playground 1 ';
export const MAX_SHELVED: number = 20;

export function pack({ files, given, ...rest }: Work): Packed {
  const keys = Object.fromEntries([...files].map(([name, file]) => [name, keyOf(file)]));
  return { ...rest, given: given === rest.text ? given : undefined, files: keys };
}

/** Undefined if it is missing or damaged, or if the browser refuses. */
export function shelved(id: string): Shelved | undefined {
  try {
    const { time, writer, work } = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Shelved;
    return [work.name, work.text].every((each) => typeof each === 'string') && work.files
      ? { id, time, writer, work }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function shelf(): Shelved[] {
  try {
    const ids = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
    return ids.flatMap((id) => shelved(id) ?? []).sort((one, other) => other.time - one.time);
  } catch {
    return [];
  }
}

/** Returns whether the browser took it. */
export function shelve({ id, writer, work }: Omit<Shelved, 'time'>): boolean {
  try {
    const isNew = localStorage.getItem(PREFIX + id) === null;
    localStorage.setItem(PREFIX + id, JSON.stringify({ time: Date.now(), writer, work }));
    if (isNew) keepLatest(MAX_SHELVED);
    return true;
  } catch {
    return false;
  }
}

export function keepLatest(count: number): void {
  for (const { id } of shelf().slice(count)) localStorage.removeItem(PREFIX + id);
}
