// A router's line, as far as its listing, its measurements and its owner tell.
import type { TcDevice } from '@aqm/tc';
import type { PastedQueue } from '../rewrite.js';
import type { LinkTest } from '../work.js';

export interface ListedDevice extends TcDevice {
  /** The most that its shapers let through, in bits per second, if it has any. */
  readonly shaper?: number;
  /** What its CAKE charges for a full frame, with overhead and cells, over that frame's size. Otherwise 1. */
  readonly charge: number;
}

export const DIRECTIONS = ['upload', 'download'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Way {
  readonly device?: ListedDevice;
  /** The line's, in bits per second with headers, if it was measured. */
  readonly rate?: number;
}

export interface Line extends Readonly<Record<Direction, Way>> {
  readonly listing: string;
  /** Round trips in seconds, if they were measured. */
  readonly idle?: number;
  readonly loaded?: number;
  /** The files that the figures were first taken from. */
  readonly from?: string;
}

export const FRAME_BYTES: number = 1514;
/** A round trip that grows by more than this under load has waited in a plain buffer. */
const BLOATED: number = 0.03;
const USUAL = { upload: 20e6, download: 100e6, idle: 0.02, rise: 0.2 } as const;

export function megabits(rate: number): string {
  return `${Number((rate / 1e6).toPrecision(3))} Mbit/s`;
}

export function idleOf({ idle = USUAL.idle }: Line): number {
  return idle;
}

/** The wait in the modem that the pings show, if they show one. */
export function bloatOf(line: Line): number | undefined {
  const rise = (line.loaded ?? 0) - idleOf(line);
  return rise > BLOATED ? rise : undefined;
}

/** The rate of full frames that the way's shaper lets through, or Infinity. */
export function shapedRateOf({ device }: Way): number {
  return device?.shaper === undefined ? Infinity : device.shaper / device.charge;
}

/** Whether the pings waited, and the other direction is not known to have no shaper or too fast a one. */
export function isSuspect(line: Line, direction: Direction): boolean {
  const other = line[direction === 'upload' ? 'download' : 'upload'];
  return bloatOf(line) !== undefined && !(other.rate !== undefined && shapedRateOf(other) >= other.rate);
}

/** The line's rate, and why it is a guess if it is one. */
export function rateOf(line: Line, direction: Direction): { rate: number; guess?: string } {
  const [{ rate }, shaped] = [line[direction], shapedRateOf(line[direction])];
  if (rate !== undefined) return { rate };
  if (shaped === Infinity) return { rate: USUAL[direction], guess: 'a usual rate' };
  if (isSuspect(line, direction))
    return { rate: 0.9 * shaped, guess: '10% below your shaper, since your pings waited' };
  return { rate: shaped / 0.95, guess: '5% above your shaper' };
}

/** In bytes: what the line sends while a ping waits. */
export function bufferOf(line: Line, direction: Direction): { bytes: number; guess?: string } {
  const bloat = bloatOf(line);
  const bytes = Math.max(15_000, (rateOf(line, direction).rate * (bloat ?? USUAL.rise)) / 8);
  return { bytes, guess: bloat ? undefined : `${1000 * USUAL.rise} ms of the line` };
}

/** The listing without the qdiscs of other devices, where that is all that it has of them. */
function partFor(listing: string, { name }: ListedDevice): string {
  const records = listing.split(/\n(?=qdisc )/);
  const deviceOf = (record: string): string | undefined => /^qdisc \S+ \S+ dev (\S+)/.exec(record)?.[1];
  const own = records.filter((record) => deviceOf(record) === name);
  const hasMore = /^\s*(class|filter) |\btc \w+ (add|replace|change)|qlen/m.test(listing);
  return hasMore || own.length === 0 ? listing : own.join('\n');
}

export function queueOf(listing: string, device: ListedDevice): PastedQueue {
  const tc = partFor(listing, device);
  return tc === listing && device.name !== '' ? { tc, dev: device.name } : { tc };
}

/** SQM names the device for what arrives at `wan` `ifb4wan`. */
function likelyDevices(devices: readonly ListedDevice[]): Record<Direction, ListedDevice | undefined> {
  const isArriving = ({ name, ingressOf }: ListedDevice): boolean => ingressOf !== undefined || /\bifb/.test(name);
  const shapedFirst = devices.toSorted((one, other) => Number(!one.shaper) - Number(!other.shaper));
  const download = shapedFirst.find(isArriving);
  const leaving = shapedFirst.filter((device) => !isArriving(device));
  const upload =
    leaving.find(({ name }) => name === download?.ingressOf || `ifb4${name}` === download?.name) ??
    leaving.find(({ name, shaper }) => shaper ?? /wan|ppp/.test(name)) ??
    leaving.at(0);
  return { upload, download };
}

/** What the user has said of the line before holds, unless there are other measurements now. */
export function firstGuess(listing: string, devices: readonly ListedDevice[], test?: LinkTest, earlier?: Line): Line {
  const from = test && JSON.stringify({ ...test, scenario: undefined });
  const fresh = from === earlier?.from ? undefined : test;
  const likely = likelyDevices(devices);
  const [upload, download] = DIRECTIONS.map((direction) => ({
    device: earlier?.listing === listing ? earlier[direction].device : likely[direction],
    rate: fresh?.[direction] ?? earlier?.[direction].rate,
  }));
  const { least: idle, p95: loaded } = fresh?.roundTrip ?? { least: earlier?.idle, p95: earlier?.loaded };
  return { listing, upload, download, idle, loaded, from };
}
