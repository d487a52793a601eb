import { estimate, type Estimate } from '@aqm/metrics';
import type { Figure } from '@aqm/report';
import type { Results, RunResult } from '@aqm/scenario';
import { against, around, check, type Check, type Claim } from '../claim.js';
import type { Topic } from '../paper.js';
import { meanOf, point, quotient, type Reading } from '../samples.js';
import { Curves, fairness, flows, goodput, goodputPanel, loss, lossPanel, RIVALS, smallOverBig } from './readings.js';

const X = { label: 'flows with small packets', unit: '%' } as const;

/** By the payload of a small packet. */
export type ByPayload = ReadonlyMap<number, Curves>;

/** There are 100 flows, so by default the x axis is a percentage. */
export function byPayload({ runs }: Results, x: (run: RunResult) => number = flows('small')): ByPayload {
  const own = (payload: number): RunResult[] =>
    runs.filter((run) => run.params['flows.small.packetSize'] === `${payload + 40}B`);
  return new Map([100, 500].map((payload) => [payload, new Curves(own(payload), x)]));
}

/** The mean seconds to finish. Null unless every flow did, since the mean of the rest would flatter them. */
export function serviceTime(kind: 'big' | 'small'): Reading {
  return (run) => {
    const { completion, flowCount } = run.groups[kind];
    return completion?.count === flowCount ? completion.mean : null;
  };
}

/** Under SDP, a kind's time where `share` percent of flows fragment, over the time when none does. */
export function overFairPlay(curves: Curves, kind: 'big' | 'small', share: number): Estimate {
  const [fair, runs] = [0, share].map((at) => curves.where((x) => x === at).points('SDP')[0]);
  return estimate(runs.map((run, seed) => quotient(serviceTime(kind)(run), serviceTime('big')(fair[seed]))));
}

export function fixedDataClaims(data: ByPayload): Claim[] {
  const [tiny, medium] = data.values();
  const [fairPlay] = tiny.points('SDP');
  const shareOf5MB = (run: RunResult): number => parseFloat(String(run.params['flows.*.size'])) / 5000;
  return [
    {
      id: 'fair-play',
      claim: 'When no sender fragments, the flows finish in 298 s',
      where: 'section IX-A',
      paper: '298 s',
      criterion: 'The mean time for 5 MB is within 15% of that',
      checks: [
        check(
          'seconds',
          meanOf(fairPlay, (run) => quotient(serviceTime('big')(run), shareOf5MB(run))),
          around(298, 45),
        ),
      ],
      apart: 'used for calibration',
    },
    {
      id: 'few-gain',
      claim: 'A few senders gain by fragmenting; when most do, they lose and the others gain',
      where: 'section IX-A, Fig. 26',
      paper: 'against 298 s when none does',
      criterion:
        'Under SDP with 100 B fragments, the time over that when none fragments is below 1 for small flows when ' +
        'they are 10%. When they are 70%, it is above 1 for them and below 1 for big flows',
      checks: [
        check('small, 10%', overFairPlay(tiny, 'small', 10), { below: 1 }),
        check('small, 70%', overFairPlay(tiny, 'small', 70), { above: 1 }),
        check('big, 70%', overFairPlay(tiny, 'big', 70), { below: 1 }),
      ],
    },
    {
      id: 'pays-less',
      claim: 'SDP rewards fragmenting less than RED does',
      where: 'Figs. 25 to 28',
      paper: 'small flows finish later under SDP, and big flows sooner once the small are many',
      criterion:
        "SDP's time over RED's is above 1 for small flows (while a minority, for 100 B), " +
        'and below 1 for big flows when at least 70% are small',
      checks: [
        check('small, 100 B', tiny.where((x) => x < 50).ratio('RED', serviceTime('small')), { above: 1 }),
        check('small, 500 B', medium.ratio('RED', serviceTime('small')), { above: 1 }),
        check('big beside 100 B', tiny.where((x) => x >= 70).ratio('RED', serviceTime('big')), { below: 1 }),
        check('big beside 500 B', medium.where((x) => x >= 70).ratio('RED', serviceTime('big')), { below: 1 }),
      ],
    },
  ];
}

