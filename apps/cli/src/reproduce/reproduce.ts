import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScenarios } from '../run/run-scenarios.js';
import { claimFolder, writeFolder } from './folder.js';
import type { PaperName } from './papers.js';
import { formatVerdicts, pageOf } from './present.js';
import { reproducePaper, type Reproduction } from './reproduction.js';

export interface ReproduceFlags {
  readonly quick?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly jobs?: number;
}

/** Relative to the built file in `dist/`. */
const SCENARIOS: URL = new URL('../scenarios/', import.meta.url);

async function write(reproduction: Reproduction, folder: string): Promise<void> {
  const { verdicts, scenarios } = reproduction;
  const { renderPage } = await import('@aqm/report');
  const files = new Map(scenarios).set('claims.json', `${JSON.stringify(verdicts, undefined, 2)}\n`);
  for (const { name, content } of await renderPage(pageOf(reproduction))) files.set(name, content);
  writeFolder(folder, `reproduce ${verdicts.name}`, files);
  console.error(`Wrote ${join(folder, 'report.html')}`);
}

export async function reproduce(name: PaperName, { quick = false, json, out, jobs }: ReproduceFlags): Promise<void> {
  // A folder that cannot be used is refused before minutes are spent.
  if (out !== undefined) claimFolder(out, `reproduce ${name}`);
  if (!quick) console.error('The full run takes minutes. --quick takes seconds.');
  const reproduction = await reproducePaper(name, {
    quick,
    read: (file) => readFileSync(new URL(`${name}/${file}`, SCENARIOS), 'utf8'),
    run: (scenarios) => runScenarios(scenarios, { jobs }),
  });
  const { verdicts } = reproduction;
  console.log(json ? JSON.stringify(verdicts) : formatVerdicts(verdicts, process.stdout.columns || undefined));
  if (out !== undefined) await write(reproduction, out);
}
