import { framedSize, InputError } from '@aqm/core';
import { loadScenario } from '@aqm/scenario';
import { summarizeLink, tuneText, type LinkSummary } from '@aqm/study/browser';
import { readTcRouter, tcDevices, type TcDevice } from '@aqm/tc';
import { FRAME_BYTES, type ListedDevice } from '../line/line.js';
import type { ScenarioFiles } from '../source.js';
import { inputFromBlob, load } from './run.js';

export interface Listing {
  /** None if the listing is refused. */
  readonly devices: readonly ListedDevice[];
  /** Present if its shaper is no slower than the scenario's link. */
  readonly overrun?: { readonly lineBps: number; readonly shapedBps: number };
  /** Whether the scenario takes it, and gives its shaper something to do. */
  readonly fits: boolean;
}

/** A shaper's rate, with the goodput and the pings' 95th percentile that it gives. */
export interface Found {
  readonly met: boolean;
  readonly bps: number;
  readonly goodput: number;
  readonly roundTrip: number;
}

/** Undefined if the input is refused. The scenario tells why when it runs. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withShaper(tc: string, device: TcDevice): ListedDevice {
  const dev = device.name || undefined;
  const bottleneck = { rate: '100Gbps', delay: '1ms', queue: { tc, dev } };
  const text = JSON.stringify({ duration: '1s', bottleneck, flows: [{ type: 'tcp' }] });
  const rate = attempt(() => loadScenario(text).shaping(0)[0].shapedBps);
  const cake = device.root === 'cake' ? attempt(() => readTcRouter(tc, { dev })().forward.queue?.options) : undefined;
  const charge = framedSize(FRAME_BYTES, cake ?? {}) / FRAME_BYTES;
  return { ...device, shaper: rate === Infinity ? undefined : rate, charge };
}

/** `source` has the listing as the last queue that it compares. */
export function readListing({ listing, source }: { listing: string; source?: ScenarioFiles }): Listing {
  const devices = (attempt(() => tcDevices(listing)) ?? []).map((device) => withShaper(listing, device));
  const links = attempt(() => source && load(source).shaping(load(source).firstRuns().at(-1)?.index ?? 0));
  const overrun = links?.find(({ lineBps, shapedBps }) => shapedBps < Infinity && shapedBps >= lineBps);
  return { devices, overrun, fits: links !== undefined && overrun === undefined };
}

export function summarize(files: readonly File[]): LinkSummary {
  return summarizeLink(files.map((file) => inputFromBlob(file.name, file)));
}

export async function findRate(text: string, onProgress: (share: number) => void): Promise<Found> {
  const { met, best, ranges, objective, requirements } = await tuneText(text, { onProgress });
  const [{ path, unit }] = ranges;
  const [goodput, roundTrip] = [objective, requirements[0]].map((measure) => best.measures[measure.path].mean ?? NaN);
  return { met, bps: parseFloat(String(best.settings[path])) * (unit === 'kbps' ? 1e3 : 1e6), goodput, roundTrip };
}
