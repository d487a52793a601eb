import { TCP_STACKS } from '@aqm/traffic';
import * as z from 'zod';
import type { DisciplineTable } from '../disciplines/table.js';
import { groupSchema, type ControlPlugin } from '../flows/plugins.js';
import type { FlowRows } from '../flows/row.js';
import { LIMITS } from '../limits.js';
import { shown } from '../problem.js';
import type { MainFigure } from '../results.js';
import { WARNINGS } from '../warnings/table.js';
import { derived } from './facts.js';
import type { GroupSettings } from './group.js';
import { linkTrace, type LinkTraceSettings } from './link-trace.js';
import { custom, either, fail, list, mapping, named, optional, required, text, word } from './parts.js';
import type { Schema } from './parts.js';
import { queueSchema, type QueueSettings } from './queue.js';
import { seeds, type SeedSettings } from './seeds.js';
import { marker, modem, schedule, type MarkerSettings, type ModemSettings } from './traffic.js';
import { tune } from './tune.js';
import { fraction, number, packets, period, range, rate, rateOrZero, time } from './units.js';

/** One direction of a link. */
export interface WaySettings {
  readonly rate?: number;
  readonly trace?: LinkTraceSettings;
  readonly delay?: number;
  readonly jitter?: number;
  readonly queue?: QueueSettings;
  readonly modem?: ModemSettings;
  readonly loss?: number;
  readonly lossBurst?: number;
  readonly lossEvery?: number;
  readonly marker?: MarkerSettings;
  readonly schedule?: readonly { at: number; rate?: number; delay?: number }[];
  readonly vary?: { every: number; rate?: readonly [number, number]; delay?: readonly [number, number] };
}

export interface LinkSettings extends WaySettings {
  readonly delay: number;
  readonly reverse?: WaySettings;
}

export interface NamedLinkSettings extends LinkSettings {
  readonly name?: string;
  readonly from: string;
  readonly to: string;
}

/** A scenario at one point of its sweep, in plain numbers. */
export interface Settings {
  readonly name?: string;
  readonly duration: number;
  readonly warmup?: number;
  readonly seed?: number;
  readonly seeds?: SeedSettings;
  readonly points?: number;
  readonly closeUp?: { readonly from: number; readonly to: number };
  readonly stack?: string;
  readonly bottleneck?: LinkSettings;
  readonly nodes?: readonly string[];
  readonly links?: readonly NamedLinkSettings[];
  readonly study?: string | readonly string[];
  readonly access?: { readonly rate: number; readonly delay: number };
  readonly flows: readonly GroupSettings[];
  readonly compare?: Readonly<Record<string, QueueSettings>>;
  readonly figure?: MainFigure;
  readonly ignoreWarnings?: readonly string[];
  /** Set for a trial, whose `compare` has only its own queue, when the others may have another limit. */
  readonly limitsDiffer?: boolean;
}

/** A figure's measures. */
const MOST_PANELS: number = 6;

const version: Schema<1> = custom(
  (value) => (value === 1 ? value : fail(`${shown(value)} is not a format that this aqm reads; it reads version 1`)),
  () => ({ const: 1 }),
);

export const sweep: Schema<Record<string, unknown[]>> = named(list(z.unknown()));

export function scenarioSchema(
  table: DisciplineTable,
  flowTypes: FlowRows,
  controls: readonly ControlPlugin[] = [],
): Schema<Settings> {
  const queue = queueSchema(table);
  const way = {
    rate: optional(rate, 'Give this or trace.'),
    trace: linkTrace,
    delay: optional(time, 'One way.'),
    jitter: optional(time, 'Each delay is up to this much longer or shorter, uniformly. Packets keep their order.'),
    queue: optional(queue, 'The discipline: see aqm list.'),
    modem: optional(modem, "A plain buffer behind the queue, which sends at the link's rate: { limit: 300p }."),
    loss: optional(fraction, 'The chance that a packet is lost on the wire.'),
    lossBurst: optional(number({ min: 1, max: 1e6 }, { p: 1 }), 'With loss: the mean number of packets lost in a row.'),
    lossEvery: optional(packets, 'Loses every nth packet on the wire.'),
    marker: optional(marker, 'Meters all that enters the link, except ACKs.'),
    schedule: optional(
      schedule({ rate: rateOrZero.optional(), delay: time.optional() }),
      'Changes of rate or delay: [{ at: 10s, rate: 2Mbps }, …].',
    ),
    vary: optional(
      mapping({ every: period, rate: range(rate).optional(), delay: range(time).optional() }),
      'Draws the rate or delay afresh from a range at a fixed interval.',
    ),
  };
  const link = {
    ...way,
    delay: required(time, 'One way.'),
    reverse: optional(mapping(way), 'The reverse path.', derived('the same rate and delay, and a drop-tail queue')),
  };
  const namedLink = mapping({
    name: optional(text, 'What results call it.', derived('FROM-TO')),
    from: text,
    to: text,
    ...link,
  });
  return mapping({
    $schema: optional(text, 'For editors.'),
    version: optional(version, 'The format of this file.', 1),
    name: optional(text, 'For readers.', derived("the file's name")),
    description: optional(text, 'For readers.'),
    duration: required(period, 'Simulated time, the warm-up included.'),
    warmup: optional(time, 'Left out of every measure.', 0),
    seed: optional(number({ min: 0, max: 2 ** 48, integer: true }), 'The first seed.', 1),
    seeds: optional(seeds, 'How many seeds to run, or { atMost, precision } for as many as each point needs.', 1),
    points: optional(number({ min: 1, max: LIMITS.points, integer: true }), 'The steps in each time series.', 200),
    closeUp: optional(mapping({ from: time, to: time }), 'A stretch of time to record and draw in fine steps.'),
    stack: optional(word(TCP_STACKS), 'The TCP of every group that names none.', 'classic'),
    bottleneck: optional(mapping(link), 'The short form: the shared link of a dumbbell.'),
    nodes: optional(list(text), 'The long form: if given, the only nodes that links may join.'),
    links: optional(list(namedLink, { max: LIMITS.links }), 'The long form: any topology.'),
    study: optional(
      either(Array.isArray, list(text), text),
      'The link or links whose queues compare replaces. In the short form: bottleneck, reverse or both.',
    ),
    access: optional(mapping({ rate, delay: time }), "Each flow's own link at both ends, which never drops."),
    flows: required(list(groupSchema(flowTypes, controls), { max: LIMITS.groups }), 'Groups of flows.'),
    compare: optional(named(queue), "One run for each entry, replacing the bottleneck's queue."),
    sweep: optional(sweep, 'Paths such as flows.ftp.count, with values. Every combination is run.'),
    figure: optional(
      mapping({
        title: optional(text, 'Its title.', derived("the scenario's name")),
        measures: required(
          list(text, { max: MOST_PANELS }),
          'Paths such as groups.calls.lossRate, with a panel for each.',
        ),
      }),
      'What the report draws first: these measures along the sweep, or else over time.',
    ),
    ignoreWarnings: optional(
      list(word(WARNINGS.map(({ code }) => code)), { min: 0, max: LIMITS.ignoredWarnings }),
      'The codes of warnings to leave out: see aqm list warnings.',
    ),
    tune: optional(tune, 'For aqm tune: the settings to search, and what to ask of them.'),
  });
}
