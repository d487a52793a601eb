import type { PlacedGroup } from '../build/group.js';
import type { Layout } from '../build/network.js';
import { FEW_LOSSES, milliseconds, percent, type RunFindings, type WarningRow } from './row.js';

/** A wait elsewhere that is shorter than this misleads nobody, unless that link is full. */
const NOTABLE_WAIT = 0.001;
const FULL = 0.98;
const ROOM_TO_SPARE = 0.9;

function crossing({ groups, studied }: Layout): PlacedGroup[] {
  return groups.filter((group) => group.forward.some((way) => studied.includes(way.name)));
}

function studiedWait({ layout, evidence }: RunFindings): number {
  return Math.max(...layout.studied.map((name) => evidence.links[name].meanWait));
}

function consequence({ studied }: Layout): string {
  return `so the choice of queue at ${studied[0]} matters less than it seems`;
}

export const IDLE_QUEUE: WarningRow = {
  code: 'idle-queue',
  summary: 'No packet reached the studied queue in the measured time.',
  advice: 'Check study, the paths, start, stop and warmup.',
  *check({ layout: { studied }, result }) {
    if (studied.every((name) => result.queues[name].arrivals === 0))
      yield `No packet reached ${studied[0]} in the measured time.`;
  },
};

export const QUEUE_ELSEWHERE: WarningRow = {
  code: 'queue-elsewhere',
  summary: 'Packets wait longer, or more are dropped, at another link or on a reverse path than at the studied queue.',
  advice: 'Study that link too, or make it faster.',
  *check(findings) {
    const { layout, result, evidence } = findings;
    const { studied } = layout;
    const own = studied.map((name) => result.queues[name]);
    const wait = studiedWait(findings);
    const signals = Math.max(...own.map((queue) => queue.drops + queue.marks));
    const hasRoom = own.every((queue) => (queue.utilization ?? 0) < ROOM_TO_SPARE);
    // While the studied queue is at work, one that only cross traffic meets takes nothing from it.
    const paths = new Set(crossing(layout).flatMap(({ forward, backward }) => [...forward, ...backward]));

    for (const way of layout.ways) {
      if (studied.includes(way.name) || (signals >= FEW_LOSSES && !paths.has(way))) continue;
      const { meanWait, drops, utilization } = evidence.links[way.name];
      const waitsLonger = meanWait > wait && (meanWait > NOTABLE_WAIT || (hasRoom && utilization > FULL));
      if (!waitsLonger && drops <= Math.max(signals, FEW_LOSSES)) continue;
      const figures = `mean wait ${milliseconds(meanWait)}, ${drops} drops, ${percent(utilization)} used`;
      const remedy = layout.groupsOn.has(way)
        ? `To compare the queues there too, write study: [${[...studied, way.name].join(', ')}].`
        : '';
      const advice = way.implicit
        ? ' That is the reverse path: give it a rate or a queue of its own under reverse.'
        : '';
      yield `The queue forms at ${way.name} (${figures}), ${consequence(layout)}.${advice} ${remedy}`.trim();
    }
  },
};

export const ACCESS_QUEUE: WarningRow = {
  code: 'access-queue',
  summary: "A group's packets wait longer for their own access link than at the studied queue.",
  advice: 'Make the access links faster.',
  *check(findings) {
    const { layout, result } = findings;
    for (const { name } of crossing(layout)) {
      const accessWait = result.groups[name].accessWait ?? 0;
      const laterWait = (result.groups[name].queueingDelay ?? 0) - accessWait;
      if (accessWait <= Math.max(studiedWait(findings), laterWait, NOTABLE_WAIT)) continue;
      yield `The queue of ${name} forms on its access link (mean wait ${milliseconds(accessWait)}), ${consequence(layout)}.`;
    }
  },
};
