import type { Figure, Panel } from '@aqm/report';
import type { GroupDetail, Results } from '@aqm/scenario';
import { against, check, formatValue, type Claim } from '../claim.js';
import type { Part, Topic } from '../paper.js';
import { detailOf, meanOf, ratioOf, select, studiedQueue, type Reading, type Runs } from '../samples.js';
import { because } from '../why.js';
import { LEVELS, panelOf } from './timeline.js';

const GROUPS_BY_CLASS: readonly (readonly string[])[] = [['short-tcp'], ['video', 'more-video'], ['ftp']];

/** In Mbit/s. */
function goodput(level: number): Reading {
  return (run) => GROUPS_BY_CLASS[level].reduce((sum, group) => sum + run.groups[group].goodputBps / 1e6, 0);
}

/** In percent. */
function loss(level: number): Reading {
  return (run) => 100 * Number(studiedQueue(run).classes?.[level].lossRate);
}

const overflowShare: Reading = (run) => {
  const { drops, dropsByReason } = studiedQueue(run);
  return 100 * (1 - (dropsByReason.early ?? 0) / drops);
};

function rateFigure(results: Results): Figure {
  const panel = (title: string, queue: string, read: (group: GroupDetail) => readonly number[]): Panel => {
    const { start, step, groups } = detailOf(results, queue);
    const times = read(groups.ftp).map((_, index) => start + index * step);
    const rates = GROUPS_BY_CLASS.map((names) =>
      times.map((_, index) => names.reduce((sum, name) => sum + read(groups[name])[index] / 1e6, 0)),
    );
    return panelOf(title, times, rates);
  };
  return {
    name: 'figs-9-11',
    title: 'Figs. 9 to 11: rates in Scenario 2, for the first seed',
    x: { label: 'time', unit: 's' },
    y: { label: 'rate', unit: 'Mbit/s' },
    panels: [
      panel('input, BRD', 'BRD', (group) => group.sentBps),
      panel('goodput, BRD', 'BRD', (group) => group.goodputBps),
      panel('goodput, priority', 'priority', (group) => group.goodputBps),
    ],
  };
}

/** The measured time, which the quick form cuts down. */
function spanOf(results: Results): string {
  const { start, step, groups } = detailOf(results, 'BRD');
  return `From ${start} to ${Math.round(start + step * groups.ftp.sentBps.length)} s`;
}

function surgeTopic(
  runsOf: (queue: string) => Runs,
  span: string,
  queues: readonly string[],
  wholeRuns: Results,
): Topic {
  const readings = [...LEVELS.map(loss), ...LEVELS.map(goodput), overflowShare];
  return {
    heading: 'Scenario 2',
    claims: ['bounds', 'starving', 'rivals-throughput'],
    text: `${span}, with bounds of 1% and 10%. Rates are of the video and the endless and short TCP flows.`,
    table: {
      columns: [
        'queue',
        ...LEVELS.map((level) => `class ${level + 1}\nloss %`),
        ...LEVELS.map((level) => `class ${level + 1}\nMbit/s`),
        'full buffer\n% of drops',
      ],
      rows: queues.map((name) => [name, ...readings.map((read) => formatValue(meanOf(runsOf(name), read)))]),
    },
    figures: [rateFigure(wholeRuns)],
  };
}

function surgeClaims(runsOf: (queue: string) => Runs, span: string): Claim[] {
  const [brd, priority, jobs, practQos] = ['BRD', 'priority', 'JoBS', 'PractQoS'].map(runsOf);
  return [
    {
      id: 'bounds',
      claim: 'BRD keeps the bounds for a mix of TCP and video',
      where: 'abstract and conclusion, section 5.2',
      paper: 'consistent loss guarantees, with bounds of 1% and 10%',
      criterion: `${span} of Scenario 2, neither class loses more than 1.1 times its bound`,
      checks: [
        check('% of class 1', meanOf(brd, loss(0)), { below: 1.1 }),
        check('% of class 2', meanOf(brd, loss(1)), { below: 11 }),
      ],
    },
    {
      id: 'starving',
      claim: 'BRD protects class 1 as a priority queue does, without starving class 3',
      where: 'conclusion, Figs. 10 and 11',
      paper: 'class 3 is close to zero under priority, and much higher under BRD',
      criterion:
        `${span}, goodput under BRD over that under priority is above 0.95 for class 1 and 1.5 for class 3, ` +
        'which gets under 0.5 Mbit/s from priority',
      checks: [
        check('class 1', ratioOf(brd, priority, goodput(0)), { above: 0.95 }),
        check('class 3', ratioOf(brd, priority, goodput(2)), { above: 1.5 }),
        check('Mbit/s under priority', meanOf(priority, goodput(2)), { below: 0.5 }),
      ],
    },
    {
      id: 'rivals-throughput',
      claim: 'Class 3 does better under PractQoS than under JoBS, and best under BRD',
      where: 'section 5.2',
      paper: '"PractQoS performs better than JoBS, but not as good as BRD"',
      criterion: `${span}, class 3's goodput under PractQoS over that under JoBS is above 1, and so is BRD's over each`,
      checks: [
        ...against(['JoBS'], () => [
          check('PractQoS over JoBS', ratioOf(practQos, jobs, goodput(2)), { above: 1 }),
          check('BRD over JoBS', ratioOf(brd, jobs, goodput(2)), { above: 1 }),
        ]),
        ...against(['PractQoS'], () => check('BRD over PractQoS', ratioOf(brd, practQos, goodput(2)), { above: 1 })),
      ],
    },
  ];
}

/** Figs. 9 to 11. `results` cover the time with twice the video. */
export function scenario2Findings(results: Results, wholeRuns: Results): Part {
  const runsOf = (queue: string): Runs => select(results, queue);
  return {
    claims: surgeClaims(runsOf, spanOf(results)),
    causes: {
      starving: because(
        'What priority leaves class 3 is the small difference between the link and "about" 7 Mbit/s of video with the ' +
          'short flows. A little more video brings its mean under the bound.',
      ),
      'rivals-throughput': because(
        'PractQoS gives class 3 more by letting class 2 lose more than BRD does. BRD drops only while the buffer is half full, so class 2 stays under its bound.',
        check('% of class 2 lost under PractQoS', meanOf(runsOf('PractQoS'), loss(1)), { above: 10 }),
        check('under BRD', meanOf(runsOf('BRD'), loss(1)), { below: 10 }),
      ),
    },
    topics: [surgeTopic(runsOf, spanOf(results), [...new Set(results.runs.map((run) => run.name))], wholeRuns)],
  };
}
