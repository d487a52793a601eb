import { Command } from 'commander';

export const initCommand: Command = new Command('init')
  .description('copy an example into this folder, overwriting nothing')
  .argument('[example]', 'which one; --list names them', 'calls-beside-downloads')
  .option('--list', 'list the examples and copy nothing')
  .action(async (example: string, { list }: { list?: boolean }) => {
    const { copyExample, listExamples } = await import('../init.js');
    console.log(list ? listExamples() : copyExample(example));
  });
