import { around, check, type Bounds, type Check, type Claim } from '../claim.js';
import {
  atFullWindow,
  meanWindow,
  MEMORIES,
  transmitted,
  variance,
  variation,
  W_MAX,
  type Curve,
  type Grid,
  type Reading,
} from './grid.js';

/** A smaller change is the solver's rounding, and is neither a rise nor a fall. */
const LEVEL: number = 1e-6;
const RISES: Bounds = { above: LEVEL };
const FALLS: Bounds = { below: -LEVEL };

function difference(to: number, from: number): number {
  return Math.abs(to - from) < LEVEL ? 0 : to - from;
}

function everyStep(what: string, curve: Curve, read: Reading, bounds: Bounds): Check[] {
  return curve.slice(1).map(({ x, solution }, index) => {
    const before = curve[index];
    return check(`${what} ${before.x} to ${x}`, difference(read(solution), read(before.solution)), bounds);
  });
}

function withLoss(curve: Curve): Curve {
  return curve.filter(({ x }) => x > 0);
}

function throughputs(curve: Curve): number[] {
  return curve.map(({ solution }) => transmitted(solution));
}

/** Where the transmitted packets have their first local minimum, and the local maximum that follows it. */
export function dipAndPeak(curve: Curve): (number | null)[] {
  const values = throughputs(curve);
  const turnAfter = (start: number, sign: number): number =>
    values.findIndex(
      (value, at) => at > start && [values[at - 1], values[at + 1]].every((next) => sign * (value - next) > LEVEL),
    );
  const dip = turnAfter(0, -1);
  return [dip, dip < 0 ? dip : turnAfter(dip, 1)].map((at) => curve[at]?.x ?? null);
}

function weightClaims(grid: Grid): Claim[] {
  const curve = grid.byWeight();
  return [
    {
      id: 'weight-lowers',
      claim: 'A larger weight lowers the window and the transmitted packets',
      where: 'Fig. 6, left',
      paper: '"Both performance indicators are reduced when increasing wq"',
      criterion: 'Both means fall at every step of the weight',
      checks: [
        ...everyStep('window, weight', curve, meanWindow, FALLS),
        ...everyStep('transmitted, weight', curve, transmitted, FALLS),
      ],
    },
    {
      id: 'weight-varies',
      claim: 'A larger weight makes the window vary more',
      where: 'Fig. 6, right',
      paper: '"increases the variance of the congestion window size"',
      criterion: 'Its variance and its coefficient of variation both rise at every step of the weight',
      checks: [
        ...everyStep('variance, weight', curve, variance, RISES),
        ...everyStep('cv, weight', curve, variation, RISES),
      ],
    },
  ];
}

function slopeClaims(grid: Grid): Claim[] {
  const change = (weight: number, read: Reading, from: number, to: number): number =>
    difference(read(grid.at({ weight, pMax: to })), read(grid.at({ weight, pMax: from })));
  return [
    {
      id: 'slope',
      claim: 'A steeper loss function lowers the transmitted packets and the window',
      where: 'Fig. 7',
      paper: '"Increasing the slope of the loss function reduces system performance"',
      criterion: 'At each weight, both means fall from pmax 0 to 0.1 and from 0.1 to 0.5',
      checks: MEMORIES.flatMap((weight) => {
        const curve = grid.bySlope(weight).filter(({ x }) => [0, 0.1, 0.5].includes(x));
        return [
          ...everyStep(`transmitted, weight ${weight}, pmax`, curve, transmitted, FALLS),
          ...everyStep(`window, weight ${weight}, pmax`, curve, meanWindow, FALLS),
        ];
      }),
    },
    {
      id: 'levels-off',
      claim: 'At high pmax the window levels off',
      where: 'Fig. 7, right',
      paper: '"the CWND size stabilizes or slightly decreases"',
      criterion: 'At each weight, the mean window at pmax 1 is 0.9 to 1.01 times that at 0.5',
      checks: MEMORIES.map((weight) =>
        check(`weight ${weight}`, meanWindow(grid.at({ weight, pMax: 1 })) / meanWindow(grid.at({ weight })), {
          above: 0.9,
          below: 1.01,
        }),
      ),
    },
    {
      id: 'rarer',
      claim: 'The full window gets rarer from pmax 0.1 to 0.5',
      where: 'Fig. 8',
      paper: '"reduces in both situations the probability to be in the maximum state"',
      criterion: 'The chance of a window of 6 falls, at weights 0.1 and 0.5',
      checks: [0.1, 0.5].map((weight) => check(`weight ${weight}`, change(weight, atFullWindow, 0.1, 0.5), FALLS)),
      apart: 'used for calibration',
    },
    {
      id: 'returns',
      claim: 'Beyond pmax 0.5 the full window gets no rarer, and a long memory lets it return',
      where: 'Fig. 8',
      paper: '"The behavior is lost when pmax is further increased"; wq 0.1 "enables TCP to grow to the maximum state"',
      criterion: 'From pmax 0.5 to 1, the chance of a window of 6 rises at weight 0.1, and falls by under 0.01 at 0.5',
      checks: [
        check('weight 0.1', change(0.1, atFullWindow, 0.5, 1), RISES),
        check('weight 0.5', change(0.5, atFullWindow, 0.5, 1), { above: -0.01 }),
      ],
    },
  ];
}

