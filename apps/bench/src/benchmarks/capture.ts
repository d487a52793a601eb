import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder } from '../support/scratch.js';
import { printTable } from '../support/table.js';
import { timeRun } from '../support/time-run.js';

/** As `tcpdump -s 96` saves them. Short records put the most frames into a file of a given size. */
const SNAPSHOT: number = 96;
const RECORD: number = 16 + SNAPSHOT;
const FLOWS: number = 10_000;
const FRAMES_PER_SECOND: number = 100_000;

/** A little-endian pcap of Ethernet frames that carry UDP over IPv4. Returns its number of frames. */
function writeCapture(file: string, bytes: number): number {
  writeFileSync(file, new Uint32Array([0xa1b2c3d4, 0x40002, 0, 0, SNAPSHOT, 1]));
  const seconds = Math.ceil(bytes / RECORD / FRAMES_PER_SECOND);
  const block = Buffer.alloc(RECORD * FRAMES_PER_SECOND);
  for (let second = 0; second < seconds; second++) {
    for (let frame = 0; frame < FRAMES_PER_SECOND; frame++) {
      const record = block.subarray(frame * RECORD);
      const header = [second, (1e6 * frame) / FRAMES_PER_SECOND, SNAPSHOT, 100 + ((37 * frame) % 1400)];
      header.forEach((value, field) => record.writeUInt32LE(value, 4 * field));
      record.writeUInt32BE(0x08004500, 16 + 12);
      record[16 + 23] = 17;
      record.writeUInt16BE((7919 * frame) % FLOWS, 16 + 34);
    }
    appendFileSync(file, block);
  }
  return seconds * FRAMES_PER_SECOND;
}

function replay(bytes: number, folder: string): string[] {
  const [capture, scenario] = [join(folder, 'capture.pcap'), join(folder, 'scenario.json')];
  const frames = writeCapture(capture, bytes);
  const settings = {
    duration: `${frames / FRAMES_PER_SECOND + 1}s`,
    bottleneck: { rate: '600Mbps', delay: '1ms', queue: { type: 'red', limit: '200p', minTh: '20p', maxTh: '60p' } },
    flows: [{ type: 'trace', file: capture }],
  };
  writeFileSync(scenario, JSON.stringify(settings));
  const { packets, seconds, peakMegabytes } = timeRun(scenario);
  if (packets !== frames) throw new Error(`${packets} of ${frames} frames were replayed`);
  return [statSync(capture).size / 1e6, frames / 1e6, seconds, peakMegabytes].map((value) => value.toFixed(1));
}

export function run(): void {
  inScratchFolder((folder) =>
    printTable(
      ['Capture (MB)', 'Frames (millions)', 'Seconds', 'Peak (MB)'],
      [1e8, 1e9].map((bytes) => replay(bytes, folder)),
    ),
  );
}
