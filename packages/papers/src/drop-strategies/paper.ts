import { together, type Paper } from '../paper.js';
import { averageQueueClaims } from './average-queue.js';
import { causesOf } from './causes.js';
import { gridTopics } from './figures.js';
import { lossClaims, throughputClaims } from './grid-claims.js';
import { queueClaims } from './queue-claims.js';
import { halfLinkGrid, sweptGrid } from './readings.js';
import { scenarios, starter, type Name, type Values } from './scenarios.js';
import { topologyFindings } from './topology.js';
import { markerFindings, victimFindings } from './variations.js';

export const paper: Paper<Name, Values> = {
  title: 'Drop Strategies and Loss-rate Differentiation',
  citation:
    'Ulf Bodin and Olov Schelén, "Drop Strategies and Loss-rate Differentiation", Luleå University of Technology.',
  holds:
    'The main result holds on the path that was calibrated for it, and only in part on the plain one: dropping only arrivals makes the queue oscillate more and raises jitter, and with standard WRED it also ' +
    'loses more packets, in bursts, and costs up to a quarter of the throughput. With gentle WRED the queue is longer, though not twice as long, ' +
    "and there are no bursts and no cost in throughput, unless one count serves both precedences. All of it needs WRED's average to reach maxTh: with uniform spacing, delayed ACKs " +
    'or a long path it does not, and push-out is then the less steady one.',
  advice:
    'Set gentle: true, which removes the bursts and their cost under either strategy. Add strategy: last for a queue about 30% shorter. ' +
    'Expect it to be steadier too only where arrival drops would take the average to maxTh; measure that on your own traffic.',
  note:
    'Unless a criterion says otherwise, a ratio is of ' +
    'dropping on arrival to dropping from the queue, seed by seed. Rates are of in-profile traffic, and the middle ones run from 2.6 to 7.4 Mbit/s.',
  readings: {
    chosen: {
      name: 'a round trip of 25 ms',
      what: "The round trip is 25 ms, each reverse link carries 3 Mbit/s, and SACK is ns-2's",
      values: { delay: 10, reverse: 3, sackGrows: false, spacing: 'wait', sharedCount: false },
    },
    plain: {
      name: 'a round trip of 45 ms and little reverse traffic',
      what: "The round trip is 45 ms, each reverse link carries 1 Mbit/s, and SACK's window grows as it leaves a recovery",
      values: { delay: 20, reverse: 1, sackGrows: true },
    },
    'one-count': {
      name: 'one count for both precedences',
      what: "An in-profile arrival starts the count again (sharedCount), as in a WRED grown from ns-2's RED",
      values: { sharedCount: true },
    },
    uniform: {
      name: 'uniform spacing',
      what: "Drops are spaced as in ns-2's own WRED, not as in its RED",
      values: { spacing: 'uniform' },
    },
    independent: {
      name: 'independent draws',
      what: 'No count spaces the drops',
      values: { spacing: 'none' },
    },
  },
  chosen: [
    { what: 'Bottleneck', value: '10 Mbit/s', why: 'In-profile rates end at 9.2 Mbit/s' },
    {
      what: 'Round trip and reverse traffic',
      value: '25 ms, and two reverse links of 3 Mbit/s and 20 packets, whose ACKs are in profile',
      why: 'Calibrated on Fig. 6. Most of the grid of 15 to 45 ms and 1 to 5 Mbit/s fits it, and this is the middle',
      foundByLooking: true,
    },
    {
      what: 'In-profile rates',
      value: '0.2 to 9.2 Mbit/s in steps of 0.6; half at each server',
      quick: '0.2, 5, 6.8 and 9.2 Mbit/s; half at each server',
      why: "The paper's steps, which from 0 would miss the 5.6 and 9.2 that it names",
    },
    {
      what: "Receivers' links",
      value: 'One delay for all, redrawn within 1 ms twice a second',
      long: 'Eight links, each redrawn twice a second, for Figs. 4 to 15',
      why: 'Faster than eight links. One scenario has all eight, and so has the long form',
    },
    {
      what: 'TCP',
      value: '1,040 B packets, window 20, initial window 1, no limited transmit',
      why: "ns-2's packet size and window, and the TCP of the time",
    },
    { what: 'SACK', value: 'No growth as it leaves a recovery', why: 'As in ns-2', foundByLooking: true },
    {
      what: 'WRED',
      value: 'Weight 0.002, spacing wait, 1,000 packets',
      why: "RED's usual weight, ns-2's spacing, and room for every in-profile packet",
    },
    {
      what: 'Markers',
      value: 'TSW window 1 s; burst 64 kB; extended burst 128 kB',
      why: "TSW's usual window; two and four round trips of the link",
    },
    { what: 'In-profile rate of Figs. 6, 9, 12 and 15', value: '5 Mbit/s', why: 'Section 3.6 speaks of half the link' },
    {
      what: 'Run length',
      value:
        '24 seeds of 40 s for the queue at 5 Mbit/s, 12 at every rate, 3 to 6 for the rest, and one run of 490 s for the average queue',
      quick: '1 seed of 12 s, and one run of 26 s for the average queue',
      long: '32 seeds of 130 s for the queue and at every rate, 3 to 6 for the rest, and one run of 490 s for the average queue',
      why: "The paper's 32 seeds of 130 s are the long form",
    },
  ],
  leftOut: [
    { what: 'Figs. 1 and 2', why: "They sketch WRED's drop curves, and hold no result" },
    { what: 'Fig. 3', why: 'It shows the topology, which is in receivers.yaml' },
  ],
  hasLongForm: true,
  unjudged: ['round-trips', 'receivers', 'variations'],
  starter,
  scenarios,

  analyse(results) {
    const grid = sweptGrid(results.rates);
    return together(
      {
        claims: [
          ...averageQueueClaims(results.queues),
          ...queueClaims(halfLinkGrid(results['half-link'])),
          ...lossClaims(grid),
          ...throughputClaims(grid),
        ],
        causes: causesOf(grid),
        topics: gridTopics(grid, results.queues),
      },
      markerFindings(results.markers),
      victimFindings(results.victims),
      topologyFindings(results['round-trips'], results.receivers, results.variations),
    );
  },
};
