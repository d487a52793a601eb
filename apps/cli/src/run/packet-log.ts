import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from '@aqm/core';
import type { PacketEvent } from '@aqm/scenario';

const HEADER = 'time,event,queue,group,flow,seq,size,reason\n';
const FLUSH_CHARACTERS = 1 << 16;

function csvText(text: string): string {
  const safe = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Writes the log of the run that `action` makes. The file appears only when it is whole. */
export function withPacketLog<T>(path: string, action: (onPacket: (event: PacketEvent) => void) => T): T {
  const partial = `${path}.${process.pid}.partial`;
  let descriptor: number;
  try {
    descriptor = openSync(partial, 'wx');
  } catch (error) {
    throw new InputError(`${path}: cannot write the packet log there (${(error as NodeJS.ErrnoException).code})`);
  }
  let pending = HEADER;
  try {
    const result = action(({ time, event, queue, group, flow, seq, size, reason }) => {
      pending += `${time},${event},${csvText(queue)},${csvText(group)},${flow},${seq},${size},${csvText(reason)}\n`;
      if (pending.length < FLUSH_CHARACTERS) return;
      writeFileSync(descriptor, pending);
      pending = '';
    });
    writeFileSync(descriptor, pending);
    renameSync(partial, path);
    return result;
  } finally {
    closeSync(descriptor);
    rmSync(partial, { force: true });
  }
}
