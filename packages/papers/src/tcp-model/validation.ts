import type { Figure } from '@aqm/report';
import type { Results, RunResult } from '@aqm/scenario';
import { simulate, solve, type Distribution } from '@aqm/tcp-model';
import { around, check, type Check, type Claim } from '../claim.js';
import type { Part } from '../paper.js';
import { meanOf, point, select, sweptValues, type Runs } from '../samples.js';
import { because } from '../why.js';
import { WINDOW_AXES, windowBars } from './figures.js';
import { W_MAX, type Grid } from './grid.js';
import { windowWithRenoRules } from './timeouts.js';

/** The model's window, and the packet simulator's runs of the same case. */
interface Pair {
  readonly title: string;
  readonly window: Distribution;
  readonly runs: Runs;
}

const AGREEMENT: string =
  "The model's and the packet simulator's window distributions overlap by more than 0.9, and the ratio of their means is within 0.1 of 1";

/** The probability that two distributions have in common: 1 less their total variation distance. */
function overlap(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, chance, value) => sum + Math.min(chance, b[value] ?? 0), 0);
}

function windowPmf(run: RunResult): readonly number[] {
  return run.groups.ftp.tcp?.windowPmf ?? [];
}

function agreement({ title, window, runs }: Pair): Check[] {
  const meanWindow = (run: RunResult): number => windowPmf(run).reduce((sum, share, size) => sum + share * size, 0);
  const shared = meanOf(runs, (run) => overlap(window.pmf, windowPmf(run)));
  const ratio = meanOf(runs, (run) => window.mean / meanWindow(run));
  return [check(`overlap, ${title}`, shared, { above: 0.9 }), check(`means, ${title}`, ratio, around(1, 0.1))];
}

function pairFigure(name: string, title: string, pairs: readonly Pair[]): Figure {
  const simulated = (runs: Runs, size: number): ReturnType<typeof point> =>
    point(
      size,
      meanOf(runs, (run) => windowPmf(run)[size] ?? 0),
    );
  const panels = pairs.map(({ title, window, runs }) => {
    const model = windowBars('model', window);
    const points = model.points.map(({ x }) => simulated(runs, Number(x)));
    return { title, series: [model, { name: 'packet simulator', points }] };
  });
  return { name, title, ...WINDOW_AXES, panels };
}

function distributionClaim(grid: Grid): Claim {
  const [exact, drawn] = [grid.at({}), simulate(grid.ramp)];
  return {
    id: 'distributions',
    claim: 'The analysis gives whole distributions',
    where: 'Abstract and conclusion',
    paper: '"not only mean values but also distributions for the performance measures"',
    criterion:
      'In the default case, each solved distribution overlaps that of a random walk of the chain by over 0.99. The two share their rules',
    checks: (['window', 'transmitted', 'queue', 'average'] as const).map((measure) =>
      check(measure, overlap(exact[measure].pmf, drawn[measure].pmf), { above: 0.99 }),
    ),
    apart: 'cannot fail',
  };
}

export function validation(grid: Grid, oneConnection: Results, threeOverRed: Results): Part {
  const alone = sweptValues<number>(oneConnection, 'bottleneck.loss').map((loss): Pair => {
    const runs = select(oneConnection, 'droptail', { 'bottleneck.loss': loss });
    return { title: `p = ${loss}`, window: solve({ loss, wMax: W_MAX }).window, runs };
  });
  const shared = sweptValues<number>(threeOverRed, 'bottleneck.queue.maxP').map((pMax): Pair => {
    const runs = select(threeOverRed, 'red', { 'bottleneck.queue.maxP': pMax });
    // Here a round lasts as long as its queue takes to serve.
    const { overTime, window } = grid.at({ pMax });
    return { title: `pmax = ${pMax}`, window: overTime?.window ?? window, runs };
  });
  const steepest = shared[shared.length - 1];
  const pmf = windowWithRenoRules(0.1, W_MAX);
  const corrected = { pmf, mean: pmf.reduce((sum, chance, size) => sum + chance * size), cv: null };
  return {
    causes: {
      'one-connection': because(
        'At high loss the model has too few timeouts, and cuts its window a round late. Reno also times out when a window ' +
          'below 4 loses one packet, and spends the round of the repair at the halved window. A chain with those two rules agrees with the simulator.',
        ...agreement({ ...alone[0], window: corrected }),
      ),
      captures: because(
        'The model cuts its window a round late, so it misses the round that Reno spends repairing a loss at half of the full window.',
        check('chance of a window of 3 in the model, pmax 1', steepest.window.pmf[3], { above: 0 }),
        check(
          'in the simulator',
          meanOf(steepest.runs, (run) => windowPmf(run)[3]),
          { above: steepest.window.pmf[3] },
        ),
      ),
    },
    claims: [
      distributionClaim(grid),
      {
        id: 'captures',
        claim: 'The model captures TCP over RED',
        where: 'Abstract',
        paper: '"we model the salient features of TCP and RED"; the paper does not simulate this case',
        criterion: AGREEMENT,
        checks: shared.flatMap(agreement),
        apart: "aqm's own finding",
      },
      {
        id: 'one-connection',
        claim: "One connection's window agrees with simulation",
        where: 'Fig. 5',
        paper: '"in good accordance" at p = 0.1 and 0.01',
        criterion: AGREEMENT,
        checks: alone.flatMap(agreement),
      },
    ],
    topics: [
      {
        heading: 'One connection',
        text: "The simulator's bars are shares of time, with 95% intervals.",
        claims: ['one-connection'],
        figures: [pairFigure('fig 5', 'Fig. 5: the window of one connection at a fixed loss', alone)],
      },
      {
        heading: 'Three connections, packet by packet',
        claims: ['captures', 'distributions'],
        figures: [pairFigure('three over red', 'The window of three connections over RED', shared)],
      },
    ],
  };
}