export function fixedTimeClaims(time: ByPayload): Claim[] {
  const each = (make: (curves: Curves, size: string) => Check | Check[]): Check[] =>
    [...time].flatMap(([payload, curves]) => make(curves, `${payload} B`));
  const many = (curves: Curves): Curves => curves.where((x) => x >= 30);
  return [
    {
      id: 'reallocates',
      claim: 'Beside drop-tail, SDP moves bandwidth from big flows to small ones, by dropping fewer of their packets',
      where: 'Figs. 29 to 32 and 34 to 37',
      paper: '"Small flows increase their transmission, while big flows back off"',
      criterion:
        "SDP's value over drop-tail's is above 1 for small flows' goodput, and below 1 for their loss and for big flows' goodput",
      checks: each((curves, size) => [
        check(`goodput, small, ${size}`, curves.ratio('drop-tail', goodput('small')), { above: 1 }),
        check(`loss, small, ${size}`, curves.ratio('drop-tail', loss('small')), { below: 1 }),
        check(`goodput, big, ${size}`, curves.ratio('drop-tail', goodput('big')), { below: 1 }),
      ]),
    },
    {
      id: 'rivals-miss',
      claim: 'NCQ+ promotes small packets too little, and RED too much',
      where: 'section IX-B',
      paper: '"both increasing inequalities among different packet sizes"',
      criterion: "A small flow's throughput over a big one's is below 1 under NCQ+ and above 1 under RED",
      checks: against(['NCQ+', 'RED'], (rival) =>
        each((curves, size) =>
          check(`${rival}, ${size}`, curves.mean(rival, smallOverBig), rival === 'RED' ? { above: 1 } : { below: 1 }),
        ),
      ),
      apart: 'used for calibration',
    },
    {
      id: 'fairest',
      claim: 'SDP is fairer than the other schemes between packet sizes',
      where: 'abstract and conclusion, Figs. 33 and 38',
      paper: 'except when small flows are few',
      criterion: "With endless flows of which 30% or more are small, Jain's index under SDP less a rival's is above 0",
      checks: against(RIVALS, (rival) =>
        each((curves, size) => check(`${rival}, ${size}`, many(curves).lead(rival, fairness), { above: 0 })),
      ),
    },
    {
      id: 'few-small',
      claim: 'With few small flows SDP is less fair, because it favours them most',
      where: 'Fig. 33',
      paper: '"The only exception when SDP decreases fairness"',
      criterion:
        "With 10% of flows sending 100 B, Jain's index under SDP less RED's is below 0, and a small flow's throughput over a big one's is above 1",
      checks: [...time.values()]
        .slice(0, 1)
        .map((curves) => curves.where((x) => x === 10))
        .flatMap((few) => [
          check("Jain's index", few.lead('RED', fairness), { below: 0 }),
          check('small over big', few.mean('SDP', smallOverBig), { above: 1 }),
        ]),
    },
  ];
}

function serviceTimeFigure(data: ByPayload): Figure {
  return {
    name: 'figs-25-28',
    title: 'Figs. 25 to 28: mean time to send the data',
    x: X,
    y: { label: 'time', unit: 's' },
    mark: 'line-points',
    panels: [...data].flatMap(([payload, curves]) =>
      ['RED', 'SDP'].map((queue) => ({
        title: `${queue}, ${payload} B`,
        series: (['big', 'small'] as const).map((kind) => ({
          name: `${kind} packets`,
          points: curves.points(queue).map((runs) => point(flows('small')(runs[0]), meanOf(runs, serviceTime(kind)))),
        })),
      })),
    ),
  };
}

function sharingFigure(payload: number, curves: Curves): Figure {
  return {
    name: `fixed-time-${payload}`,
    title: `Figs. ${payload === 100 ? '29 to 33' : '34 to 38'}: endless flows, with ${payload} B in a small packet`,
    x: X,
    y: { label: '' },
    mark: 'line-points',
    panels: [
      ...[goodputPanel, lossPanel].flatMap((panel) => [panel(curves, 'big'), panel(curves, 'small')]),
      curves.panel('all flows', { label: "Jain's index" }, fairness),
      curves.panel('throughput', { label: 'small flow over big flow' }, smallOverBig),
    ],
  };
}

/** Section IX. `roundTrips` has the round trip on its x axis. */
export function fragmentingTopics(data: ByPayload, time: ByPayload, roundTrips: ByPayload): Topic[] {
  const calibration: Figure = {
    name: 'round-trips',
    title: "A small flow's throughput over a big one's, when half of the flows are small",
    x: { label: 'round trip', unit: 'ms', zero: true },
    y: { label: '' },
    mark: 'line-points',
    references: [{ y: 1 }],
    panels: [...roundTrips].map(([payload, curves]) =>
      curves.panel(`${payload} B`, { label: 'small flow over big flow' }, smallOverBig),
    ),
  };
  return [
    {
      heading: 'Senders that fragment',
      claims: ['fair-play', 'few-gain', 'pays-less'],
      figures: [serviceTimeFigure(data)],
    },
    {
      heading: 'Fairness between packet sizes',
      claims: ['reallocates', 'fairest', 'few-small'],
      figures: [...time].map(([payload, curves]) => sharingFigure(payload, curves)),
    },
    {
      heading: 'Calibration: the round trip',
      text: 'The text gives none. 20 ms is the longest of these at which RED favours small flows of both sizes, as section IX-B says of Fig. 33.',
      claims: ['rivals-miss'],
      figures: [calibration],
    },
  ];
}
