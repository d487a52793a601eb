import { estimate, type Estimate } from '@aqm/metrics';
import type { Figure, Panel } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { against, around, check, type Bounds, type Check, type Claim } from '../claim.js';
import type { Topic } from '../paper.js';
import type { Reading } from '../samples.js';
import { Curves, fairness, flows, goodput, goodputPanel, loss, lossPanel, rFactor, RIVALS } from './readings.js';
import type { QueueKind } from './readings.js';
import { PLAIN_RED, type Name } from './scenarios.js';

const asi: Reading = (run) => run.system.asi;
export const utilization: Reading = (run) =>
  estimate([run.queues.first.utilization, run.queues.second.utilization]).mean;
const totalGoodput: Reading = (run) => run.system.goodputBps;
export const waiting: Reading = (run) => run.queues.first.delay.mean;

/** Scenarios 1 to 5. */
export type Five = Readonly<Record<'scale' | 'calls' | 'sensors' | 'mixed' | 'dumbbell', Curves>>;

export function fiveOf(results: Readonly<Record<Name, Results>>): Five {
  return {
    scale: new Curves(results['scenario-1'].runs, flows()),
    calls: new Curves(results['scenario-2'].runs, flows('voice')),
    sensors: new Curves(results['scenario-3'].runs, flows('sensor')),
    mixed: new Curves(results['scenario-4'].runs, flows()),
    dumbbell: new Curves(results['scenario-5'].runs, flows()),
  };
}

function eachRival(what: string, measure: (rival: string) => Estimate, bounds: Bounds): Check[] {
  return against(RIVALS, (rival) => check(`${what}, ${rival}`, measure(rival), bounds));
}

function scaleClaims(scale: Curves): Claim[] {
  return [
    {
      id: 'plain-red',
      claim: 'Beside the RED it is built on, SDP drops fewer small packets, no more big ones, and adds delay',
      where: 'section IV, Eqs. 4 to 6',
      paper: 'the added loss of big packets is trivial',
      criterion:
        "In scenario 1, SDP's value over that of RED in packet mode is below 1 for the calls' loss, " +
        "below 1.05 for big FTP's loss, and above 1 for the wait in the queue",
      checks: [
        check('calls', scale.ratio(PLAIN_RED, loss('voice')), { below: 1 }),
        check('big FTP', scale.ratio(PLAIN_RED, loss('big')), { below: 1.05 }),
        check('wait', scale.ratio(PLAIN_RED, waiting), { above: 1 }),
      ],
    },
    {
      id: 'quality',
      claim: 'SDP raises the perceived quality of calls',
      where: 'abstract and conclusion, Fig. 11',
      paper: 'a significant increase',
      criterion: "In scenario 1, SDP's R-factor less each rival's is above 1",
      checks: eachRival('R-factor', (rival) => scale.lead(rival, rFactor), { above: 1 }),
      apart: 'used for calibration',
    },
    {
      id: 'call-goodput',
      claim: 'SDP raises the goodput of calls without affecting big FTP',
      where: 'abstract, Figs. 8 and 10',
      paper: 'only SDP does, though NCQ+ is ahead with few calls',
      criterion:
        "In scenario 1, SDP's goodput over each rival's is above 1 for calls (from 160 flows on against NCQ+), and above 0.95 for big FTP",
      checks: [
        ...eachRival(
          'calls',
          (rival) => scale.where((count) => rival !== 'NCQ+' || count >= 160).ratio(rival, goodput('voice')),
          { above: 1 },
        ),
        ...eachRival('big FTP', (rival) => scale.ratio(rival, goodput('big')), { above: 0.95 }),
      ],
    },
    {
      id: 'few-calls',
      claim: 'With few calls, NCQ+ gives them more goodput than SDP does',
      where: 'Fig. 10',
      paper: '"as long as the number of VoIP flows is small"',
      criterion: "With 40 flows in scenario 1, the calls' goodput under SDP over that under NCQ+ is below 1",
      checks: [check('2 calls', scale.where((count) => count === 40).ratio('NCQ+', goodput('voice')), { below: 1 })],
    },
    {
      id: 'flat',
      claim: 'Under SDP, calls and sensors fare the same however many flows there are',
      where: 'Figs. 9 to 11',
      paper: 'goodput and R-factor remain the same',
      criterion: 'From 40 to 240 flows, their loss changes by under 2 points and the R-factor by under 5',
      checks: [
        check("calls' loss", scale.change('SDP', loss('voice')), around(0, 2)),
        check("sensors' loss", scale.change('SDP', loss('sensor')), around(0, 2)),
        check('R-factor', scale.change('SDP', rFactor), around(0, 5)),
      ],
      apart: 'used for calibration',
    },
    {
      id: 'utilization',
      claim: 'SDP increases goodput and link utilization',
      where: 'conclusion',
      paper: 'both increase',
      criterion: "In scenario 1, SDP's total goodput and utilization over each rival's are above 1",
      checks: [
        ...eachRival('goodput', (rival) => scale.ratio(rival, totalGoodput), { above: 1 }),
        ...eachRival('utilization', (rival) => scale.ratio(rival, utilization), { above: 1 }),
      ],
    },
  ];
}

