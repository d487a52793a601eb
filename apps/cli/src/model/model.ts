import { InputError, OptionError } from '@aqm/core';
import { chainSize, simulate, solve, solveQueue, type Convergence } from '@aqm/tcp-model';
import { casesOf, flagFor, type Case, type ModelFlags } from './flags.js';
import { toJson, type Result, type Run } from './result.js';

const QUIET_SECONDS: number = 2;
const NO_LOSS: number = 1e-9;
const DEFAULT_R_MIN: number = 9;
const TOO_LARGE_ADVICE: string =
  'Add --simulate for an estimate with confidence intervals, or raise the limit up to 20,000,000 with --max-states.';

export async function model(flags: ModelFlags): Promise<void> {
  const folder = flags.out === undefined ? undefined : await (await import('./folder.js')).claimFolder(flags.out);
  const result = compute(flags);
  if (flags.json) console.log(toJson(result));
  else console.log((await import('./tables.js')).formatResult(result, process.stdout.columns));
  if (folder) console.error(`Wrote ${await folder.write(result)}`);
}

function compute(flags: ModelFlags): Result {
  const { cases, varied } = casesOf(flags);
  const label = ({ params }: Case): string =>
    varied.length > 0 ? `at ${varied.map((name) => `${name} = ${params[name]}`).join(', ')}, ` : '';
  try {
    // Every case is checked before any is solved.
    for (const each of flags.batch === undefined ? cases : []) {
      const { refusal } = chainSize(each.options);
      if (refusal && !flags.simulate) {
        throw new InputError(`${label(each)}${refusal.message}. ${TOO_LARGE_ADVICE}`);
      }
    }
    const runs = cases.map((each, index) => {
      const run = runCase(each, flags, cases.length > 1 ? `case ${index + 1} of ${cases.length}` : 'solving');
      for (const warning of warningsOf(run, flags)) console.error(`aqm: warning: ${label(each)}${warning}`);
      return run;
    });
    return { method: flags.simulate ? 'simulation' : 'exact', varied, runs };
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    throw new InputError(flagFor(error.option) + error.message.slice(error.option.length));
  }
}

function runCase({ params, options }: Case, flags: ModelFlags, title: string): Run {
  const onProgress = ({ states, iterations, residual }: Convergence): void =>
    showProgress(`${title}: ${states} states, ${iterations} iterations, residual ${residual.toExponential(0)}`);
  showProgress(title);
  const { batch } = options;
  const measures = batch
    ? solveQueue({ ...options, batch, onProgress })
    : flags.simulate
      ? simulate(options)
      : solve({ ...options, onProgress });
  showProgress('');
  return { params, ...measures };
}

function showProgress(text: string): void {
  if (process.stderr.isTTY && process.uptime() > QUIET_SECONDS) process.stderr.write(`\r\x1b[K${text}`);
}

function* warningsOf({ params, solver, average, queue, lossRate }: Run, flags: ModelFlags): Generator<string> {
  if (solver && !solver.converged) {
    yield `the solver stopped at a residual of ${solver.residual.toExponential(1)}. Raise --max-iterations.`;
  }
  if (flags.loss === undefined && average.mean === 0 && queue.mean > 0) {
    yield 'the average queue never leaves 0, because it is rounded down every round. Raise --weight.';
  } else if (flags.loss === undefined && flags.curve === undefined && params.pMax !== 0 && lossRate < NO_LOSS) {
    const rMin = Number(params.rMin ?? DEFAULT_R_MIN);
    if (queue.mean >= rMin + 1) {
      yield `nothing is lost, because the average is rounded down every round and never passes ${rMin}. Raise --weight.`;
    }
  }
}
