import { together, type Paper, type Readings } from '../paper.js';
import { causesOf } from './causes.js';
import { redTopics } from './figures.js';
import { Grid, type Ramp } from './grid.js';
import { redClaims } from './red-claims.js';
import { validation } from './validation.js';
import { scenarios, starter } from './scenarios.js';

const READINGS: Readings<Ramp> = {
  chosen: {
    name: 'Eq. 1 at the average plus one',
    what: 'Losses begin one packet early (earlyRamp): as printed, nothing is lost at weight 0.1, where the paper describes losses',
    values: { earlyRamp: true, dropAtMax: false },
  },
  plain: {
    name: 'Eq. 1 as printed',
    what: 'The loss is 0 at rmin and pmax at rmax',
    values: { earlyRamp: false, dropAtMax: false },
  },
  'drop-at-max': {
    name: 'all lost from rmax on',
    what: 'Everything is lost once the average is at rmax (dropAtMax)',
    values: { earlyRamp: false, dropAtMax: true },
  },
};

export const paper: Paper<'one-connection' | 'three-over-red', Ramp> = {
  title: 'TCP over RED as a Markov chain',
  citation:
    'Stefan Köhler, Michael Menth and Norbert Vicari, "Analytic Performance Evaluation of the RED Algorithm for QoS in TCP/IP Networks", ' +
    'University of Würzburg, Institute of Computer Science, Report No. 259, March 2000.',
  holds:
    'The trends hold: a larger weight or a steeper loss function lowers the window and what is transmitted, and a smoothed drop-tail queue ' +
    "beats RED. The paper's program cannot have followed its text exactly, and the fine shapes of Figs. 8 and 9 appear under no reading " +
    'tried. The model agrees with a packet simulation at a loss of 1%, but at 10% its window is a quarter too large.',
  advice:
    'Use the model to compare settings of RED at low loss, with earlyRamp if the weight is small. Above a few percent of loss, use the simulator. ' +
    'It counts only packets and ignores delay, so its preference for drop-tail is no reason to turn RED off.',
  note: 'Figs. 6 to 9 are exact solutions of the chain, which have no intervals. The overlap of two distributions is the probability that they have in common.',
  readings: READINGS,
  chosen: [
    {
      what: 'Eq. 1',
      value: 'Read at the average plus one',
      why: 'Calibrated on Fig. 8, which has losses at weight 0.1',
      foundByLooking: true,
    },
    {
      what: 'Algorithm 1',
      value: 'Half a window is rounded down, and doubling stops at 6',
      why: 'Windows are whole packets, and 6 is their maximum',
    },
    { what: 'Weighting', value: 'Figs. 5 to 9 are per round', why: 'Eq. 10 counts transmitted packets by round' },
    {
      what: 'Axes',
      value: 'Weight 0.1 to 1 by 0.1; pmax 0 to 1 by 0.05',
      quick: 'Four weights from 0.1 to 1; four values of pmax from 0 to 1, and seven up to 0.5 for Fig. 9',
      why: 'Their whole ranges, through every value that the text names',
    },
    {
      what: 'Curves of Figs. 7 and 8',
      value: 'Weights 0.1, 0.3 and 0.5; pmax 0.1, 0.5 and 1',
      why: 'The values in the text, and 1 for "further increased"',
    },
    {
      what: 'Simulated TCP',
      value: 'Reno, 1,500 B packets, initial window 1, no limited transmit, timeouts from 200 ms',
      why: 'RFC 2001 and segments of 1,460 B, as cited. No timer is given',
    },
    {
      what: 'Path of Fig. 5',
      value: '100 Mbit/s, a round trip of 200 ms',
      why: '"The propagation delay dominates all other delays"',
    },
    {
      what: 'Simulated RED',
      value: '1 Mbit/s, almost no delay, weight 0.05 a packet, independent drops',
      why: 'The model queues a whole round, and 13.5 such packets weigh 0.5',
    },
  ],
  leftOut: [{ what: 'Figs. 1 to 4', why: "They sketch TCP, RED's curve and the model's rounds, and hold no result" }],
  unjudged: [],
  starter,
  scenarios,

  analyse(results, ramp, { quick = false }) {
    const grid = new Grid(quick, ramp);
    const others = new Map(
      [READINGS.plain, READINGS['drop-at-max']].map(({ name, values }) => [name, new Grid(quick, values)]),
    );
    return together(validation(grid, results['one-connection'], results['three-over-red']), {
      claims: redClaims(grid),
      causes: causesOf(grid, others),
      topics: redTopics(grid, others),
    });
  },
};
