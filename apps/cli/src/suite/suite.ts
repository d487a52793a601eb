import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadPlugins } from '../load.js';
import { claimFolder, writeFolder } from '../reproduce/folder.js';
import { logToStandardError, say } from '../run/messages.js';
import { printJson } from '../run/print.js';
import { runScenarios } from '../run/run-scenarios.js';
import { findingsOf, outcomeOf, type Findings, type Outcome } from './findings.js';
import { readCandidates } from './queues.js';
import { TESTS } from './rfc7928.js';
import { scenarioText } from './scenarios.js';
import { formatFindings } from './tables.js';

export interface SuiteFlags {
  readonly quick?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly jobs?: number;
  readonly plugin?: readonly string[];
}

/** Relative to the built file in `dist/`. */
const FOLDER: string = fileURLToPath(new URL('../scenarios/rfc7928/', import.meta.url));
const OWNER: string = 'suite rfc7928';

function read(file: string): string {
  return readFileSync(join(FOLDER, file), 'utf8');
}

async function write(
  out: string,
  findings: Findings,
  outcomes: readonly Outcome[],
  scenarios: readonly { readonly file: string; readonly text: string }[],
): Promise<void> {
  const [{ renderPage }, { pageOf }] = await Promise.all([import('@aqm/report'), import('./page.js')]);
  const files = new Map(readdirSync(FOLDER).map((file) => [file, read(file)]));
  for (const { file, text } of scenarios) files.set(file, text);
  files.set('suite.json', `${JSON.stringify(findings, undefined, 2)}\n`);
  for (const { name, content } of await renderPage(pageOf(findings, outcomes))) files.set(name, content);
  writeFolder(out, OWNER, files);
}

export async function suite(
  queues: readonly string[],
  { quick = false, json, out, jobs, plugin }: SuiteFlags,
): Promise<void> {
  logToStandardError();
  const candidates = readCandidates(queues, await loadPlugins(plugin));
  // A folder that cannot be used is refused before the runs are made.
  if (out !== undefined) claimFolder(out, OWNER);
  const scenarios = TESTS.map((test) => {
    const file = `${test.name}.yaml`;
    return { file, text: scenarioText(test, read(file), candidates, quick), folder: FOLDER, plugin };
  });
  const results = await runScenarios(scenarios, { jobs });
  const outcomes = TESTS.map((test, index) => outcomeOf(test, results[index], candidates.length));
  const findings = findingsOf(outcomes, candidates, quick);

  // The files come first: a reader such as `head` may end this process as soon as it prints.
  if (out !== undefined) await write(out, findings, outcomes, scenarios);
  const { columns, isTTY } = process.stdout;
  const style = { width: columns || undefined, color: isTTY && process.stdout.hasColors() };
  if (json) await printJson(findings);
  else process.stdout.write(`${formatFindings(findings, style)}\n`);
  for (const warning of findings.warnings) say(`warning: ${warning}`);
  if (out !== undefined) say(`wrote ${join(out, 'report.html')}, with suite.json and the scenarios beside it.`);
  else if (!json) say('--out DIR writes a report with every measure, its interval and the charts.');
}
