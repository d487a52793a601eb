import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(min: number, max: number = 2 ** 48): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function pluginOption(): Option {
  return new Option(
    '--plugin <file>',
    'a module whose default export is your own discipline; may be repeated',
  ).argParser((file: string, earlier: string[] = []) => [...earlier, file]);
}