function dipClaim(grid: Grid): Claim {
  return {
    id: 'dip',
    claim: 'The reduced queue has a dip and then a peak',
    where: 'Fig. 9',
    paper: '"a local minimum at pmax = 0.2 and a local maximum at pmax = 0.3"',
    criterion: 'The first local minimum of the transmitted packets, and the maximum after it, are at those values',
    checks: dipAndPeak(grid.reduced()).map((pMax, index) =>
      check(['minimum', 'maximum'][index], pMax, around([0.2, 0.3][index], 0.025)),
    ),
  };
}

function bufferClaims(grid: Grid): Claim[] {
  const lead = (curve: Curve): number => transmitted(curve[0].solution) - Math.max(...throughputs(withLoss(curve)));
  return [
    {
      id: 'drop-tail',
      claim: 'Smoothed drop-tail carries everything when rmax is 18, and always beats RED',
      where: 'Fig. 9',
      paper: 'It "transports … all offered traffic", and "is always better than the RED queue"',
      criterion: 'At pmax 0, 6 packets a round get through at rmax 18, and at either rmax more than at any other pmax',
      checks: [
        check('packets at rmax 18', transmitted(grid.at({ weight: 0.3, pMax: 0 })), around(W_MAX, LEVEL)),
        check('lead at rmax 18', lead(grid.bySlope(0.3)), RISES),
        check('lead at rmax 12', lead(grid.reduced()), RISES),
      ],
    },
    dipClaim(grid),
  ];
}

function conclusions(grid: Grid): Claim[] {
  const curves: [string, Curve][] = [
    ['by weight', grid.byWeight()],
    ...MEMORIES.map((weight): [string, Curve] => [`by pmax, weight ${weight}`, grid.bySlope(weight)]),
    ['by pmax, rmax 12', grid.reduced()],
  ];
  const all = curves.flatMap(([, curve]) => throughputs(withLoss(curve)));
  const steadiest = (curve: Curve): number =>
    transmitted(
      curve.reduce((best, each) => (variance(each.solution) < variance(best.solution) ? each : best)).solution,
    );
  return [
    {
      id: 'parameters',
      claim: "RED's parameters matter",
      where: 'Conclusion',
      paper: '"proper dimensioning of the RED queue parameters is crucial"',
      criterion: 'Of the settings of Figs. 6 to 9 with pmax above 0, the worst transmits under 0.8 of the best',
      checks: [check('worst over best', Math.min(...all) / Math.max(...all), { below: 0.8 })],
    },
    {
      id: 'steadiest',
      claim: 'The steadiest window performs best',
      where: 'Conclusion',
      paper: '"The performance is optimized, when the variance of the TCPs congestion window is minimized"',
      criterion: 'Along each curve, the setting of least variance transmits over 0.99 of the most',
      checks: curves.map(([name, curve]) =>
        check(name, steadiest(curve) / Math.max(...throughputs(curve)), { above: 0.99 }),
      ),
    },
  ];
}

export function redClaims(grid: Grid): Claim[] {
  return [...weightClaims(grid), ...slopeClaims(grid), ...bufferClaims(grid), ...conclusions(grid)];
}
