import type { RunResult } from '@aqm/scenario';
import { together, type Paper } from '../paper.js';
import { analysisFindings } from './analysis.js';
import { causesOf } from './causes.js';
import { crossTrafficClaims, crossTrafficTopics, fiveOf } from './cross-traffic.js';
import { byPayload, fixedDataClaims, fixedTimeClaims, fragmentingTopics } from './fragmenting.js';
import { OTHER_DELAYS, scenarios, starter, type Name, type Values } from './scenarios.js';

function roundTrip({ params }: RunResult): number {
  return 2 * parseFloat(String(params['bottleneck.delay'])) + OTHER_DELAYS;
}

export const paper: Paper<Name, Values> = {
  title: 'Size-oriented Dropping Policies',
  citation:
    'Stylianos Dimitriou, Ageliki Tsioliaridou and Vassilis Tsaoussidis, "Introducing Size-oriented Dropping Policies as QoS-supportive Functions".',
  holds:
    'SDP gives calls and sensors far better service than drop-tail, at almost no cost to downloads. It beats RED in byte mode only if its ' +
    'factor acts before the count that spaces drops, which the paper does not say; then calls lose nothing. Its lead over NCQ+ is unproven: ' +
    'with its share counted in bytes, NCQ+ gives calls the better quality as the flows grow. It gains no utilization, and byte mode is fairer to flows of very small packets.',
  advice:
    'To protect calls among senders that you trust, use sdp with scales: curve, spacing: wait and gentle. Those settings reward a download ' +
    'that splits its packets, so elsewhere use fq-codel, or red with byteMode if flows cannot be told apart. ' +
    'Where small packets are known to be a modest share of arrivals, ncq with a share above that gives them less delay than either.',
  note:
    'The rivals are drop-tail, RED in byte mode and NCQ+. ' +
    "A comparison is paired by seed and averaged over the points of its scenario. Jain's index is of throughput.",
  readings: {
    chosen: {
      name: 'SDP scaling the curve',
      what: "SDP scales RED's curve before ns-2's count (scales: curve), and FTP's round trip is 20 ms",
      values: { scales: 'curve', delays: [8, 1], share: 0.05, shareOf: 'packets' },
    },
    plain: {
      name: 'Eqs. 1 and 2 as printed and a round trip of 100 ms',
      what: "SDP scales RED's decision, which alone is exact to Eqs. 1 and 2, and FTP's round trip is 100 ms",
      values: { scales: 'decision', delays: [30, 10] },
    },
    decision: {
      name: 'SDP scaling the decision',
      what: 'As the plain reading, but at 20 ms',
      values: { scales: 'decision' },
    },
    draw: {
      name: 'SDP scaling the draw',
      what: "SDP scales the chance that RED's count gives (scales: draw)",
      values: { scales: 'draw' },
    },
    'ncq-wide': {
      name: 'NCQ+ with a share of 0.3',
      what: "NCQ+'s share is large enough for 36 sensors, against the text's 0.05",
      values: { share: 0.3 },
    },
    'ncq-bytes': {
      name: "NCQ+'s share in bytes",
      what: "NCQ+'s 5% is of the bytes (shareOf: bytes), of which 36 sensors send 1.5%",
      values: { shareOf: 'bytes' },
    },
  },
  chosen: [
    {
      what: "Where SDP's factor acts",
      value: "On RED's curve, before the count",
      why: 'Calibrated on Fig. 11: only so do calls fare the same with 40 and 240 flows',
      foundByLooking: true,
    },
    {
      what: 'Bottlenecks',
      value: '15 Mbit/s; 200 packets, or 208 kB',
      why: 'The rate is calibrated on Fig. 26, where 100 flows of 5 MB take 298 s',
    },
    {
      what: "FTP's round trip",
      value: '20 ms',
      why: 'Calibrated on Fig. 33, where RED favours small flows too much',
      foundByLooking: true,
    },
    {
      what: 'Cross traffic',
      value: 'Calls and sensors cross both bottlenecks, and half of the FTP flows cross each',
      why: 'That makes both links bottlenecks',
    },
    {
      what: 'The wireless hop',
      value: '11 Mbit/s, losing 1% of packets',
      why: '802.11b as a lossy link. The simulator has no shared medium',
    },
    {
      what: 'FTP packets',
      value: '1,040, 540 and 140 B, each sent up to 1.7 ms late',
      why: "The text's sizes, with its 40 B of headers. The delay removes drop-tail's phase effects",
      foundByLooking: true,
    },
    {
      what: 'RED, SDP and TCP',
      value: 'maxP 0.1, weight 0.002, wait spacing, a mean packet of 500 B, a window of 20',
      why: "ns-2's classic values. The text has byte mode drop 1 kB packets more than plain RED does",
    },
    {
      what: 'NCQ+',
      value: 'Tiny up to 50 B, small up to 200 B. Its α of 0.1 is a margin that small packets leave for tiny ones',
      why: 'Sensors are tiny and calls small. The text sets α but does not define it',
      foundByLooking: true,
    },
    {
      what: 'Points and runs',
      value:
        'Even steps over the stated ranges, and 40 to 240 flows in scenario 4; 4 or 5 seeds of 40 s, and 2 for fixed data',
      quick: 'The ends of the stated ranges; 1 seed of 3 s, and 100 kB in place of 5 MB for fixed data',
      why: 'Scenario 4 grows as scenario 1 does',
    },
  ],
  leftOut: [
    { what: 'Fig. 1', why: 'It sketches Eqs. 1 and 2, and holds no result' },
    { what: 'Figs. 6, 7 and 24', why: 'They show the topologies, which are in the scenario files' },
    { what: 'Tables 1 to 3', why: 'They only name variables' },
  ],
  unjudged: ['wide-window', 'round-trips'],
  starter,
  scenarios,

  analyse(results) {
    const [five, data, time] = [fiveOf(results), byPayload(results['fixed-data']), byPayload(results['fixed-time'])];
    const roundTrips = byPayload(results['round-trips'], roundTrip);
    return together(
      {
        claims: [...crossTrafficClaims(five), ...fixedDataClaims(data), ...fixedTimeClaims(time)],
        causes: causesOf(results),
        topics: [...crossTrafficTopics(five), ...fragmentingTopics(data, time, roundTrips)],
      },
      analysisFindings(),
    );
  },
};
