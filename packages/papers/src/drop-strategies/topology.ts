// How far the results depend on what the paper's text leaves open.
import type { Table } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { formatValue } from '../claim.js';
import type { Part } from '../paper.js';
import { meanOf, point, ratioOf, sweptValues, type Reading } from '../samples.js';
import { bySetting, OSCILLATION_AXIS } from './figures.js';
import { COMPARED, HALF_LINK, halfLinkGrid, SETTINGS, STRATEGY_NAMES, type LoadGrid } from './readings.js';
import { loss, meanQueue, oscillation, throughput, timeouts } from './readings.js';
import { OTHER_DELAYS, VARIATIONS } from './scenarios.js';

const DELAY: string = 'links.bottleneck.delay';
const REVERSE: string = 'links.c.rate';
const RATIOS: string =
  'The table has ratios of dropping on arrival to dropping from the queue, with 5 Mbit/s in profile.';

function ratioTable(heading: string, grids: ReadonlyMap<string, LoadGrid>): Table {
  const readings: Record<string, Reading> = { oscillation, 'mean queue': meanQueue, loss, throughput, timeouts };
  return {
    columns: [heading, ...Object.keys(readings)],
    rows: SETTINGS.flatMap((setting) => [
      setting.name,
      ...[...grids].map(([name, grid]) => {
        const [arrival, last] = COMPARED.map((strategy) => grid.runs(setting, strategy, HALF_LINK));
        return [name, ...Object.values(readings).map((read) => formatValue(ratioOf(arrival, last, read)))];
      }),
    ]),
  };
}

/** Those of the variations that were run, by name. */
function variationsOf(results: Results): Map<string, LoadGrid> {
  const [base] = Object.values(VARIATIONS);
  const count = results.summary.length / (SETTINGS.length * COMPARED.length);
  const run = Object.entries(VARIATIONS).slice(0, count);
  return new Map(run.map(([name, change]) => [name, halfLinkGrid(results, { ...base, ...change })]));
}

export function topologyFindings(roundTrips: Results, receivers: Results, variations: Results): Part {
  const reverses = sweptValues<string>(roundTrips, REVERSE);
  const cells = sweptValues<string>(roundTrips, DELAY).flatMap((delay) =>
    reverses.map((reverse) => ({
      ms: 2 * parseFloat(delay) + OTHER_DELAYS,
      reverse,
      grid: halfLinkGrid(roundTrips, { [DELAY]: delay, [REVERSE]: reverse }),
    })),
  );
  const paths = new Map(cells.map(({ ms, reverse, grid }) => [`${ms} ms, ${parseFloat(reverse)} Mbit/s`, grid]));
  const drawn = reverses[reverses.length >> 1];
  const title = `Oscillation of the queue by round trip, with reverse links of ${parseFloat(drawn)} Mbit/s`;
  const figure = bySetting('round-trips', title, OSCILLATION_AXIS, (setting) =>
    COMPARED.map((strategy) => ({
      name: STRATEGY_NAMES[strategy],
      points: cells
        .filter(({ reverse }) => reverse === drawn)
        .map(({ ms, grid }) => point(ms, meanOf(grid.runs(setting, strategy, HALF_LINK), oscillation))),
    })),
  );
  const others = new Map([...variationsOf(variations), ['a link for each receiver', halfLinkGrid(receivers)]]);
  return {
    topics: [
      {
        heading: 'Calibration: round trip and reverse load',
        text: `The text gives neither. Fig. 6 has like mean queues for Reno with standard WRED, and more oscillation with arrival drops. ${RATIOS}`,
        figures: [{ ...figure, x: { label: 'round trip', unit: 'ms', zero: true } }],
        table: ratioTable('round trip, each reverse link', paths),
      },
      { heading: 'Other chosen values', text: `Each row changes one. ${RATIOS}`, table: ratioTable('with', others) },
    ],
  };
}
