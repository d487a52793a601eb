import type { Table } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { around, check, formatValue, type Bounds, type Check, type Claim } from '../claim.js';
import type { Part } from '../paper.js';
import { meanOf, quotient, ratioOf, select, sweptValues, type Reading, type Runs } from '../samples.js';
import { because } from '../why.js';

const QUEUES = ['BRD', 'priority'] as const;

/** A column of the paper's tables, with its mean seconds under each queue. */
type Column = { readonly group: string; readonly label: string } & Readonly<Record<(typeof QUEUES)[number], number>>;

const CLASS_1_PAGES: readonly Column[] = [
  { group: 'checkout-1', label: 'checkout, class 1', BRD: 3.3353, priority: 1.4775 },
  { group: 'cnn-1', label: 'CNN, class 1', BRD: 11.6489, priority: 5.1734 },
];
const CLASS_3_PAGES: readonly Column[] = [
  { group: 'amazon-3', label: 'Amazon, class 3', BRD: 111.0078, priority: 238.7476 },
  { group: 'cnn-3', label: 'CNN, class 3', BRD: 43.3506, priority: 90.1861 },
];
const FILES: readonly Column[] = [
  { group: '1MB', label: '1 MB', BRD: 185.8306, priority: 401.9695 },
  { group: '500kB', label: '500 kB', BRD: 87.6049, priority: 179.744 },
  { group: '100kB', label: '100 kB', BRD: 22.4773, priority: 45.3731 },
];
const PAGES: readonly Column[] = [...CLASS_1_PAGES, ...CLASS_3_PAGES];

function seconds({ group }: Column): Reading {
  return (run) => run.groups[group].completion?.mean ?? null;
}

/** Those that have the column's requests. */
function runsOf(results: Results, queue: string, { group }: Column): Runs {
  return select(results, queue).filter(({ groups }) => groups[group]?.flowCount > 0);
}

function priorityOverBrd(results: Results, columns: readonly Column[], bounds: Bounds): Check[] {
  return columns.map((column) =>
    check(
      column.label,
      ratioOf(runsOf(results, 'priority', column), runsOf(results, 'BRD', column), seconds(column)),
      bounds,
    ),
  );
}

function overPaper(results: Results, column: Column): Check[] {
  return QUEUES.map((queue) => {
    const measured = meanOf(runsOf(results, queue, column), (run) => quotient(seconds(column)(run), column[queue]));
    return check(`${column.label}, ${queue}`, measured, { above: 0.5, below: 2 });
  });
}

function timeTable(results: Results, title: string, columns: readonly Column[]): Table {
  return {
    columns: [title, ...QUEUES.flatMap((queue) => [`${queue}\npaper, s`, `${queue}\nmeasured, s`])],
    rows: columns.map((column) => [
      column.label,
      ...QUEUES.flatMap((queue) => [
        column[queue],
        formatValue(meanOf(runsOf(results, queue, column), seconds(column))),
      ]),
    ]),
  };
}

function bufferTable(results: Results): Table {
  const [path, checkout] = ['compare.*.limit', seconds(CLASS_1_PAGES[0])];
  return {
    columns: ['buffer', 'checkout page: priority over BRD'],
    rows: sweptValues<string>(results, path).map((limit) => {
      const [brd, priority] = QUEUES.map((queue) => select(results, queue, { [path]: limit }));
      return [limit, formatValue(ratioOf(priority, brd, checkout))];
    }),
  };
}

function class3Claims(results: Results): Claim[] {
  const twice = (id: string, what: string, where: string, paper: string, columns: readonly Column[]): Claim => ({
    id,
    claim: `Class 3 ${what} take twice as long under priority`,
    where,
    paper,
    criterion: 'Time under priority over that under BRD is above 1.5',
    checks: priorityOverBrd(results, columns, { above: 1.5 }),
  });
  return [
    twice('class-3-pages', 'pages', 'Table 1', '2.15 and 2.08 times', CLASS_3_PAGES),
    twice('class-3-files', 'files', 'Table 2', '2.16, 2.05 and 2.02 times', FILES),
  ];
}

/** Tables 1 and 2. */
export function tableFindings(results: Results, buffers: Results): Part {
  const class1 = (id: string, page: string, column: Column): Claim => ({
    id,
    claim: `In class 1, the ${page} page takes under half as long under priority as under BRD`,
    where: 'Table 1',
    paper: 'priority takes 0.44 of the time',
    criterion: 'Time under priority over that under BRD is within 0.1 of 0.44',
    checks: priorityOverBrd(results, [column], around(0.44, 0.1)),
  });
  return {
    causes: {
      'class-3-pages': because(
        'The text says neither how many connections a page uses nor when its pages ran. With one connection and the extra video throughout, ' +
          "the factor is the paper's, but the pages then take several times as long as in Table 1. Neither change is enough alone.",
      ),
      'class-3-files': because(
        'The queues differ only during the 400 s of extra video, and a slow transfer ends soon after that under either. ' +
          "The paper does not say when its transfers ran, but its files' times are in proportion to their sizes, as under " +
          "a steady load. With the extra video on throughout, the factor rises towards the paper's, though its intervals are wide.",
      ),
      times: because(
        'In the full run the means are within about the factor of 2, but a run holds few class 3 transfers, so some intervals of its six seeds are not.',
      ),
    },
    claims: [
      { ...class1('checkout', 'checkout', CLASS_1_PAGES[0]), apart: 'used for calibration' },
      class1('class-1-page', 'CNN', CLASS_1_PAGES[1]),
      ...class3Claims(results),
      {
        id: 'times',
        claim: 'Pages and files take the times in the tables',
        where: 'Tables 1 and 2',
        paper: '1.5 to 402 s',
        criterion: "Each of the 14 times over the paper's is between 0.5 and 2",
        checks: [...PAGES, ...FILES].flatMap((column) => overPaper(results, column)),
      },
    ],
    topics: [
      { heading: 'Web pages', claims: ['class-1-page', 'class-3-pages'], table: timeTable(results, 'Table 1', PAGES) },
      { heading: 'Files', claims: ['class-3-files', 'times'], table: timeTable(results, 'Table 2', FILES) },
      { heading: 'Calibration: the buffer', claims: ['checkout'], table: bufferTable(buffers) },
    ],
  };
}
