import { sayOnStandardError } from './messages.js';
import type { Listener } from './options.js';

/** A scenario in YAML that matches results of Flent, iperf3, irtt or ping, taken together. Comments mark its guesses. */
export async function scenarioFrom(
  files: readonly string[],
  { onMessage = sayOnStandardError }: Listener = {},
): Promise<string> {
  const test = (await import('./measured/read-test.js')).readTest(files);
  for (const warning of test.warnings) onMessage(warning);
  return (await import('./measured/write-scenario.js')).scenarioText(test);
}
