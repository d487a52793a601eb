import { describeSystemError } from '@aqm/report/files';
import { CommanderError } from 'commander';
import { clearProgress, say } from './progress.js';

/** So that a script can tell a regression from a comparison that was never made. */
const EXIT = { regression: 1, badInput: 2, failure: 3 } as const;

/** Work that could not be finished, for a reason that the message gives. */
export class Failure extends Error {}

/** By name, because that survives the trip from another thread, process or build. */
export function isBadInput(error: unknown): error is Error {
  return error instanceof Error && ['InputError', 'OptionError'].includes(error.name);
}

let regressed: boolean = false;

export function reportRegression(): void {
  regressed = true;
}

/** Node exits with 1 on an uncaught error, and a closed pipe ends the program with 0. Neither may pass for a verdict. */
export function guardExitCode(): void {
  process.once('exit', (code) => {
    if (regressed && code === 0) process.exitCode = EXIT.regression;
    else if (code === EXIT.regression) process.exitCode = EXIT.failure;
  });
}

export function reportFailure(error: unknown): void {
  clearProgress();
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    return;
  }
  process.exitCode = isBadInput(error) ? EXIT.badInput : EXIT.failure;
  const isWorded = isBadInput(error) || error instanceof Failure || (error instanceof Error && 'syscall' in error);
  if (isWorded) say(describeSystemError(error));
  else console.error(error);
}
