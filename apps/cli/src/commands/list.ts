import { Command } from 'commander';
import { pluginOption } from '../arguments.js';
import type { ListFlags } from '../list.js';

export const listCommand: Command = new Command('list')
  .description('list the disciplines and flow types with their options')
  .argument('[type]', 'one type only, such as red or tcp')
  .option('--json', 'print the list as JSON')
  .addOption(pluginOption())
  .action(async (type: string | undefined, flags: ListFlags) => (await import('../list.js')).list(type, flags));

export const schemaCommand: Command = new Command('schema')
  .description("print the scenario file's JSON Schema, for editors")
  .addOption(pluginOption())
  .action(async (flags: ListFlags) => (await import('../list.js')).printSchema(flags));
