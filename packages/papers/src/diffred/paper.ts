import { together, type Paper } from '../paper.js';
import { sweptValues } from '../samples.js';
import { causesOf } from './causes.js';
import { loadFindings } from './load.js';
import { mixOf } from './readings.js';
import { scenarios, starter, type Name, type Values } from './scenarios.js';
import { shareClaims } from './share-claims.js';
import { bufferTopic, shareTopics } from './share-figures.js';
import { varianceTimeFindings } from './variance-time.js';

export const paper: Paper<Name, Values> = {
  title: 'DiffRED: Differential Random Early Detection',
  citation:
    'The paper that introduced DiffRED (Differential Random Early Detection), ICCCN 1999, Natick, MA, October 1999.',
  holds:
    'DiffRED makes consecutive losses of voice a little rarer than RED does, with no cost in utilization, and subsampling keeps the mean loss of ' +
    "voice near that of all traffic. The hundredfold cut does not appear: most drops are overflows of the paper's own 21-packet buffer, which ignore marks.",
  advice:
    'Use diffred with gentle and pushOut, which are not in the paper. With them the hundredfold cut appears at every share, in the same small buffer.',
  note: "Conditional loss is the chance of losing a packet when the one before it was lost. A share is voice's share of the load.",
  readings: {
    chosen: {
      name: 'one count for all marks',
      what: "DiffRED is built into ns-2's RED, whose one count spaces the drops of all packets (sharedCount, with wait spacing)",
      values: { spacing: 'wait', sharedCount: true, redSpacing: 'wait' },
    },
    plain: {
      name: 'Eqs. 2 to 4 as printed',
      what: "DiffRED draws for each packet independently, and is compared with ns-2's RED",
      values: { spacing: 'none', sharedCount: false },
    },
    'own-counts': {
      name: 'a count for each mark',
      what: "Each mark's drops are spaced apart from the others'",
      values: { sharedCount: false },
    },
    independent: {
      name: 'independent draws',
      what: 'As the plain reading, but RED draws independently too',
      values: { spacing: 'none', sharedCount: false, redSpacing: 'none' },
    },
  },
  chosen: [
    {
      what: 'Web/DNS/voice flows between the two stated mixes',
      value: '19/7/3, 18/7/6, 16/5/13, 14/4/19, 12/4/25',
      quick: '16/5/13',
      why: 'They keep the load at 0.95 and about three web flows for each DNS flow',
    },
    { what: 'DNS sources', value: '32 kbit/s, on and off for 128 ms', why: "The middle of Table I's ranges" },
    { what: "RED's drop spacing and mean packet size", value: 'wait, 500 B', why: "The paper used ns-2's RED" },
    {
      what: "DiffRED's drop spacing",
      value: 'wait, with one count for all marks',
      why: 'Calibrated on Fig. 6, whose curve with subsampling only this gives',
      foundByLooking: true,
    },
    {
      what: 'The correction',
      value: 'Eqs. 5 to 7 alone, with a weight of 0.002',
      why: "That is the weight of the paper's other filters",
    },
    {
      what: 'Loads for Fig. 2',
      value: '0.8 to 4, with 13 voice flows',
      why: 'The text runs from light loss to heavy overload',
    },
    {
      what: 'Run length',
      value: '5 seeds of 1,500 s',
      quick: '2 seeds of 50 s',
      long: '5 seeds of 10,000 s',
      why: "The paper's 50,000 s are the long form, as five seeds of 10,000 s",
    },
  ],
  leftOut: [
    { what: 'Figs. 1, 3 and 4', why: 'They sketch the Gilbert model and the drop curves, and hold no result' },
    { what: 'Fig. 5', why: 'It is the textbook frequency response of a moving average, and no claim rests on it' },
  ],
  hasLongForm: true,
  unjudged: ['buffer'],
  starter,
  scenarios,

  analyse(results) {
    const mixes = sweptValues<number>(results.share, 'flows.voice.count').map((calls) => mixOf(results.share, calls));
    return together(
      {
        claims: shareClaims(mixes),
        causes: causesOf(mixes, results.buffer),
        topics: shareTopics(mixes).toSpliced(1, 0, bufferTopic(results.buffer)),
      },
      loadFindings(results.load),
      varianceTimeFindings(results['variance-time']),
    );
  },
};
