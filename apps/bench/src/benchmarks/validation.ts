import { loadScenario } from '@aqm/scenario';
import LINUX_DEEP from '../../../../packages/scenario/test/reference/linux-deep.json';
import LINUX_UNSEEN from '../../../../packages/scenario/test/reference/linux-unseen.json';
import LINUX from '../../../../packages/scenario/test/reference/linux.json';
import NS2 from '../../../../packages/scenario/test/reference/ns2.json';
import NS3 from '../../../../packages/scenario/test/reference/ns3.json';
import { printTable } from '../support/table.js';

interface QueueFigures {
  readonly utilization: number;
  readonly lossRate: number;
  readonly markRate?: number;
  readonly meanQueuePackets?: number;
  readonly delay?: { readonly mean: number };
}

interface GroupFigures {
  readonly goodputBps?: number;
  readonly completion?: { readonly mean: number };
  readonly delay?: { readonly mean: number };
}

interface Reference {
  readonly name: string;
  readonly scenario: object;
  readonly expected: {
    readonly queues: { readonly bottleneck: QueueFigures };
    readonly groups: Readonly<Record<string, GroupFigures>>;
  };
}

/** Writes our figure at a path of the result beside the peer's, if that has one. */
type Pair = (path: string, theirs: number | undefined, scale: number, digits: number) => string;

function pairing(scenario: object, seeds: number): Pair {
  const [{ measures }] = loadScenario(JSON.stringify(scenario), { seeds }).runAll().summary;
  return (path, theirs, scale, digits) =>
    theirs === undefined
      ? ''
      : [measures[path].mean ?? NaN, theirs].map((x) => (scale * x).toFixed(digits)).join(' / ');
}

function queueCells(pair: Pair, { utilization, lossRate, meanQueuePackets }: QueueFigures): string[] {
  return [
    pair('queues.bottleneck.utilization', utilization, 100, 1),
    pair('queues.bottleneck.lossRate', lossRate, 100, 2),
    pair('queues.bottleneck.meanQueuePackets', meanQueuePackets, 1, 1),
  ];
}

function simulatorRow(peer: string, { name, scenario, expected }: Reference): string[] {
  const pair = pairing(scenario, 3);
  const queue = expected.queues.bottleneck;
  return [name, peer, ...queueCells(pair, queue), pair('queues.bottleneck.delay.mean', queue.delay?.mean, 1000, 1)];
}

function linuxRow({ name, scenario, expected }: Reference): string[] {
  const pair = pairing(scenario, 6);
  const queue = expected.queues.bottleneck;
  const others = Object.entries(expected.groups).map(([group, { goodputBps, completion, delay }]) => {
    if (completion) return `${group} ${pair(`groups.${group}.completion.mean`, completion.mean, 1000, 0)} ms`;
    if (delay) return `${group} ${pair(`groups.${group}.delay.mean`, delay.mean, 1000, 1)} ms`;
    return `${group} ${pair(`groups.${group}.goodputBps`, goodputBps, 1e-6, 2)}`;
  });
  if (queue.markRate) others.push(`marks ${pair('queues.bottleneck.markRate', queue.markRate, 100, 2)}%`);
  return [name, ...queueCells(pair, queue), others.join('; ')];
}

export function run(): void {
  const columns = ['Utilization (%)', 'Loss (%)', 'Mean queue (packets)'];
  printTable(
    ['Case', 'Peer', ...columns, 'Mean wait (ms)'],
    Object.entries({ 'ns-2': NS2, 'ns-3': NS3 }).flatMap(([peer, cases]) =>
      (cases as unknown as Reference[]).map((entry) => simulatorRow(peer, entry)),
    ),
  );
  for (const cases of [LINUX, LINUX_UNSEEN, LINUX_DEEP] as unknown as Reference[][]) {
    console.log();
    printTable(['Case', ...columns, 'Goodput (Mbit/s), completion or delay'], cases.map(linuxRow));
  }
}
