import { checkChoice, checkNumber, OptionError } from '@aqm/core';

export type Importance = -1 | 0 | 1;

export interface ImportanceMarkerOptions {
  /** Repeats for ever. Default `[1, -1]`. */
  readonly pattern?: readonly Importance[];
  /** What takes one step of the pattern. Default `packet`. */
  readonly by?: 'packet' | 'frame';
}

/** Gives the next packet's importance. Marking by frame needs the number of the packet's frame. */
export type ImportanceMarker = (frame?: number) => Importance;

export function checkImportance(option: string, value: unknown): Importance {
  if (value === 1 || value === 0 || value === -1) return value;
  throw new OptionError(option, '-1, 0 or 1', value);
}

/** The sender's side of DiffRED, for one flow. */
export function importanceMarker(options: ImportanceMarkerOptions = {}): ImportanceMarker {
  const given: unknown = options.pattern ?? [1, -1];
  if (!Array.isArray(given) || given.length === 0) throw new OptionError('pattern', 'a list of -1, 0 and 1', given);
  const pattern = Array.from(given, (value, index) => checkImportance(`pattern[${index}]`, value));
  const byFrame = checkChoice('by', options.by ?? 'packet', ['packet', 'frame']) === 'frame';
  let place = -1;
  let lastFrame = NaN;
  return (frame) => {
    if (byFrame) {
      if (frame === lastFrame) return pattern[place];
      lastFrame = checkNumber('frame', frame);
    }
    place = (place + 1) % pattern.length;
    return pattern[place];
  };
}
