import type { LinkSummary } from '@aqm/study/browser';
import type { Line } from './line/line.js';
import type { PastedQueue } from './rewrite.js';
import { lastPart, type ScenarioFiles } from './source.js';
import type { Starter } from './starters.js';

/** Measurements of one link, by their names among the work's files. */
export interface LinkTest extends LinkSummary {
  readonly files: readonly string[];
}

/** All that a visitor has put into the page for one scenario. */
export interface Work {
  readonly name: string;
  readonly text: string;
  /** The text as a starter, a link or the page itself gave it. */
  readonly given?: string;
  /** It came from a link. */
  readonly isLinked?: boolean;
  /** The id of the starter whose files and plug-in it may use. */
  readonly starter?: string;
  readonly files: ReadonlyMap<string, File>;
  readonly test?: LinkTest;
  /** The last paste for tc. */
  readonly listing?: string;
  /** Present if the scenario was made for a router's line. */
  readonly line?: Line;
  /** Pastes that join the comparison when the scenario's error is mended. */
  readonly waiting?: readonly PastedQueue[];
}

/** Whether it holds anything that its starter or link could not give again. */
export function isOwn({ text, given, files, listing }: Work): boolean {
  return text !== given || files.size > 0 || listing !== undefined;
}

export function sourceOf({ name, text, files: own, test, line }: Work, starter: Starter | undefined): ScenarioFiles {
  const given = [...(starter?.files ?? [])].filter(([path]) => !own.has(lastPart(path)));
  // A ping log alone does not say when the line was loaded, so a line's scenario cannot follow it.
  const measured = line && !test?.hasLoad ? undefined : test?.files;
  return { name, text, files: new Map([...given, ...own]), examplePlugin: starter?.examplePlugin, measured };
}
