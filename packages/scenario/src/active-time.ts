import type { Detail, GroupResult, Measurements, QueueResult } from '@aqm/sim';
import type { PlacedGroup } from './build/group.js';
import type { Layout } from './build/network.js';
import { lineRate } from './build/topology.js';
import type { RunResult } from './results.js';

type Span = readonly [from: number, to: number];

/** Less idle time than this share moves a mean too little for a second figure. */
const NOTABLE_IDLE: number = 0.02;
/** Pings that send less than this share of the bytes leave a link idle. */
const LIGHT: number = 0.01;

/** The time that at least one of the spans covers. */
function lengthOf(spans: readonly Span[]): number {
  let [length, reached] = [0, -Infinity];
  for (const [from, to] of spans.toSorted(([a], [b]) => a - b)) {
    length += Math.max(0, to - Math.max(from, reached));
    reached = Math.max(reached, to);
  }
  return length;
}

function mapped<T>(record: Readonly<Record<string, T>>, change: (value: T, name: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));
}

/** `stretch` is the measured time over the active time. A capacity that varies does not scale with time. */
function activeQueue(queue: QueueResult, stretch: number, isSteady: boolean): RunResult['queues'][string] {
  const { utilization, meanQueuePackets, classes } = queue;
  const active = {
    ...(isSteady && utilization !== null && { utilization: Math.min(1, stretch * utilization) }),
    meanQueuePackets: stretch * meanQueuePackets,
  };
  const withRates =
    classes &&
    mapped(classes, (each) =>
      each.throughputBps === undefined ? each : { ...each, active: { throughputBps: stretch * each.throughputBps } },
    );
  return { ...queue, ...(withRates && { classes: withRates }), active };
}

/**
 * Means over the measured time read low if `start` and `stop` leave part of it idle, as a test of bufferbloat does on
 * purpose. Then each such mean gets a twin under `active`, which is over the time in use.
 */
export function withActiveTime(
  result: Measurements,
  { settings, groups, ways }: Layout,
  detail: () => Detail,
): Measurements {
  const { duration, warmup = 0 } = settings;
  const measured = duration - warmup;
  const bytes = Object.values(result.groups).reduce((sum, { sentBytes }) => sum + sentBytes, 0);
  const loads = groups.filter(
    ({ name, traits }) => result.groups[name].sentBytes > (traits.echoed ? LIGHT * bytes : 0),
  );
  const planned = ({ settings: { start, stop = duration } }: PlacedGroup): Span => [
    Math.max(warmup, start?.[0] ?? 0),
    Math.min(duration, stop),
  ];
  let series: Detail | undefined;
  /** What was sent before a stop still takes time to arrive. */
  const used = (group: PlacedGroup): Span => {
    const [from, to] = planned(group);
    if (to === duration) return [from, to];
    series ??= detail();
    const steps = series.groups[group.name].goodputBps.findLastIndex((rate) => rate > 0) + 1;
    return [from, Math.min(duration, Math.max(to, series.start + steps * series.step))];
  };
  /** The plan decides whether there is a figure, so that all seeds have one or none does. */
  const secondsOf = (some: readonly PlacedGroup[]): number =>
    lengthOf(some.map(planned)) > (1 - NOTABLE_IDLE) * measured ? 0 : lengthOf(some.map(used));
  const withGoodput = <T extends Pick<GroupResult, 'goodputBps'>>(whole: T, seconds: number): T =>
    seconds > 0 ? { ...whole, active: { seconds, goodputBps: (whole.goodputBps * measured) / seconds } } : whole;

  const own = new Map(loads.map((group) => [group.name, secondsOf([group])]));
  const seconds = secondsOf(loads);
  const steady = new Set(ways.filter((way) => lineRate(way) !== undefined).map(({ name }) => name));
  return {
    ...result,
    queues: mapped(result.queues, (queue, name) =>
      seconds > 0 ? activeQueue(queue, measured / seconds, steady.has(name)) : queue,
    ),
    groups: mapped(result.groups, (group, name) => withGoodput(group, own.get(name) ?? 0)),
    system: withGoodput(result.system, seconds),
  };
}
