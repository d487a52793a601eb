import type { Axis, Figure, Point, Section, Series } from '@aqm/report';
import type { Detail, Results } from '@aqm/scenario';
import { detailOf, meanOf, point, type Reading } from '../samples.js';
import { loss, meanQueue, oscillation, outLoss, paramsOf, SETTINGS, STRATEGY_NAMES, throughput } from './readings.js';
import type { Grid, Setting, Strategy } from './readings.js';

export const RATE_AXIS: Axis = { label: 'in-profile rate', unit: 'Mbit/s', zero: true };

const COMPARED: readonly Strategy[] = ['arrival', 'last'];
const WEIGHT: number = 0.002;
const MAX_TH: number = 45;
/** The average moves over some 400 ms, so every fourth step of 50 ms draws it. */
const THINNING: number = 4;

export function curves(
  grid: Grid,
  setting: Setting,
  read: Reading,
  strategies: readonly Strategy[] = COMPARED,
  factor: number = 1,
): Series[] {
  return strategies.map((strategy) => ({
    name: STRATEGY_NAMES[strategy],
    points: grid.rates.map((rate) => point(rate, meanOf(grid.runs(setting, strategy, rate), read), factor)),
  }));
}

/** A panel for each setting. */
export function bySetting(name: string, title: string, y: Axis, series: (setting: Setting) => Series[]): Figure {
  const panels = SETTINGS.map((setting) => ({ title: setting.name, series: series(setting) }));
  return { name, title, x: RATE_AXIS, y, mark: 'line-points', panels };
}

export const OSCILLATION_AXIS: Axis = { label: 'standard deviation', unit: 'packets' };

/** WRED's average, rebuilt as if each arrival of a step had seen that step's mean queue. */
function averageQueue({ start, step, queues }: Detail): Point[] {
  const { arrivals, meanQueuePackets } = queues.bottleneck;
  let average = meanQueuePackets[0];
  return meanQueuePackets
    .map((queue, index) => {
      average = queue + (average - queue) * (1 - WEIGHT) ** arrivals[index];
      return { x: start + (index + 1) * step, y: average };
    })
    .filter((_, index) => index % THINNING === 0);
}

export function settingSections(grid: Grid, queues: Results): Section[] {
  return SETTINGS.map((setting) => {
    const titled = (offset: number, what: string): Pick<Figure, 'name' | 'title'> => ({
      name: `fig-${setting.figure + offset}`,
      title: `Fig. ${setting.figure + offset}: ${what} (${setting.name})`,
    });
    const percent: Axis = { label: 'loss', unit: '%' };
    return {
      heading: `${setting.name} WRED`,
      figures: [
        {
          ...titled(0, 'loss'),
          x: RATE_AXIS,
          y: percent,
          mark: 'line-points',
          panels: [
            { title: 'all traffic', y: percent, series: curves(grid, setting, loss, COMPARED, 100) },
            { title: 'out of profile', y: percent, series: curves(grid, setting, outLoss, COMPARED, 100) },
          ],
        },
        {
          ...titled(1, 'effective throughput'),
          x: RATE_AXIS,
          y: { label: 'throughput', unit: 'Mbit/s', zero: false, min: 9, max: 9.6 },
          mark: 'line-points',
          series: curves(grid, setting, throughput),
        },
        {
          ...titled(2, 'the average queue'),
          caption: "One run with 5 Mbit/s in profile. WRED's average is rebuilt from the queue's means over 50 ms.",
          x: { label: 'time', unit: 's' },
          y: { label: 'average queue', unit: 'packets' },
          references: [{ y: MAX_TH, label: 'maxTh' }],
          series: COMPARED.map((strategy) => ({
            name: STRATEGY_NAMES[strategy],
            points: averageQueue(detailOf(queues, strategy, paramsOf(setting))),
          })),
        },
      ],
    };
  });
}

export function queueSection(grid: Grid): Section {
  return {
    heading: 'The queue at every rate',
    figures: [
      bySetting('oscillation', 'Oscillation of the queue', OSCILLATION_AXIS, (setting) =>
        curves(grid, setting, oscillation),
      ),
      bySetting('mean-queue', 'The mean queue', { label: 'mean queue', unit: 'packets' }, (setting) =>
        curves(grid, setting, meanQueue),
      ),
    ],
  };
}
