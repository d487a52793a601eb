import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import type { Section } from '@aqm/report';
import { ownFolder } from '@aqm/report/files';
import { formatTable, wrap } from '@aqm/report/text';
import { version } from '../../package.json';
import { clearProgress, say } from './progress.js';

export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
}

export interface Outcome {
  readonly title: string;
  readonly intro?: readonly string[];
  /** Its part of the JSON. */
  readonly data: object;
  readonly sections: readonly Section[];
  /** What the terminal shows: of each section the heading, the text and the table. */
  readonly summary: readonly Section[];
  readonly warnings?: readonly string[];
  /** Beside the page and the JSON, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

function textOf(title: string, { intro = [], summary }: Outcome): string {
  const { columns, isTTY } = process.stdout;
  const style = { width: columns || 120, color: isTTY && process.stdout.hasColors() };
  const paragraph = (text: string): string => wrap(text, style.width).join('\n');
  const sections = summary.flatMap(({ heading, text = [], table }) => [
    `## ${heading}`,
    ...[text].flat().map(paragraph),
    ...(table ? [formatTable(table, style)] : []),
  ]);
  return `${[title, ...intro.map(paragraph), ...sections].join('\n\n')}\n`;
}

/** Refuses a folder that cannot be used, before any work. Nothing in it is replaced until there is a whole outcome. */
export function openOutput(command: string, { json, out }: OutputFlags): (outcome: Outcome) => Promise<void> {
  const folder = out === undefined ? undefined : ownFolder(out, `aqm-bench ${command}`, ['runs']);
  const machine = { cores: availableParallelism(), cpu: cpus().at(0)?.model ?? 'unknown', node: process.versions.node };
  const origin = `aqm-bench ${version} on ${machine.cores} × ${machine.cpu}, Node ${machine.node}`;
  return async (outcome) => {
    const { title, intro, data, sections, summary, warnings = [], files = {} } = outcome;
    const text = `${JSON.stringify({ version: 1, aqmVersion: version, command, machine, ...data }, undefined, 2)}\n`;
    const beside = { ...files, [`${command}.json`]: text };
    // The files come first: a reader such as `head` may end this process as soon as it prints.
    if (folder) {
      const { renderPage } = await import('@aqm/report');
      const page = await renderPage({ title, intro, warnings, sections, footer: `Made by ${origin}.` });
      const drawn = page.toReversed().map(({ name, content }) => [name, content] as const);
      folder.write(new Map([...Object.entries(beside), ...drawn]));
    }
    clearProgress();
    if (json) process.stdout.write(text);
    else process.stdout.write(`${summary.length > 0 ? textOf(title, outcome) : ''}\n${origin}\n`);
    for (const warning of warnings) say(`warning: ${warning}`);
    if (out !== undefined) say(`wrote ${join(out, 'report.html')}, with ${command}.json beside it.`);
  };
}
