import type { Axis, Figure, Series } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import type { Topic } from '../paper.js';
import { meanOf, point, type Reading } from '../samples.js';
import { averageQueueFigure } from './average-queue.js';
import {
  burstiness,
  COMPARED,
  loss,
  meanQueue,
  oscillation,
  outLoss,
  SETTINGS,
  STRATEGY_NAMES,
  throughput,
} from './readings.js';
import type { LoadGrid, ReadingSetting, Strategy } from './readings.js';

const RATE_AXIS: Axis = { label: 'in-profile rate', unit: 'Mbit/s', zero: true };

export function curves(
  grid: LoadGrid,
  setting: ReadingSetting,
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
export function bySetting(name: string, title: string, y: Axis, series: (setting: ReadingSetting) => Series[]): Figure {
  const panels = SETTINGS.map((setting) => ({ title: setting.name, series: series(setting) }));
  return { name, title, x: RATE_AXIS, y, mark: 'line-points', panels };
}

export const OSCILLATION_AXIS: Axis = { label: 'standard deviation', unit: 'packets' };

/** The three figures of a setting: loss, throughput and the average queue. */
function figuresOf(grid: LoadGrid, queues: Results, setting: ReadingSetting): Figure[] {
  const titled = (offset: number, what: string): Pick<Figure, 'name' | 'title'> => ({
    name: `fig-${setting.figure + offset}`,
    title: `Fig. ${setting.figure + offset}: ${what} (${setting.name})`,
  });
  const percent: Axis = { label: 'loss', unit: '%' };
  return [
    {
      ...titled(0, 'loss'),
      x: RATE_AXIS,
      y: percent,
      mark: 'line-points',
      panels: [
        { y: { ...percent, label: 'loss of all traffic' }, series: curves(grid, setting, loss, COMPARED, 100) },
        { y: { ...percent, label: 'loss out of profile' }, series: curves(grid, setting, outLoss, COMPARED, 100) },
      ],
    },
    {
      ...titled(1, 'effective throughput'),
      x: RATE_AXIS,
      y: { label: 'throughput', unit: 'Mbit/s', zero: false, min: 7, max: 9.6 },
      mark: 'line-points',
      series: curves(grid, setting, throughput),
    },
    averageQueueFigure(queues, setting, titled(2, 'the average queue')),
  ];
}

export function gridTopics(grid: LoadGrid, queues: Results): Topic[] {
  const [reno, sack, gentleReno, gentleSack] = SETTINGS.map((setting) => figuresOf(grid, queues, setting));
  const atEveryRate = (name: string, title: string, y: Axis, read: Reading): Figure =>
    bySetting(name, title, y, (setting) => curves(grid, setting, read));
  return [
    {
      heading: 'Oscillation, jitter and bursts',
      claims: ['oscillation', 'jitter', 'bursts', 'sack-steadier'],
      figures: [
        atEveryRate('oscillation', 'Oscillation of the queue', OSCILLATION_AXIS, oscillation),
        atEveryRate(
          'bursts',
          'Losses that follow another in their flow',
          { label: 'conditional loss', ceiling: 1 },
          burstiness,
        ),
      ],
    },
    {
      heading: 'The average queue, standard',
      claims: ['average', 'passes-max', 'mean-queue'],
      figures: [reno[2], sack[2]],
    },
    {
      heading: 'The average queue, gentle',
      claims: ['doubled-queue', 'gentle-longer'],
      figures: [
        gentleReno[2],
        gentleSack[2],
        atEveryRate('mean-queue', 'The mean queue', { label: 'mean queue', unit: 'packets' }, meanQueue),
      ],
    },
    {
      heading: 'Loss, standard',
      claims: ['more-loss', 'ends-alike', 'bend', 'order-turns', 'variants-alike', 'sack-loss'],
      figures: [reno[0], sack[0]],
    },
    { heading: 'Loss, gentle', claims: ['gentle-loss', 'in-profile'], figures: [gentleReno[0], gentleSack[0]] },
    {
      heading: 'Throughput, standard',
      claims: ['throughput', 'slow-start', 'least-throughput'],
      figures: [reno[1], sack[1]],
    },
    {
      heading: 'Throughput, gentle',
      claims: ['gentle-sack', 'smaller-cost'],
      figures: [gentleReno[1], gentleSack[1]],
    },
  ];
}
