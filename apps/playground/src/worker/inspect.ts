import { InputError } from '@aqm/core';
import { LIMITS } from '@aqm/scenario';
import { readLinkCapacity, readMeasurement, readPacketTrace, readText, readVideoTrace } from '@aqm/traces';
import type { InputFile } from '@aqm/traces';
import { isScenario, isTc } from '../rewrite.js';
import type { ScenarioFiles } from '../source.js';
import { namesFile } from './outline.js';
import { inputFromBlob } from './run.js';

/** A trace's length in seconds and, if it is traffic, the bits in its busiest second. */
export type InspectedTrace =
  | { readonly kind: 'packets' | 'video'; readonly seconds: number; readonly rate: number }
  | { readonly kind: 'link'; readonly seconds: number };

export type Content =
  | InspectedTrace
  | { readonly kind: 'scenario' | 'tc'; readonly text: string }
  | { readonly kind: 'measurement' }
  | { readonly kind: 'named' };

type Reader = (file: InputFile) => Content;

const NO_SCENARIO: string = 'It is no scenario, which has keys such as duration, bottleneck and flows.';
const UNKNOWN: string =
  "It is nothing that the page reads: a scenario, tc's commands or output, a capture, a trace, or the results of ping, " +
  'iperf3 --json, irtt or Flent.';

/** Takes packets or frames, in order of time, until `next` has no more. */
function measure(next: () => { time: number; size: number } | undefined): { seconds: number; rate: number } {
  let [seconds, bytes, most] = [0, 0, 0];
  for (let record; (record = next()); seconds = record.time) {
    bytes = record.size + (Math.floor(record.time) === Math.floor(seconds) ? bytes : 0);
    most = Math.max(most, bytes);
  }
  return { seconds, rate: (8 * most) / Math.min(seconds || 1, 1) };
}

function packets(file: InputFile): InspectedTrace {
  const trace = readPacketTrace(file);
  return { kind: 'packets', ...measure(() => trace.next()) };
}

function link(file: InputFile): InspectedTrace {
  return { kind: 'link', seconds: readLinkCapacity(file).period };
}

function video(file: InputFile): InspectedTrace {
  const frames = readVideoTrace(file).values();
  return { kind: 'video', ...measure(() => frames.next().value) };
}

function measurement(file: InputFile): Content {
  readMeasurement(file);
  return { kind: 'measurement' };
}

function textOf(kind: 'scenario' | 'tc', test: (text: string) => boolean): Reader {
  return (file) => {
    const text = readText(file, { maxBytes: LIMITS.fileBytes });
    if (!test(text)) throw new InputError(NO_SCENARIO);
    return { kind, text };
  };
}

/** A reader's reason, without what it quotes of the file. */
function reasonOf({ message }: InputError, name: string): string {
  const own = message.startsWith(name) ? message.slice(name.length).replace(/^[:,] /, '') : message;
  const reason = own.replace(/(?<=cut short): .*/s, '.').replace(/".*"/s, '"…"');
  return reason.charAt(0).toUpperCase() + reason.slice(1);
}

/** What a dropped file is to the open scenario. Its name tells which reader's complaint is worth showing. */
export function inspect({ source, file: blob }: { source: ScenarioFiles; file: File }): Content {
  const { name } = blob;
  if (namesFile({ source, name })) return { kind: 'named' };
  const file = inputFromBlob(name, blob);
  const [scenario, tc] = [textOf('scenario', isScenario), textOf('tc', isTc)];
  const isData = /\.(ya?ml|json)$/i.test(name);
  const faults = new Map<Reader, InputError>();
  // A video trace has times and sizes too, so the reader of packets comes after it.
  for (const read of isData ? [scenario, measurement, tc] : [measurement, video, packets, link, tc]) {
    try {
      return read(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(read, error);
    }
  }
  const expected: [RegExp, Reader][] = [
    [/\.ya?ml$/i, scenario],
    [/\.(pcap|pcapng|cap|csv)(\.gz)?$/i, packets],
    [/\.(trace|up|down)(\.gz)?$/i, link],
    [/\.(json|flent)(\.gz)?$|ping|iperf|irtt/i, measurement],
  ];
  const fault = expected.flatMap(([pattern, read]) => (pattern.test(name) && faults.get(read)) || []).at(0);
  throw new InputError(fault && !fault.message.includes('format is unknown') ? reasonOf(fault, name) : UNKNOWN);
}