function mixClaims({ calls, sensors, mixed }: Five): Claim[] {
  const sensorsAlike = (curves: Curves, rival: string): Check =>
    check(rival, curves.ratio(rival, goodput('sensor')), rival === 'drop-tail' ? { above: 1.02 } : around(1, 0.02));
  return [
    {
      id: 'more-for-ftp',
      claim: 'As calls replace FTP flows, every scheme gives each big flow more',
      where: 'Fig. 12',
      paper: '"all schemes allocate more bandwidth for each big flow"',
      criterion: "In scenario 2, a big flow's goodput with 36 calls less that with 6 is above 0 kbit/s",
      checks: ['SDP', ...RIVALS].map((queue) => check(queue, calls.change(queue, goodput('big')), { above: 0 })),
      apart: 'cannot fail',
    },
    {
      id: 'sensors-beside-calls',
      claim: 'As calls grow, SDP, RED and NCQ+ serve sensors alike',
      where: 'Fig. 13',
      paper: '"the same quality guarantees"',
      criterion: "In scenario 2, sensors' goodput under SDP is within 2% of RED's and NCQ+'s",
      checks: against(['RED', 'NCQ+'], (rival) => sensorsAlike(calls, rival)),
    },
    {
      id: 'many-calls',
      claim: 'SDP gives calls the best goodput and R-factor as their number grows',
      where: 'Figs. 14 and 15',
      paper: 'superior to the other schemes',
      criterion:
        "In scenario 2, SDP's R-factor less each rival's is above 0, and the calls' goodput over each rival's above 1",
      checks: [
        ...eachRival('R-factor', (rival) => calls.lead(rival, rFactor), { above: 0 }),
        ...eachRival('goodput', (rival) => calls.ratio(rival, goodput('voice')), { above: 1 }),
      ],
    },
    {
      id: 'calls-beside-sensors',
      claim: 'As sensors grow, SDP favours calls at no cost to big FTP',
      where: 'Figs. 16 and 17',
      paper: '"not at the cost of big FTP flows"',
      criterion: "In scenario 3, SDP's goodput over each rival's is above 1 for calls and above 0.95 for big FTP",
      checks: [
        ...eachRival('calls', (rival) => sensors.ratio(rival, goodput('voice')), { above: 1 }),
        ...eachRival('big FTP', (rival) => sensors.ratio(rival, goodput('big')), { above: 0.95 }),
      ],
    },
    {
      id: 'many-sensors',
      claim: 'As sensors grow, all but drop-tail serve them almost equally',
      where: 'Fig. 18',
      paper: 'almost equal',
      criterion:
        "In scenario 3, sensors' goodput under SDP is within 2% of RED's and NCQ+'s, and further above drop-tail's",
      checks: against(RIVALS, (rival) => sensorsAlike(sensors, rival)),
    },
    {
      id: 'four-kinds',
      claim: 'With four kinds of traffic, SDP shares the bandwidth most fairly',
      where: 'Figs. 19 to 22',
      paper: 'a better and fairer distribution',
      criterion: "In scenario 4, Jain's index under SDP less that under each rival is above 0",
      checks: eachRival("Jain's index", (rival) => mixed.lead(rival, fairness), { above: 0 }),
    },
  ];
}

export function crossTrafficClaims(five: Five): Claim[] {
  const { dumbbell } = five;
  return [
    ...scaleClaims(five.scale),
    ...mixClaims(five),
    {
      id: 'satisfaction',
      claim: 'SDP raises the Application Satisfaction Index slightly, by dropping fewer packets of small flows',
      where: 'Fig. 23',
      paper: 'slightly above RED\'s, by "assigning less dropping probability"',
      criterion:
        "In scenario 5, SDP's index less RED's is between 0 and 0.1, and small flows' loss less that under RED is below 0",
      checks: [
        check('index', dumbbell.lead('RED', asi), { above: 0, below: 0.1 }),
        check('points of loss', dumbbell.lead('RED', loss('small')), { below: 0 }),
      ],
    },
  ];
}

/** The calls' goodput varies more with how much they talk than with the queue, so their loss is drawn too. */
function panelsOf(curves: Curves, kinds: readonly QueueKind[] = ['big', 'sensor', 'voice']): Panel[] {
  return [
    ...kinds.map((kind) => goodputPanel(curves, kind)),
    lossPanel(curves, 'voice'),
    curves.panel('calls', { label: 'R-factor' }, rFactor),
  ];
}

export function crossTrafficTopics({ scale, calls, sensors, mixed, dumbbell }: Five): Topic[] {
  const topic = (number: number, title: string, label: string, panels: Panel[], ...claims: string[]): Topic => {
    const figure: Figure = {
      name: `scenario-${number}`,
      title,
      x: { label },
      y: { label: '' },
      mark: 'line-points',
      panels,
    };
    return { heading: `Scenario ${number}`, claims, figures: [figure] };
  };
  const links = scale.panel('both links', { label: 'utilization', zero: false, min: 0.9, max: 1 }, utilization);
  const fair = mixed.panel('all flows', { label: "Jain's index" }, fairness);
  const satisfaction = [
    dumbbell.panel('all flows', { label: 'satisfaction index' }, asi),
    lossPanel(dumbbell, 'small'),
  ];
  return [
    topic(
      1,
      'Figs. 8 to 11: more flows of every kind',
      'flows',
      [...panelsOf(scale), links],
      'quality',
      'call-goodput',
      'few-calls',
      'flat',
      'utilization',
      'plain-red',
    ),
    topic(
      2,
      'Figs. 12 to 15: more calls among 100 flows',
      'calls',
      panelsOf(calls),
      'more-for-ftp',
      'sensors-beside-calls',
      'many-calls',
    ),
    topic(
      3,
      'Figs. 16 to 18: more sensors among 100 flows',
      'sensors',
      panelsOf(sensors),
      'calls-beside-sensors',
      'many-sensors',
    ),
    topic(
      4,
      'Figs. 19 to 22: four kinds of traffic',
      'flows',
      [...panelsOf(mixed, ['big', 'small', 'sensor', 'voice']).filter((_, index) => index !== 4), fair],
      'four-kinds',
    ),
    topic(5, 'Fig. 23: the Application Satisfaction Index', 'flows', satisfaction, 'satisfaction'),
  ];
}
