import { around, check, type Bounds, type Check, type Claim } from '../claim.js';
import { ratioOf, type Reading, type Runs } from '../samples.js';
import { ALIKE, ratios } from './ratios.js';
import { burstiness, jitter, meanQueue, oscillation, timeouts } from './readings.js';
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

export function queueClaims(grid: LoadGrid): Claim[] {
  const atHalf = (settings: readonly ReadingSetting[], read: Reading, bounds: Bounds): Check[] =>
    ratios(grid, settings, [HALF_LINK], read, bounds);
  const arrival = (setting: ReadingSetting): Runs => grid.runs(setting, 'arrival', HALF_LINK);
  return [
    {
      id: 'oscillation',
      claim: 'The queue oscillates more when only arrivals are dropped',
      where: 'abstract; section 4',
      paper: 'larger in all four settings',
      criterion: "The ratio of the queue's standard deviation is above 1 at 5 Mbit/s",
      checks: atHalf(SETTINGS, oscillation, { above: 1 }),
      apart: 'used for calibration',
    },
    {
      id: 'jitter',
      claim: 'Jitter is higher when only arrivals are dropped',
      where: 'abstract; section 4',
      paper: 'higher in all four settings',
      criterion: 'The ratio of the distance from the median wait to its 95th percentile is above 1 at 5 Mbit/s',
      checks: atHalf(SETTINGS, jitter, { above: 1 }),
    },
    {
      id: 'bursts',
      claim: 'Losses are burstier when only arrivals are dropped',
      where: 'abstract; section 4',
      paper: 'burstier in all four settings',
      criterion: 'The ratio of conditional loss is above 1 at 5 Mbit/s',
      checks: atHalf(SETTINGS, burstiness, { above: 1 }),
    },
    {
      id: 'mean-queue',
      claim: 'With standard WRED, the mean queue is alike for both strategies',
      where: 'section 3.2, Fig. 6',
      paper: 'similar',
      criterion: "The ratio of Reno's mean queue is between 0.8 and 1.25 at 5 Mbit/s",
      checks: atHalf([RENO], meanQueue, ALIKE),
      apart: 'used for calibration',
    },
    {
      id: 'doubled-queue',
      claim: 'With gentle WRED, dropping only arrivals doubles the mean queue',
      where: 'sections 3.5 and 3.6',
      paper: 'about twice as long',
      criterion: 'The ratio of the mean queue is between 1.5 and 2.5 at 5 Mbit/s',
      checks: atHalf([GENTLE_RENO, GENTLE_SACK], meanQueue, around(2, 0.5)),
    },
    {
      id: 'sack-steadier',
      claim: "When only arrivals are dropped, SACK's queue oscillates less than Reno's",
      where: 'sections 3.3 and 3.5',
      paper: 'less',
      criterion: "SACK's standard deviation of the queue over Reno's is below 1 at 5 Mbit/s",
      checks: [
        check('standard', ratioOf(arrival(SACK), arrival(RENO), oscillation), { below: 1 }),
        check('gentle', ratioOf(arrival(GENTLE_SACK), arrival(GENTLE_RENO), oscillation), { below: 1 }),
      ],
    },
    {
      id: 'slow-start',
      claim: 'Reno falls back to slow start more often when only arrivals are dropped',
      where: 'sections 3.2 and 3.4',
      paper: 'more often, with standard and with gentle WRED',
      criterion: 'The ratio of timeouts is above 1 at 5 Mbit/s',
      checks: atHalf([RENO, GENTLE_RENO], timeouts, { above: 1 }),
    },
    {
      id: 'gentle-longer',
      claim: 'When only arrivals are dropped, gentle WRED lengthens the queue',
      where: 'sections 3.6 and 4',
      paper: '"the gentle modification increases the long-term average queue length"',
      criterion: 'The mean queue with gentle WRED over that with standard WRED is above 1 at 5 Mbit/s',
      checks: [
        check('Reno', ratioOf(arrival(GENTLE_RENO), arrival(RENO), meanQueue), { above: 1 }),
        check('SACK', ratioOf(arrival(GENTLE_SACK), arrival(SACK), meanQueue), { above: 1 }),
      ],
    },
  ];
}
