// Section 4.2: two classes, no buffer and a capacity of 1. The paper's patterns are in a report that is not at hand.
import { lossTargets } from '@aqm/brd';
import type { Series } from '@aqm/report';
import { around, check, type Claim } from '../claim.js';
import type { Part } from '../paper.js';

const BOUND: number = 0.1;
const ALPHAS: readonly number[] = [0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1];
/** Class 1's steady rates, and class 2's mean rates in a period, that are searched. */
const HIGH_RATES: readonly number[] = [0.001, 0.5, 0.9];
const LOW_RATES: readonly number[] = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 6, 12];

function targets(high: number, low: number): number[] {
  return lossTargets({ capacity: 1, lossBounds: [BOUND], rates: [high, low] });
}

/** Class 1's loss in a period in which class 2 sends `low` on average, all in the share `duty` of it. */
function periodLoss(high: number, low: number, duty: number, [dropHigh, dropLow]: readonly number[]): number {
  const admitted = high * (1 - dropHigh);
  const lossAt = (lowRate: number): number =>
    1 - (1 - dropHigh) * Math.min(1, 1 / (admitted + lowRate * (1 - dropLow)));
  return duty * lossAt(low / duty) + (1 - duty) * lossAt(0);
}

/** Class 1's loss less its target, when class 2 repeats `pattern` and bursts within each period as hurts most. */
function deviation(alpha: number, high: number, pattern: readonly number[], duties: readonly number[]): number {
  const mean = pattern.reduce((sum, rate) => sum + rate) / pattern.length;
  const follow = (start: number): number =>
    pattern.reduce((estimate, rate) => estimate + alpha * (rate - estimate), start);
  // The estimate to which a whole pattern leads back. With α = 0 it is taken to be right.
  let estimate = alpha === 0 ? mean : follow(0) / (1 - follow(1) + follow(0));
  let loss = 0;
  for (const rate of pattern) {
    const drops = targets(high, Math.max(0, estimate));
    loss += Math.max(...duties.map((duty) => periodLoss(high, rate, duty, drops))) / pattern.length;
    estimate += alpha * (rate - estimate);
  }
  return loss - targets(high, mean)[0];
}

function worst(alpha: number, patterns: readonly (readonly number[])[], duties: readonly number[]): number {
  return Math.max(...HIGH_RATES.flatMap((high) => patterns.map((pattern) => deviation(alpha, high, pattern, duties))));
}

export function worstCaseFindings(mayBurst: boolean): Part {
  const bursts = Array.from({ length: 10 }, (_, step) => (step + 1) / 10);
  // A pattern repeats, so it may as well start with its greatest rate.
  const triples = LOW_RATES.flatMap((first) => {
    const rest = LOW_RATES.filter((rate) => rate <= first);
    return rest.flatMap((second) => rest.map((third) => [first, second, third]));
  });
  const [bursty, steady] = [bursts, [1]].map((duties) => ALPHAS.map((alpha) => worst(alpha, triples, duties)));
  const floor = 0.25 + BOUND / 3;
  const claimOn = (found: readonly number[]): Claim => ({
    id: 'three-periods',
    claim:
      'Against swings over three periods, α = 0 is best, and from α = 2·LB the worst error is at least 0.25 + LB/3',
    where: 'section 4.2',
    paper: 'shown in a report, where LB is the bound of class 1',
    criterion:
      'With LB = 0.1, the worst error that the search finds is above that at α = 0 for every other α, and above 0.283 for each α above 0.2',
    checks: [
      check('least less that at α 0', Math.min(...found.slice(1)) - found[0], { above: 0 }),
      ...ALPHAS.flatMap((alpha, index) =>
        alpha > 2 * BOUND ? [check(`α ${alpha}`, found[index], { above: floor })] : [],
      ),
    ],
  });
  const line = (name: string, found: readonly number[]): Series => ({
    name,
    points: found.map((y, index) => ({ x: ALPHAS[index], y })),
  });
  return {
    claims: [
      {
        id: 'one-period',
        claim: "Swings of class 2 within one period move class 1's loss by up to 25%",
        where: 'section 4.2',
        paper: '"up to 25%"',
        criterion: 'The worst error that the search finds is within 0.005 of 0.25',
        checks: [
          check(
            'worst error',
            worst(
              0.125,
              LOW_RATES.map((rate) => [rate]),
              bursts,
            ),
            around(0.25, 0.005),
          ),
        ],
      },
      claimOn(mayBurst ? bursty : steady),
    ],
    topics: [
      {
        heading: 'Worst cases',
        text:
          'Two classes share a link with no buffer, so what BRD admits beyond the capacity is lost in proportion. ' +
          "Class 1 is steady, and a grid of class 2's repeating patterns is searched for the greatest excess of class 1's loss over its target.",
        claims: ['one-period', 'three-periods'],
        figures: [
          {
            name: 'worst-cases',
            title: 'The worst error found over three periods, with a bound of 0.1',
            x: { label: 'α' },
            y: { label: 'loss less target' },
            mark: 'line-points',
            references: [{ y: floor, label: '0.25 + LB/3' }],
            series: [line('bursts within periods too', bursty), line('steady within each period', steady)],
          },
        ],
      },
    ],
  };
}
