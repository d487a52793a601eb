import { estimate, type Estimate } from '@aqm/metrics';
import type { Figure, Section } from '@aqm/report';
import { formatCsv, formatEstimate } from '@aqm/report/text';
import { ruleFor, settingsOf, type Entrant } from '../entrants/entrant.js';
import type { Field } from '../entrants/field.js';
import type { Settings } from '../entrants/rule.js';
import type { Outcome } from '../terminal/output.js';
import { GROWN, USUAL, WEIGHED } from './loads.js';
import type { Duel } from './regressions.js';
import type { Sample } from './turn.js';

type Grown = keyof typeof GROWN;

const GROWN_TITLES: Readonly<Record<Grown, string>> = {
  backlog10: 'backlog × 10',
  backlog1000: 'backlog × 1,000',
  backlogAndFlows10: 'backlog and flows × 10',
  backlogAndFlows1000: 'backlog and flows × 1,000',
};
const LOADS = Object.keys(GROWN) as Grown[];

/** Each estimate is over the turns. */
interface Cost extends Pick<Entrant, 'name' | 'origin'> {
  readonly type: string;
  readonly settings: Settings;
  readonly nanoseconds: Estimate;
  /** Over the first discipline's time in the same turn. */
  readonly relativeTime: Estimate;
  readonly backlog: Estimate;
  readonly allocatedBytes: Estimate;
  readonly emptyBytes: Estimate;
  readonly bytesPerQueuedPacket: Estimate;
  readonly bytesPerFlow: Estimate;
  readonly bundleBytes: number | null;
  readonly growth: Readonly<Record<Grown, Readonly<Record<'ratio' | 'nanoseconds' | 'backlog', Estimate>>>>;
}

function costOf(entrant: Entrant, { subjects, samples }: Duel, first: Duel): Cost {
  const over = (read: (sample: Sample, turn: number) => number | undefined): Estimate =>
    estimate(samples.map(([ours], turn) => read(ours, turn) ?? null));
  const grown = (load: Grown): Cost['growth'][Grown] => ({
    ratio: over(({ growth }) => growth?.[load].ratio),
    nanoseconds: over(({ growth }) => growth?.[load].nanoseconds),
    backlog: over(({ growth }) => growth?.[load].backlog),
  });
  return {
    type: entrant.row.type,
    name: entrant.name,
    origin: entrant.origin,
    settings: settingsOf(entrant, USUAL),
    nanoseconds: over(({ time }) => time?.nanoseconds),
    relativeTime: over(
      ({ time }, turn) => time && time.nanoseconds / (first.samples[turn][0].time?.nanoseconds ?? NaN),
    ),
    backlog: over(({ time }) => time?.backlog),
    allocatedBytes: over(({ time }) => time?.allocatedBytes),
    emptyBytes: over(({ memory }) => memory?.emptyBytes),
    bytesPerQueuedPacket: over(({ memory }) => memory?.bytesPerQueuedPacket),
    bytesPerFlow: over(({ memory }) => memory?.bytesPerFlow),
    bundleBytes: subjects[0].bundleBytes,
    growth: Object.fromEntries(LOADS.map((load) => [load, grown(load)])) as Cost['growth'],
  };
}

function shown(value: Estimate): string {
  return formatEstimate(value, { name: '', factor: 1 });
}

function fixed(value: number | null, decimals: number = 0, factor: number = 1): string | null {
  return value === null ? null : (value * factor).toFixed(decimals);
}

function bars(
  title: string,
  label: string,
  unit: string | undefined,
  costs: readonly Cost[],
  read: (cost: Cost) => Estimate,
): Figure {
  const points = costs.map((cost) => ({
    x: cost.name,
    y: read(cost).mean,
    low: read(cost).low,
    high: read(cost).high,
  }));
  return {
    title,
    x: { label: 'queue' },
    y: { label, unit, min: 0 },
    mark: 'bars',
    horizontal: true,
    series: [{ name: label, points }],
  };
}

