import { Argument, Command } from 'commander';
import { pluginOption } from '../arguments.js';
import type { SuiteFlags } from '../suite.js';
import { jobsOption } from './run.js';

export const suiteCommand: Command = new Command('suite')
  .description("put disciplines through RFC 7928's scenarios, as one report")
  .addArgument(new Argument('<suite>', 'which one').choices(['rfc7928']))
  .argument('[queues...]', 'each a name, a tc line or { type: …, … } (default: droptail red codel fq-codel pie)')
  .option('--quick', 'use one seed and shorter runs')
  .option('--json', 'print every measure as JSON')
  .option('--out <dir>', 'save the runs, the measures and a report there; runs already saved there are reused')
  .addOption(jobsOption())
  .addOption(pluginOption())
  .addHelpText(
    'after',
    `
Examples:
  aqm suite rfc7928 --quick
  aqm suite rfc7928 droptail 'fq_codel target 10ms' 'tight={ type: pie, target: 5ms }' --out report
  aqm suite rfc7928 codel --plugin mine.mjs`,
  )
  .action(async (_: string, queues: string[], flags: SuiteFlags) => (await import('../suite.js')).suite(queues, flags));
