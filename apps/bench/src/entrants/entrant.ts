import type { TypeEntry } from '@aqm/scenario';
import type { Build } from '../builds/build.js';
import { factoryOf, makeQueue } from '../builds/factory.js';
import { isBadInput } from '../terminal/failure.js';
import { fairSettings, RULE, type Link, type Settings } from './rule.js';

export interface Entrant {
  /** Its type, and for a combination what is added, as in `pie+size`. */
  readonly name: string;
  readonly origin: 'built-in' | 'combination' | 'plug-in';
  readonly row: TypeEntry;
  /** The user's, which replace the rule's settings. */
  readonly changes: Settings;
  /** What makes it a combination. */
  readonly added?: Settings;
}

export function settingsOf({ row, changes, added }: Entrant, link: Link): Settings {
  return { ...fairSettings(row, link), ...changes, ...added };
}

/** The rule in words, with the user's exceptions to it. */
export function ruleFor(entrants: readonly Entrant[]): string {
  const set = entrants.flatMap(({ row, changes }) =>
    Object.entries(changes).map(
      ([option, value]) => `${row.type}.${option} = ${JSON.stringify(value).replaceAll('"', '')}`,
    ),
  );
  return set.length > 0 ? `${RULE} Set otherwise: ${[...new Set(set)].join(', ')}.` : RULE;
}

/** An error without its place in a scenario that the user has never seen. */
export function causeOf({ message }: Error): string {
  return message.replace(/^\S+:\d+:\d+: (bottleneck\.queue(: |\.))?/gm, '').replaceAll('\n', '; ');
}

/** Why the build cannot make the entrant's queue, if it cannot. */
export function refusalOf({ scenarios, plugins }: Build, entrant: Entrant, link: Link): string | undefined {
  try {
    makeQueue(factoryOf(scenarios, [...plugins.keys()], settingsOf(entrant, link)), link.rate);
    return undefined;
  } catch (error) {
    if (isBadInput(error)) return causeOf(error);
    if (entrant.origin === 'plug-in') return `its create throws ${String(error)}`;
    throw error;
  }
}
