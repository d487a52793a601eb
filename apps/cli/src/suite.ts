import { join } from 'node:path';
import { withInputs } from '@aqm/papers/node';
import { formatFindings, readCandidates, runSuite, SUITE_INPUTS, suiteFiles } from '@aqm/papers/suite';
import { ownFolder } from '@aqm/report/files';
import { loadPlugins, runScenarios } from '@aqm/study';
import { logToStandardError, say } from './terminal/messages.js';
import { printJson, terminalStyle } from './terminal/print.js';
import { withProgressBar } from './terminal/progress-bar.js';

export interface SuiteFlags {
  readonly quick?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly jobs?: number;
  readonly plugin?: readonly string[];
}

const OWNER: string = 'suite rfc7928';

export async function suite(
  queues: readonly string[],
  { quick = false, json, out, jobs, plugin }: SuiteFlags,
): Promise<void> {
  logToStandardError();
  const candidates = readCandidates(queues, await loadPlugins(plugin));
  // A folder that cannot be used is refused before the runs are made.
  const output = out === undefined ? undefined : ownFolder(out, OWNER, ['runs']);
  const done = await runSuite(candidates, {
    quick,
    run: (scenarios) =>
      withInputs(SUITE_INPUTS, (folder) =>
        withProgressBar((onProgress) =>
          runScenarios(
            scenarios.map((each) => ({ ...each, folder, plugins: plugin })),
            { jobs, out, onProgress, onMessage: say },
          ),
        ),
      ),
  });
  const { findings } = done;

  // The files come first: a reader such as `head` may end this process as soon as it prints.
  output?.write(await suiteFiles(done));
  if (json) await printJson(findings);
  else process.stdout.write(`${formatFindings(findings, terminalStyle())}\n`);
  for (const warning of findings.warnings) say(`warning: ${warning}`);
  if (out !== undefined)
    say(`wrote ${join(out, 'report.html')}, with suite.json, suite.csv and the scenarios beside it.`);
  else if (!json) say('--out DIR writes a report with every measure, its interval and the charts.');
}
