import { estimate, type Estimate } from '@aqm/metrics';
import type { Series } from '@aqm/report';
import type { Measure, Results } from '@aqm/scenario';
import { check } from '../claim.js';
import type { Part } from '../paper.js';
import { meanOf, point, quotient, ratioOf, select, sweptValues, type Runs } from '../samples.js';
import { conditionalLoss, load, loss } from './readings.js';

const PATH: string = 'flows.web.count';

/** Voice's conditional loss at a given loss, by linear interpolation between runs of growing load. */
function conditionalLossAt(target: Measure, curve: Runs): Measure {
  const [x, y] = [loss('voice'), conditionalLoss('voice')].map((read) => curve.map((run) => Number(read(run))));
  const next = x.findIndex((value) => value >= Number(target));
  if (next < 1) return null;
  return y[next - 1] + ((y[next] - y[next - 1]) * (Number(target) - x[next - 1])) / (x[next] - x[next - 1]);
}

/** Fig. 2. */
export function loadFindings(results: Results): Part {
  const levels = (queue: string): Runs[] =>
    sweptValues(results, PATH).map((count) => select(results, queue, { [PATH]: count }));
  const [red, dropTail] = [levels('RED'), levels('drop-tail')];
  const label = (runs: Runs): string => `load ${meanOf(runs, load).mean?.toFixed(1)}`;
  const atEqualLoss = (runs: Runs): Estimate =>
    estimate(
      runs.map((run, seed) => {
        const curve = dropTail.map((level) => level[seed]);
        return quotient(conditionalLoss('voice')(run), conditionalLossAt(loss('voice')(run), curve));
      }),
    );
  const series = (name: string, curve: Runs[]): Series => ({
    name,
    points: curve.map((runs) =>
      point(Number(meanOf(runs, loss('voice')).mean), meanOf(runs, conditionalLoss('voice'))),
    ),
  });
  const line = (name: string, ulps: number[], clp: (ulp: number) => number): Series => ({
    name,
    mark: 'line',
    dashed: true,
    points: ulps.map((x) => ({ x, y: clp(x) })),
  });
  const heaviest = red.length - 1;
  return {
    claims: [
      {
        id: 'red-drop-tail',
        claim: 'At equal loss, RED gives voice fewer consecutive losses than drop-tail',
        where: 'section II, Fig. 2',
        paper: 'lower at every loss rate',
        criterion: "RED's conditional loss over drop-tail's, interpolated at the same loss, is below 1",
        // Drop-tail's curve need not reach as far as RED's last point.
        checks: red.slice(0, heaviest).map((runs) => check(label(runs), atEqualLoss(runs), { below: 1 })),
      },
      {
        id: 'overload',
        claim: 'Under heavy overload RED approaches drop-tail',
        where: 'section II, Fig. 2',
        paper: 'the curves meet',
        criterion: "At the heaviest load, RED's conditional loss over drop-tail's is between 0.9 and 1.1",
        checks: [
          check(label(red[heaviest]), ratioOf(red[heaviest], dropTail[heaviest], conditionalLoss('voice')), {
            above: 0.9,
            below: 1.1,
          }),
        ],
      },
    ],
    topics: [
      {
        heading: 'Drop-tail and RED',
        claims: ['red-drop-tail', 'overload'],
        figures: [
          {
            name: 'fig-2',
            title: 'Fig. 2: conditional against unconditional loss of voice',
            caption:
              "The least possible is (2·loss − 1) / loss. The paper's footnote gives 2·loss − 1, " +
              'which is the chance of two losses in a row.',
            x: { label: 'unconditional loss' },
            y: { label: 'conditional loss', ceiling: 1 },
            mark: 'line-points',
            series: [
              series('drop-tail', dropTail),
              series('RED', red),
              line('independent losses', [0, 1], (ulp) => ulp),
              line(
                'least possible',
                Array.from({ length: 21 }, (_, step) => 0.5 + step / 40),
                (ulp) => 2 - 1 / ulp,
              ),
            ],
          },
        ],
      },
    ],
  };
}
