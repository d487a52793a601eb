import { formatResults } from '@aqm/report/text';
import { loadScenarioFile } from '../load.js';
import { withPacketLog } from './packet-log.js';

export interface RunFlags {
  readonly json?: boolean;
  readonly seed?: number;
  readonly packets?: string;
  readonly plugin?: readonly string[];
}

export async function run(file: string, flags: RunFlags): Promise<void> {
  const { scenario, open } = await loadScenarioFile(file, flags);
  const results = flags.packets
    ? withPacketLog(flags.packets, (onPacket) => scenario.runAll({ open, onPacket }))
    : scenario.runAll({ open });
  console.log(flags.json ? JSON.stringify(results) : formatResults(results, { width: process.stdout.columns }));
}
