import { pairedDifference } from '@aqm/metrics';
import type { Measure } from '@aqm/scenario';
import { around, check, type Check, type Claim } from '../claim.js';
import { meanOf, quotient, ratioOf, type Reading } from '../samples.js';
import { ALIKE, ratios } from './ratios.js';
import { inProfileDrops, loss, outLoss, throughput } from './readings.js';
import {
  GENTLE_RENO,
  GENTLE_SACK,
  HALF_LINK,
  RENO,
  SACK,
  SETTINGS,
  type LoadGrid,
  type ReadingSetting,
} from './readings.js';

/** The paper finds the strategies alike at both ends of the range, so "most rates" is read as its middle half. */
const MIDDLE: readonly [number, number] = [2.5, 7.5];

/** The rate of the grid that is nearest to the paper's 7 Mbit/s. */
export const BEND: number = 6.8;

function middleOf({ rates }: LoadGrid): number[] {
  return rates.filter((rate) => rate > MIDDLE[0] && rate < MIDDLE[1]);
}

/** For each seed of Reno with standard WRED and arrival drops, in percentage points for each Mbit/s. */
export function slopes(grid: LoadGrid, read: Reading, from: number, to: number): number[] {
  const [before, after] = [from, to].map((rate) => grid.runs(RENO, 'arrival', rate).map(read));
  return after.map((value, seed) => (100 * (Number(value) - Number(before[seed]))) / (to - from));
}

export function lossClaims(grid: LoadGrid): Claim[] {
  const { rates } = grid;
  const highest = rates[rates.length - 1];
  const everyRun = SETTINGS.flatMap((setting) =>
    rates.flatMap((rate) => [...grid.runs(setting, 'arrival', rate), ...grid.runs(setting, 'last', rate)]),
  );
  return [
    {
      id: 'more-loss',
      claim: 'With Reno and standard WRED, dropping only arrivals loses more at every rate',
      where: 'sections 3.2 and 4, Fig. 4',
      paper: 'higher for all amounts of in-profile traffic',
      criterion: 'The ratio of loss is above 1 at every rate',
      checks: ratios(grid, [RENO], rates, loss, { above: 1 }),
    },
    {
      id: 'ends-alike',
      claim: 'The two lose alike when little or nearly all traffic is in profile',
      where: 'section 3.2, Fig. 4',
      paper: 'similar',
      criterion: 'The ratio of loss is between 0.8 and 1.25 at the lowest and the highest rate',
      checks: ratios(grid, [RENO], [rates[0], highest], loss, ALIKE),
    },
    {
      id: 'bend',
      claim: 'With Reno and arrival drops, out-of-profile loss grows faster below 7 Mbit/s than above',
      where: 'section 3.2, Fig. 4',
      paper: '"increase faster … below 7 Mbps of in-profile traffic than above"',
      criterion: 'Its slope from the lowest rate to 6.8 Mbit/s less that from there to the highest is above 0',
      checks: [
        check(
          'points for each Mbit/s',
          pairedDifference(slopes(grid, outLoss, rates[0], BEND), slopes(grid, outLoss, BEND, highest)),
          { above: 0 },
        ),
      ],
    },
    {
      id: 'order-turns',
      claim: 'With Reno at high rates, dropping from the queue can lose more out-of-profile packets',
      where: 'sections 3.2 and 3.3, Fig. 4',
      paper: '"can even be higher with drop-from-queue"',
      criterion: 'The ratio of out-of-profile loss is below 1 at the highest rate',
      checks: ratios(grid, [RENO], [highest], outLoss, { below: 1 }),
    },
    {
      id: 'variants-alike',
      claim: 'With drops from the queue and standard WRED, Reno and SACK lose alike',
      where: 'section 3.3, Figs. 4 and 7',
      paper: 'similar',
      criterion: "SACK's loss over Reno's is between 0.8 and 1.25 at every rate",
      checks: rates.map((rate) =>
        check(`${rate} Mbit/s`, ratioOf(grid.runs(SACK, 'last', rate), grid.runs(RENO, 'last', rate), loss), ALIKE),
      ),
    },
    {
      id: 'sack-loss',
      claim: 'With SACK and standard WRED, dropping only arrivals loses more out-of-profile packets',
      where: 'section 3.3, Fig. 7',
      paper: 'higher for most rates',
      criterion: 'The ratio of out-of-profile loss is above 1 at the middle rates',
      checks: ratios(grid, [SACK], middleOf(grid), outLoss, { above: 1 }),
    },
    {
      id: 'gentle-loss',
      claim: 'With gentle WRED the order turns: dropping only arrivals loses less',
      where: 'sections 3.4 to 3.6, Figs. 10 and 13',
      paper: 'lower, for Reno and SACK',
      criterion: 'The ratio of loss is below 1 at the middle rates',
      checks: ratios(grid, [GENTLE_RENO, GENTLE_SACK], middleOf(grid), loss, { below: 1 }),
    },
    {
      id: 'in-profile',
      claim: 'No in-profile packet is lost',
      where: 'section 1',
      paper: 'zero, by its set-up. Here the windows allow about 400 packets, and such drops start at 900',
      criterion: 'No run drops one',
      checks: [check('most in a run', Math.max(...everyRun.map((run) => inProfileDrops(run) ?? NaN)), { below: 1 })],
      apart: 'cannot fail',
    },
  ];
}

