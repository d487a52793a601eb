import { readFileSync } from 'node:fs';
import { loadScenario } from '@aqm/scenario';
import { benchFile } from '../support/peers.js';
import { printTable } from '../support/table.js';

interface QueueFigures {
  readonly utilization: number;
  readonly lossRate: number;
  readonly meanQueuePackets?: number;
  readonly delay?: { readonly mean: number };
}

interface Reference {
  readonly name: string;
  readonly scenario: object;
  readonly expected: { readonly queues: { readonly bottleneck: QueueFigures } };
}

function row(peer: string, { name, scenario, expected }: Reference): string[] {
  const [{ measures }] = loadScenario(JSON.stringify(scenario), { seeds: 3 }).runAll().summary;
  const pair = (path: string, theirs: number | undefined, scale: number, digits: number): string =>
    theirs === undefined
      ? ''
      : [measures[`queues.bottleneck.${path}`].mean ?? NaN, theirs].map((x) => (scale * x).toFixed(digits)).join(' / ');
  const { utilization, lossRate, meanQueuePackets, delay } = expected.queues.bottleneck;
  return [
    name,
    peer,
    pair('utilization', utilization, 100, 1),
    pair('lossRate', lossRate, 100, 2),
    pair('meanQueuePackets', meanQueuePackets, 1, 1),
    pair('delay.mean', delay?.mean, 1000, 1),
  ];
}

export function run(): void {
  const rows = ['ns-2', 'ns-3'].flatMap((peer) => {
    const file = benchFile(`../../packages/scenario/test/reference/${peer.replace('-', '')}.json`);
    return (JSON.parse(readFileSync(file, 'utf8')) as Reference[]).map((reference) => row(peer, reference));
  });
  printTable(['Case', 'Peer', 'Utilization (%)', 'Loss (%)', 'Mean queue (packets)', 'Mean wait (ms)'], rows);
}
