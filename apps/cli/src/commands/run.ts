import { Command } from 'commander';
import { pluginOption, wholeNumber } from '../arguments.js';
import type { RunFlags } from '../run/run.js';

export const runCommand: Command = new Command('run')
  .description('run a scenario and compare its queues')
  .argument('<file>', 'the scenario, in YAML or JSON')
  .option('--json', 'print the whole result as JSON')
  .option('--seed <n>', "replace the scenario's first seed", wholeNumber(0))
  .option('--jobs <n>', 'threads to run on (default: one for each core)', wholeNumber(1, 1024))
  .option('--packets <file>', 'log every enqueue, dequeue, drop and mark as CSV')
  .addOption(pluginOption())
  .action(async (file: string, flags: RunFlags) => (await import('../run/run.js')).run(file, flags));
