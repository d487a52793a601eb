import { Command, Option } from 'commander';
import { pluginOption, wholeNumber } from '../arguments.js';
import type { ExportFlags } from '../export.js';

export const exportCommand: Command = new Command('export')
  .description('write a scenario as an ns-2 script, or its queues as tc commands')
  .argument('<file>', 'the scenario')
  .addOption(new Option('--to <format>', 'what to write').choices(['ns2', 'tc']).makeOptionMandatory())
  .option('--queue <name>', 'the entry of compare to export')
  .option('--dev <interface>', 'the interface that tc commands name', 'eth0')
  .option('--seed <n>', "replace the scenario's first seed", wholeNumber(0))
  .addOption(pluginOption())
  .action(async (file: string, flags: ExportFlags) => (await import('../export.js')).exportScenario(file, flags));
