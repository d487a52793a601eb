import { once } from 'node:events';
import { join } from 'node:path';
import type { Results, RunResult } from '@aqm/scenario';
import { count, say } from './messages.js';

const CHUNK_CHARACTERS: number = 1 << 16;
const MOST_WARNINGS: number = 20;

/** One line of JSON, with its top-level lists written an item at a time: a whole result can pass V8's longest string. */
export function* jsonChunks(object: object): Generator<string> {
  let chunk = '{';
  for (const [position, [key, value]] of Object.entries(object).entries()) {
    chunk += `${position > 0 ? ',' : ''}${JSON.stringify(key)}:`;
    if (!Array.isArray(value)) {
      chunk += JSON.stringify(value);
      continue;
    }
    chunk += '[';
    for (const [index, item] of value.entries()) {
      chunk += `${index > 0 ? ',' : ''}${JSON.stringify(item)}`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
    chunk += ']';
  }
  yield `${chunk}}\n`;
}

export async function printJson(object: object): Promise<void> {
  for (const chunk of jsonChunks(object)) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

/** Each once. Warnings that differ only in the figures in their brackets are the same warning. */
export function printWarnings(runs: readonly RunResult[]): void {
  const kinds = new Map<string, { readonly text: string; readonly names: Set<string>; runs: number }>();
  for (const { name, warnings } of runs) {
    for (const text of warnings) {
      const key = text.replace(/\([^()]*\)/g, (figures) => figures.replace(/[\d.]+/g, ''));
      const kind = kinds.get(key) ?? { text, names: new Set<string>(), runs: 0 };
      kinds.set(key, kind);
      kind.names.add(name);
      kind.runs++;
    }
  }
  const queues = new Set(runs.map(({ name }) => name)).size;
  for (const kind of [...kinds.values()].slice(0, MOST_WARNINGS)) {
    const names = kind.names.size < queues ? ` (${[...kind.names].join(', ')})` : '';
    say(`warning${kind.runs < runs.length ? ` in ${kind.runs} of ${runs.length} runs${names}` : ''}: ${kind.text}`);
  }
  if (kinds.size > MOST_WARNINGS) say(`${count(kinds.size - MOST_WARNINGS, 'more warning')}: see --json.`);
}

/** `out` is the folder where they have been published. */
export async function printResults(
  results: Results,
  { json, out }: { readonly json?: boolean; readonly out?: string },
): Promise<void> {
  if (json) await printJson(results);
  else {
    const { formatResults } = await import('@aqm/report/text');
    const { columns, isTTY } = process.stdout;
    const color = isTTY && process.stdout.hasColors();
    process.stdout.write(`${formatResults(results, { width: columns || undefined, color })}\n`);
  }
  printWarnings(results.runs);
  if (out) say(`wrote ${join(out, 'report.html')}, with results.json, results.csv and the charts beside it.`);
}
