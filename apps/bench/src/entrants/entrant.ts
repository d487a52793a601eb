import { seededRandom } from '@aqm/core';
import type { TypeEntry } from '@aqm/scenario';
import type { Build } from '../builds/build.js';
import { factoryOf } from '../builds/factory.js';
import { isBadInput } from '../terminal/failure.js';
import { fairSettings, type Link, type Settings } from './rule.js';

export interface Entrant {
  /** Its type, and for a combination what is added, as in `pie+size`. */
  readonly name: string;
  readonly origin: 'built-in' | 'combination' | 'plug-in';
  readonly row: TypeEntry;
  /** They replace the rule's settings. */
  readonly changes: Settings;
}

export function settingsOf({ row, changes }: Entrant, link: Link): Settings {
  return { ...fairSettings(row, link), ...changes };
}

/** An error without its place in a scenario that the user has never seen. */
export function causeOf({ message }: Error): string {
  return message.replace(/^\S+:\d+:\d+: (bottleneck\.queue(: |\.))?/gm, '').replaceAll('\n', '; ');
}

/** Why the build cannot make the entrant's queue, if it cannot. */
export function refusalOf({ scenarios, plugins }: Build, entrant: Entrant, link: Link): string | undefined {
  try {
    const { create, options } = factoryOf(scenarios, [...plugins.keys()], settingsOf(entrant, link));
    create({ rate: link.rate, ...options, random: seededRandom(1) });
    return undefined;
  } catch (error) {
    if (isBadInput(error)) return causeOf(error);
    if (entrant.origin === 'plug-in') return `its create throws ${String(error)}`;
    throw error;
  }
}
