import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { NS3_LIBRARIES } from '../support/needs.js';
import { benchFile, FIVE_MILLION_PACKETS, lengthened, percent, timePeer, type PeerCase } from '../support/peers.js';
import { inScratchFolder } from '../support/scratch.js';
import { printTable } from '../support/table.js';
import { nanosecondsPerPacket, timeRun } from '../support/time-run.js';

/** Five million packets would take ns-3 ten minutes a case, so it runs this share of them and costs are per packet. */
const SHARE: number = 1 / 25;

function compare(name: PeerCase, program: string, folder: string): string[] {
  const aqm = timeRun(lengthened(name, FIVE_MILLION_PACKETS[name], folder));
  const ns3 = timePeer(program, name, String(SHARE * FIVE_MILLION_PACKETS[name]));
  const costs = [ns3, aqm].map(nanosecondsPerPacket);
  return [
    name,
    ...costs.map((cost) => cost.toFixed(0)),
    `${(costs[0] / costs[1]).toFixed(0)}×`,
    `${percent(ns3.lossRate)}, ${percent(aqm.lossRate)}`,
  ];
}

export function run(): void {
  inScratchFolder((folder) => {
    const program = join(folder, 'dumbbell');
    const flags = ['-O2', '-std=c++17', '-o', program, ...NS3_LIBRARIES];
    execFileSync('g++', [benchFile('peers/dumbbell.cc'), ...flags], { stdio: 'inherit' });
    printTable(
      ['Case', 'ns-3 (ns a packet)', 'aqm (ns a packet)', 'Speed', 'Loss: ns-3, aqm'],
      (Object.keys(FIVE_MILLION_PACKETS) as PeerCase[]).map((name) => compare(name, program, folder)),
    );
  });
}
