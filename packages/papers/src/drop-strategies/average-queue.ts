import { estimate, pairedDifference } from '@aqm/metrics';
import type { Figure } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { check, type Claim } from '../claim.js';
import { detailOf } from '../samples.js';
import {
  COMPARED,
  paramsOf,
  RENO,
  SACK,
  SETTINGS,
  STRATEGY_NAMES,
  type ReadingSetting,
  type Strategy,
} from './readings.js';

const WEIGHT: number = 0.002;
const MAX_TH: number = 45;
/** One long run is cut into this many parts, which are taken as independent. */
const BATCHES: number = 8;
const DRAWN_SECONDS: number = 20;

interface Trace {
  readonly start: number;
  readonly step: number;
  readonly values: readonly number[];
}

/** WRED's average, rebuilt as if each arrival of a step had seen that step's mean queue. */
function averageQueue(results: Results, setting: ReadingSetting, strategy: Strategy): Trace {
  const { start, step, queues } = detailOf(results, strategy, paramsOf(setting));
  const { arrivals, meanQueuePackets } = queues.bottleneck;
  let average = mean(meanQueuePackets);
  const values = meanQueuePackets.map(
    (queue, index) => (average = queue + (average - queue) * Math.exp(arrivals[index] * Math.log1p(-WEIGHT))),
  );
  return { start, step, values };
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function batches({ values }: Trace): number[][] {
  const size = Math.floor(values.length / BATCHES);
  return Array.from({ length: BATCHES }, (_, batch) => values.slice(batch * size, (batch + 1) * size));
}

function deviations(trace: Trace): number[] {
  const centre = mean(trace.values);
  return batches(trace).map((batch) => Math.sqrt(mean(batch.map((value) => (value - centre) ** 2))));
}

function crossingsPerMinute(trace: Trace): number[] {
  return batches(trace).map((batch) => {
    const crossings = batch.filter((value, index) => value >= MAX_TH && batch[index - 1] < MAX_TH);
    return (60 * crossings.length) / (batch.length * trace.step);
  });
}

export function averageQueueClaims(results: Results): Claim[] {
  return [
    {
      id: 'average',
      claim: "WRED's average queue oscillates more when only arrivals are dropped",
      where: 'Figs. 6, 9, 12 and 15',
      paper: 'larger in all four settings',
      criterion: 'Its standard deviation less that with drops from the queue is above 0 packets at 5 Mbit/s',
      checks: SETTINGS.map((setting) => {
        const [arrival, last] = COMPARED.map((strategy) => deviations(averageQueue(results, setting, strategy)));
        return check(setting.name, pairedDifference(arrival, last), { above: 0 });
      }),
      apart: 'used for calibration',
    },
    {
      id: 'passes-max',
      claim: 'With standard WRED and arrival drops, the average often passes maxTh',
      where: 'sections 3.2 and 3.3',
      paper: 'frequently',
      criterion: 'It does so more than 6 times a minute at 5 Mbit/s',
      checks: [RENO, SACK].map((setting) =>
        check(setting.name, estimate(crossingsPerMinute(averageQueue(results, setting, 'arrival'))), { above: 6 }),
      ),
    },
  ];
}

export function averageQueueFigure(
  results: Results,
  setting: ReadingSetting,
  heading: Pick<Figure, 'name' | 'title'>,
): Figure {
  return {
    ...heading,
    caption: "One run with 5 Mbit/s in profile. WRED's average is rebuilt from the queue's means over 50 ms.",
    x: { label: 'time', unit: 's' },
    y: { label: 'average queue', unit: 'packets' },
    references: [{ y: MAX_TH, label: 'maxTh' }],
    series: COMPARED.map((strategy) => {
      const { start, step, values } = averageQueue(results, setting, strategy);
      return {
        name: STRATEGY_NAMES[strategy],
        points: values.slice(0, DRAWN_SECONDS / step).map((y, index) => ({ x: start + (index + 1) * step, y })),
      };
    }),
  };
}
