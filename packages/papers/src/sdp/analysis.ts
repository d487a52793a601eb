import type { Figure, Series } from '@aqm/report';
import { bestFragments, fragmentation, sdp, type FragmentationOutcome } from '@aqm/sdp';
import { around, check } from '../claim.js';
import type { Part } from '../paper.js';

const FRAMING = { payload: 1000, overhead: 40 } as const;
const WHOLE: number = FRAMING.payload + FRAMING.overhead;

function range(from: number, to: number, step: number = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

/** The queue's size threshold after one packet of 1,040 B and then each of 100 packets of 140 B. */
function convergence(alpha: number): number[] {
  const queue = sdp({ limit: 1000, alpha });
  return range(0, 100).map((step) => {
    queue.enqueue({ size: step === 0 ? WHOLE : 140 }, step);
    return queue.sizeThreshold;
  });
}

function outcome(fragments: number, threshold: number, thresholdAfter?: number): FragmentationOutcome {
  return fragmentation({ payload: FRAMING.payload, overhead: FRAMING.overhead, fragments, threshold, thresholdAfter });
}

function curve(name: string, read: (fragments: number) => number): Series {
  return { name, points: range(1, 100).map((x) => ({ x, y: read(x) })) };
}

function figures(): Figure[] {
  const x = { label: 'fragments of a packet' };
  return [
    {
      name: 'fig-2',
      title: 'Fig. 2: the size threshold as 140 B packets follow 1,040 B ones',
      x: { label: 'small packets' },
      y: { label: 'threshold', unit: 'B' },
      series: [0.01, 0.05, 0.1, 0.2].map((alpha) => ({
        name: `α ${alpha}`,
        points: convergence(alpha).map((y, step) => ({ x: step, y })),
      })),
    },
    {
      name: 'figs-3-4',
      title: 'Figs. 3 and 4: a sender of big packets gains if the threshold ends above both curves',
      x,
      y: { label: 'threshold after fragmenting', unit: 'B' },
      series: [
        curve('Eq. 8', (fragments) => outcome(fragments, WHOLE).breakEvenThreshold),
        curve('size of a fragment', (fragments) => FRAMING.payload / fragments + FRAMING.overhead),
      ],
    },
    {
      name: 'fig-5',
      title: 'Fig. 5: a sender of small packets gains above the curve',
      x,
      y: { label: 'threshold after over threshold before' },
      series: [curve('Eq. 9', (fragments) => outcome(fragments, 2 * WHOLE).breakEvenThreshold / (2 * WHOLE))],
    },
  ];
}

/** Figs. 2 to 5 and Table 4. These need no simulation. */
export function analysisFindings(): Part {
  const thresholds = range(100, 2000, 100);
  const outcomes = (afters: (before: number) => number[]): FragmentationOutcome[] =>
    range(2, 100).flatMap((fragments) =>
      thresholds.flatMap((before) => afters(before).map((after) => outcome(fragments, before, after))),
    );
  const [any, unmoved] = [outcomes(() => thresholds), outcomes((before) => [before])];
  const wins = (among: FragmentationOutcome[], which: number): number => {
    const cases = among.filter((each) => each.case === which);
    return (100 * cases.filter(({ lossRatio }) => lossRatio < 1).length) / cases.length;
  };
  const [fig2, ...others] = figures();
  return {
    claims: [
      {
        id: 'threshold',
        claim: 'The size threshold falls from 1,040 B to under 150 B in 43 packets of 140 B',
        where: 'section III-D, Fig. 2',
        paper: '43',
        criterion: 'The queue needs exactly that many',
        checks: [
          check(
            'packets',
            convergence(0.1).findIndex((threshold) => threshold < 150),
            around(43, 0.5),
          ),
        ],
        apart: 'arithmetic',
      },
      {
        id: 'cases',
        claim:
          'Fragmenting always loses in cases 1 and 4, may win in case 2, at best with 25 pieces, and wins in case 3',
        where: 'section V, Table 4, Figs. 3 to 5',
        paper: 'in case 3, while the threshold stays as it was',
        criterion:
          'Over 2 to 100 fragments and thresholds up to 2,000 B, the sender loses fewer bytes in none of cases 1 ' +
          'and 4, some of case 2 and all of case 3. Eq. 8 is least at 25',
        checks: [
          check('% won in case 1', wins(any, 1), { below: 1e-9 }),
          check('% won in case 2', wins(any, 2), { above: 0, below: 100 }),
          check('% won in case 3', wins(unmoved, 3), { above: 100 - 1e-9 }),
          check('% won in case 4', wins(any, 4), { below: 1e-9 }),
          check('fragments', bestFragments(FRAMING), around(25, 0.5)),
        ],
        apart: 'arithmetic',
      },
    ],
    topics: [
      { heading: 'The size threshold', claims: ['threshold'], figures: [fig2] },
      {
        heading: 'The analysis of fragmenting',
        claims: ['cases'],
        table: {
          columns: ['Table 4: case', 'before', 'after', '% of the grid won'],
          labelColumns: 3,
          rows: [
            ['1', 'big', 'big', wins(any, 1)],
            ['2', 'big', 'small', wins(any, 2)],
            ['3', 'small', 'small, with the same threshold', wins(unmoved, 3)],
            ['4', 'small', 'big', wins(any, 4)],
          ],
        },
        figures: others,
      },
    ],
  };
}
