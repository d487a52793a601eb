import { InputError } from '@aqm/core';
import { loadScenarioFile } from './load.js';

export interface ExportFlags {
  readonly to: 'ns2' | 'tc';
  readonly queue?: string;
  readonly seed?: number;
}

export async function exportScenario(file: string, flags: ExportFlags): Promise<void> {
  const { scenario } = await loadScenarioFile(file, flags);
  const all = scenario.firstRuns();
  const chosen = all.filter(({ name }) => name === (flags.queue ?? name));
  if (chosen.length === 0) {
    throw new InputError(
      `${file} compares no queue "${flags.queue}". Choose from: ${all.map(({ name }) => name).join(', ')}.`,
    );
  }
  const [{ name, index }] = chosen;
  process.stdout.write(scenario.toNs2(index));
  if (chosen.length > 1) console.error(`aqm: this script is for the queue "${name}"; choose another with --queue.`);
  if (Object.keys(scenario.plan(index).params).length > 0)
    console.error("aqm: only the sweep's first point is exported.");
}
