import { together, type Paper } from '../paper.js';
import { parameterFindings } from './parameters.js';
import { scenario1Findings } from './scenario-1.js';
import { scenario2Findings } from './scenario-2.js';
import { scenarios, starter, type Name, type Values } from './scenarios.js';
import { tableFindings } from './tables.js';
import { targetFindings } from './targets.js';
import { worstCaseFindings } from './worst-cases.js';

export const paper: Paper<Name, Values> = {
  title: 'Bounded Random Drop',
  citation: 'Huang and Guérin, "A simple FIFO-based scheme for differentiated loss guarantees".',
  holds:
    'BRD holds each class to its loss bound, over seconds as well as minutes, where JoBS and PractQoS stray for hundreds of seconds. It protects the first ' +
    'class nearly as well as a priority queue and leaves the last much more. Overflows are not rare, and transfers in the last class are 1.1 to 1.6 times as fast as under priority, not twice.',
  advice:
    'Give brd a target, which is not in the paper: without one every class waits behind half of the buffer or more, and a small buffer needs pushOut. ' +
    'Set rateLimits with excess: drop-first, so that a better class cannot starve the last.',
  note:
    'Classes count from 1, as in the paper. A point is a percentage point of loss. ' +
    'Scenario 1 is one run, whose intervals are over its seconds (in the quick form, 25 s of packets 25 times as big). ' +
    'Those of Scenario 2 are over seeds.',
  readings: {
    chosen: {
      name: 'a buffer of 450 packets',
      what: 'The buffer holds 450 packets, and the worst patterns of section 4.2 may also burst within a period',
      values: { classLimit: 150, parallel: 4, videoRate: 700, steadyVideo: false, bursts: true },
    },
    plain: {
      name: "ns-2's default buffer",
      what: "The buffer holds ns-2's 50 packets for each class, and section 4.2's rates are steady within each period",
      values: { classLimit: 50, bursts: false },
    },
    'more-video': {
      name: 'video that is 5% heavier',
      what: 'The text\'s "about" 3.5 Mbit/s from each site is 3.675',
      values: { videoRate: 735 },
    },
    steady: {
      name: 'twice the video throughout',
      what: "The extra video is on for every transfer, since the paper's files take times in proportion to their sizes",
      values: { steadyVideo: true },
    },
    serial: {
      name: 'a page on one connection',
      what: "A page uses one connection at a time (parallel: 1), since the paper's pages move as many bytes a second as its files",
      values: { parallel: 1 },
    },
    both: {
      name: 'a page on one connection and twice the video throughout',
      what: 'The last two together',
      values: { parallel: 1, steadyVideo: true },
    },
  },
  chosen: [
    {
      what: 'Rates in Scenario 1',
      value: '3/6/1.47, 3/6/2.77, 3/9.5/2.77, 3/6/2.77 Mbit/s, then 3/7/10 and a fifth of that in turns of 25 s',
      why: "They give the text's loads and targets. Any rate above 9.125 would do for the 9.5",
    },
    {
      what: 'Packets in Scenario 1',
      value: '210 B, gaps spread by ±5%',
      quick: '25 times 210 B, gaps spread by ±5%',
      why: "The size is ns-2's default for CBR",
    },
    {
      what: 'Buffers',
      value: '150 packets for each class of the priority queue, 450 for the others',
      why: "Calibrated on Table 1's checkout page",
      foundByLooking: true,
    },
    {
      what: 'Fig. 7',
      value: 'A long Δt is 1 s and a large α 0.9. The spike takes class 1 to 9.7 Mbit/s for 2 ms',
      why: "A lag must show on an axis of seconds, and the spike be short against the filter's 8 ms",
    },
    { what: 'Bottleneck in Scenario 2', value: '10 Mbit/s', why: 'Classes 1 and 2 nearly fill it with 9.4 Mbit/s' },
    {
      what: 'Video',
      value: '5 synthetic MPEG-4 streams of 700 kbit/s from each site',
      why: "The text's 3.5 Mbit/s. The film's trace is not at hand",
    },
    {
      what: 'TCP',
      value: 'NewReno, 1,040 B, a window of 20, a least timeout of 1 s, 4 connections for a page',
      why: "ns-2's size and window, RFC 2988's timeout, and the browsers of the time",
    },
    {
      what: 'Requests',
      value: 'Each column of Tables 1 and 2 in runs of its own, asked for until 800 s; files as often as class 3 pages',
      quick: 'All columns of Tables 1 and 2 in one run, asked for until 800 s; files as often as class 3 pages',
      why: 'The text speaks of separate set-ups. That leaves as long after the extra video as before it',
      foundByLooking: true,
    },
  ],
  leftOut: [{ what: 'Figs. 3 and 8', why: 'They show the topologies, which are in the scenario files' }],
  unjudged: ['buffers'],
  starter,
  scenarios,

  analyse(results, { bursts }) {
    return together(
      scenario1Findings(results['scenario-1']),
      scenario2Findings(results['scenario-2'], results.tables),
      tableFindings(results.tables, results.buffers),
      parameterFindings(results.steps, results.spikes),
      targetFindings(),
      worstCaseFindings(bursts),
    );
  },
};