/** Where Reno's throughput with standard WRED and arrival drops is least. */
function worstRate(grid: LoadGrid): number | null {
  const curve = grid.rates.map((rate) => meanOf(grid.runs(RENO, 'arrival', rate), throughput).mean ?? NaN);
  return grid.rates[curve.indexOf(Math.min(...curve))] ?? null;
}

export function throughputClaims(grid: LoadGrid): Claim[] {
  const middle = middleOf(grid);
  const kept = (setting: ReadingSetting): Measure[] => {
    const pushOut = grid.runs(setting, 'last', HALF_LINK);
    return grid
      .runs(setting, 'arrival', HALF_LINK)
      .map((run, seed) => quotient(throughput(run), throughput(pushOut[seed])));
  };
  const keptBeyond = (setting: ReadingSetting, base: ReadingSetting): Check =>
    check(`${setting.name} less ${base.name}`, pairedDifference(kept(setting), kept(base)), { above: 0 });
  return [
    {
      id: 'throughput',
      claim: 'Dropping only arrivals costs throughput, except with SACK and gentle WRED',
      where: 'sections 3.2 to 3.4, Figs. 5, 8 and 11',
      paper: 'decreased',
      criterion: 'The ratio of throughput is below 1 at the middle rates, in the other three settings',
      checks: ratios(grid, [RENO, SACK, GENTLE_RENO], middle, throughput, { below: 1 }),
    },
    {
      id: 'gentle-sack',
      claim: 'With SACK and gentle WRED, throughput is alike',
      where: 'section 3.5, Fig. 14',
      paper: 'similar',
      criterion: 'The ratio of throughput is within 1% of 1 at every rate',
      checks: ratios(grid, [GENTLE_SACK], grid.rates, throughput, around(1, 0.01)),
    },
    {
      id: 'smaller-cost',
      claim: 'SACK and gentle WRED each make that cost smaller',
      where: 'sections 3.3 and 3.4',
      paper: 'less severe',
      criterion:
        'At 5 Mbit/s the ratio of throughput is higher than with Reno and standard WRED, and with gentle Reno than with standard SACK',
      checks: [keptBeyond(SACK, RENO), keptBeyond(GENTLE_RENO, RENO), keptBeyond(GENTLE_RENO, SACK)],
    },
    {
      id: 'least-throughput',
      claim: "Reno's throughput with standard WRED and arrival drops is least at 5.6 Mbit/s in profile",
      where: 'section 3.2, Fig. 5',
      paper: '5.6 Mbit/s',
      criterion: 'The least mean is at 5.6 Mbit/s or one step of 0.6 from it',
      checks: [check('Mbit/s', worstRate(grid), around(5.6, 0.7))],
    },
  ];
}