function sectionsOf(costs: readonly Cost[], quick: boolean): Section[] {
  const cheapest = costs.toSorted((a, b) => (a.nanoseconds.mean ?? 0) - (b.nanoseconds.mean ?? 0));
  const largest: Grown = 'backlogAndFlows1000';
  return [
    {
      heading: 'Cost',
      text:
        `Time is CPU time for an arrival, with its departure or drop. Packets of mixed sizes and labels from ${USUAL.flows} flows ` +
        `overload a buffer of ${USUAL.limit} by a tenth. Memory leaves out the packets themselves. That for a flow is what ` +
        `${WEIGHED.flows} waiting packets take more when each has its own. The bundle is minified and gzipped.`,
      table: {
        columns: [
          'queue',
          'time\n(ns)',
          `over\n${costs[0].name}'s`,
          'allocated\n(B)',
          'empty\n(kB)',
          'a queued\npacket (B)',
          'a flow\n(B)',
          'bundle\n(kB)',
        ],
        rows: costs.map((cost) => [
          cost.name,
          shown(cost.nanoseconds),
          shown(cost.relativeTime),
          fixed(cost.allocatedBytes.mean),
          fixed(cost.emptyBytes.mean, 1, 1e-3),
          fixed(cost.bytesPerQueuedPacket.mean),
          fixed(cost.bytesPerFlow.mean),
          fixed(cost.bundleBytes, 1, 1e-3),
        ]),
      },
      figures: [bars('Time for a packet', 'CPU time', 'ns', cheapest, (cost) => cost.nanoseconds)],
    },
    {
      heading: 'Growth',
      text:
        'The time for a packet on a link with 10 and 1,000 times the rate and the buffer, over that on the usual one. A queue ' +
        `that drops early keeps less than its buffer, so the last column has what it held. A ratio under 1 comes from a controller that has not caught up with the faster link, since overflows cost less than its own drops.${quick ? ' These are of one turn.' : ''}`,
      table: {
        columns: [
          'queue',
          ...LOADS.map((load) => GROWN_TITLES[load].replace(' ×', '\n×')),
          'packets held\nat the last',
        ],
        rows: costs.map(({ name, growth }) => [
          name,
          ...LOADS.map((load) => shown(growth[load].ratio)),
          fixed(growth[largest].backlog.mean),
        ]),
      },
      figures: (['backlog1000', largest] as const).map((load) =>
        bars(
          `Growth with ${GROWN_TITLES[load]}`,
          'time over the usual',
          undefined,
          cheapest,
          (cost) => cost.growth[load].ratio,
        ),
      ),
    },
  ];
}

function csvOf(costs: readonly Cost[]): string {
  const rows = costs.flatMap(({ name, bundleBytes, growth, ...rest }) => {
    const own = Object.entries(rest).filter(
      (entry): entry is [string, Estimate] => typeof entry[1] === 'object' && entry[0] !== 'settings',
    );
    const grown = LOADS.flatMap((load) =>
      Object.entries(growth[load]).map(([key, value]) => [`growth.${load}.${key}`, value] as const),
    );
    return [...own, ...grown, ['bundleBytes', estimate([bundleBytes])] as const].map(
      ([measure, { n, mean, low, high }]) => [name, measure, n, mean, low, high],
    );
  });
  return formatCsv([['queue', 'measure', 'n', 'mean', 'low', 'high'], ...rows]);
}

export function costOutcome({ entrants, leftOut }: Field, duels: readonly Duel[], quick: boolean): Outcome {
  const costs = entrants.map((entrant, index) => costOf(entrant, duels[index], duels[0]));
  const rule = ruleFor(entrants);
  const turns = duels[0].samples.length;
  const sections = sectionsOf(costs, quick);
  return {
    title: `What each discipline costs${quick ? ' (quick form)' : ''}`,
    intro: [`Each ran in a new process in each of ${turns} turns. ± is half the 95% interval over the turns.`, rule],
    data: { quick, turns, rule, loads: { usual: USUAL, ...GROWN }, disciplines: costs, leftOut },
    sections,
    summary: sections,
    warnings: [
      ...leftOut.map((cause) => `left out ${cause}.`),
      ...duels.flatMap(({ name, subjects: [{ refusals }] }) =>
        refusals.map((cause) => `${name} refuses a larger load, so some figures are missing: ${cause}.`),
      ),
    ],
    files: { 'cost.csv': csvOf(costs) },
  };
}
