import type { RunOutput } from '@aqm/scenario';
import { loadScenarioFile } from '../load.js';
import { allRuns, dispatch, localExecutor, type Work } from './dispatch.js';
import { packetLogPath, preparePacketLogs } from './packet-log.js';
import { printResults } from './print.js';

export interface RunFlags {
  readonly json?: boolean;
  readonly jobs?: number;
  readonly seed?: number;
  readonly packets?: string;
  readonly plugin?: readonly string[];
}

export async function run(file: string, flags: RunFlags): Promise<void> {
  const { scenario, recipe } = await loadScenarioFile(file, flags);
  const { packets } = flags;
  const loaded = { scenario, recipe: { ...recipe, packets } };
  const indices = allRuns(loaded);
  if (packets) preparePacketLogs(indices.map((index) => packetLogPath(packets, scenario, index)));
  const outputs: RunOutput[] = [];
  const work: Work[] = [
    { loaded, indices, onFinished: (finished) => finished.forEach((output) => (outputs[output.index] = output)) },
  ];
  await dispatch(work, await localExecutor(work, flags.jobs));
  await printResults(scenario.results(outputs), flags.json);
}
