import type { Measurements, QueueResult } from '@aqm/sim';
import type { Layout } from './build/network.js';
import type { DisciplineTable } from './disciplines/table.js';

/** Fewer losses than this leave a loss rate uncertain by more than a third, even if they are independent. */
const FEW_LOSSES = 30;

/** A wait elsewhere that is shorter than this misleads nobody. */
const NOTABLE_WAIT = 0.001;

/** A time within this share of another reads the same in a message. */
const ROUNDING = 0.005;

function milliseconds(seconds: number): string {
  return `${Number((1000 * seconds).toPrecision(3))} ms`;
}

function* queueElsewhere({ studied, groups }: Layout, result: Measurements): Generator<string> {
  const own = studied.map((name) => result.queues[name]);
  const wait = Math.max(...own.map((queue) => queue.delay.mean ?? 0));
  const drops = Math.max(...own.map((queue) => queue.drops + queue.marks));
  const crossing = groups.filter((group) => group.forward.some((way) => studied.includes(way.name)));
  const advice = `so the choice of queue at ${studied[0]} matters less than it seems`;
  if (own.every((queue) => queue.arrivals === 0)) yield `No packet reached ${studied[0]} in the measured time.`;

  // A way back that also carries data is congested on purpose. One that ACKs alone fill is an oversight.
  const withData = new Set(groups.flatMap((group) => group.forward));
  const used = crossing.flatMap((group) => [...group.forward, ...group.backward.filter((way) => !withData.has(way))]);
  for (const { name } of new Set(used)) {
    const other = result.queues[name] as QueueResult | undefined;
    if (other === undefined || studied.includes(name)) continue;
    const otherWait = other.delay.mean ?? 0;
    if (otherWait <= Math.max(wait, NOTABLE_WAIT) && other.drops <= Math.max(drops, FEW_LOSSES)) continue;
    yield `The queue forms at ${name} (mean wait ${milliseconds(otherWait)}, ${other.drops} drops), ${advice}.`;
  }
  for (const { name } of crossing) {
    const accessWait = result.groups[name].accessWait ?? 0;
    const laterWait = (result.groups[name].queueingDelay ?? 0) - accessWait;
    if (accessWait <= Math.max(wait, laterWait, NOTABLE_WAIT)) continue;
    yield `The queue of ${name} forms on its access link (mean wait ${milliseconds(accessWait)}), ${advice}.`;
  }
}

function* targetTooSmall(
  { ways, groups }: Layout,
  result: Measurements,
  disciplines: DisciplineTable,
): Generator<string> {
  for (const way of ways) {
    const queue = result.queues[way.name] as QueueResult | undefined;
    const usual = disciplines[way.queue.type].delayTarget;
    const target = usual && ((way.queue.options.target as number | undefined) ?? usual);
    if (target === undefined || !queue?.utilization) continue;
    const crossing = groups.filter((group) => group.forward.includes(way)).map(({ name }) => result.groups[name]);
    const size = crossing.reduce((most, group) => Math.max(most, group.sentBytes / group.sentPackets || 0), 0);
    const capacity = queue.throughputBps / queue.utilization;
    const transmission = (8 * size) / capacity;
    if (transmission <= target * (1 + ROUNDING)) continue;
    yield (
      `One packet takes ${milliseconds(transmission)} to send on ${way.name}, longer than the delay target of ` +
      `${milliseconds(target)}, which cannot be met: raise the target.`
    );
  }
}

function* fewLosses({ groups }: Measurements): Generator<string> {
  const thin = Object.entries(groups).filter(([, { lostPackets }]) => lostPackets > 0 && lostPackets < FEW_LOSSES);
  for (const [name] of thin.slice(0, 10)) {
    yield `${name} lost fewer than ${FEW_LOSSES} packets, too few losses for its loss figures to be trusted: lengthen the run.`;
  }
}

/** What commonly makes a result mean something other than it seems to. */
export function warningsOf(layout: Layout, result: Measurements, disciplines: DisciplineTable): string[] {
  return [
    ...layout.ways.flatMap((way) => way.queue.warnings ?? []),
    ...queueElsewhere(layout, result),
    ...targetTooSmall(layout, result, disciplines),
    ...fewLosses(result),
  ];
}
