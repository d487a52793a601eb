import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { loadScenario } from '@aqm/scenario';
import { FIVE_MILLION_PACKETS, lengthened, percent, timePeer, type Case } from '../support/peers.js';
import { inScratchFolder } from '../support/scratch.js';
import { printTable } from '../support/table.js';
import { nanosecondsPerPacket, timeRun } from '../support/time-run.js';

const CASES: readonly Case[] = ['onoff-red', 'newreno-gentle-red'];

/** The two take turns, so that a busy moment slows both. The round with the median ratio is shown. */
function compare(name: Case, times: number, rounds: number, folder: string): string[] {
  const file = lengthened(name, times * FIVE_MILLION_PACKETS[name], folder);
  const script = `${file}.tcl`;
  writeFileSync(script, loadScenario(readFileSync(file, 'utf8')).toNs2(0));
  const results = Array.from({ length: rounds }, () => {
    const [aqm, ns2] = [timeRun(file), timePeer('ns', script)];
    return { aqm, ns2, ratio: nanosecondsPerPacket(ns2) / nanosecondsPerPacket(aqm) };
  });
  const { aqm, ns2, ratio } = results.sort((a, b) => a.ratio - b.ratio)[rounds >> 1];
  return [
    name,
    (aqm.packets / 1e6).toFixed(1),
    ns2.seconds.toFixed(1),
    aqm.seconds.toFixed(2),
    `${ratio.toFixed(1)}×`,
    aqm.peakMegabytes.toFixed(0),
    `${percent(ns2.lossRate)}, ${percent(aqm.lossRate)}`,
  ];
}

export function run(): void {
  if (spawnSync('ns', { input: '' }).error) return console.log("Skipped: it needs ns, from Debian's ns2.");
  inScratchFolder((folder) =>
    printTable(
      ['Case', 'Packets (millions)', 'ns-2 (s)', 'aqm (s)', 'Speed', 'aqm peak (MB)', 'Loss: ns-2, aqm'],
      CASES.flatMap((name) => [compare(name, 1, 3, folder), compare(name, 10, 1, folder)]),
    ),
  );
}
