import { renderPage } from '@aqm/report';
import type { Runner, ScenarioFile } from '../runner.js';
import { findingsOf, outcomeOf, type Findings, type Outcome } from './findings.js';
import { pageOf } from './page.js';
import type { Candidate } from './queues.js';
import { TESTS } from './rfc7928.js';
import { scenarioText, SUITE_INPUTS } from './scenarios.js';
import { findingsCsv } from './tables.js';

export interface SuiteRun {
  readonly findings: Findings;
  readonly outcomes: readonly Outcome[];
  readonly scenarios: readonly ScenarioFile[];
}

/** The runner must give the scenarios the files of `SUITE_INPUTS`, and the plug-ins that the candidates use. */
export async function runSuite(
  candidates: readonly Candidate[],
  { quick = false, run }: { readonly quick?: boolean; readonly run: Runner },
): Promise<SuiteRun> {
  const scenarios = TESTS.map((test) => ({ file: `${test.name}.yaml`, text: scenarioText(test, candidates, quick) }));
  const results = await run(scenarios);
  const outcomes = TESTS.map((test, index) => outcomeOf(test, results[index], candidates.length));
  return { findings: findingsOf(outcomes, candidates, quick), outcomes, scenarios };
}

/** The page, its charts, `suite.json`, `suite.csv`, and the scenarios with their inputs, by file name. */
export async function suiteFiles({ findings, outcomes, scenarios }: SuiteRun): Promise<Map<string, string>> {
  const files = new Map(SUITE_INPUTS);
  for (const { file, text } of scenarios) files.set(file, text);
  files.set('suite.json', `${JSON.stringify(findings, undefined, 2)}\n`);
  files.set('suite.csv', findingsCsv(findings));
  for (const { name, content } of await renderPage(pageOf(findings, outcomes))) files.set(name, content);
  return files;
}
