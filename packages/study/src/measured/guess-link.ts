import { counted, ETHERNET_BYTES, goodputOver, grouped, headerBytes, overlap, spanOf, sum } from './link-test.js';
import type { Load, Pings, Span, Test } from './link-test.js';

export interface Guess {
  readonly value: number;
  /** How it was come by. */
  readonly why: string;
  /** The load left the link idle, so its rate is not known. */
  readonly isUnfilled?: boolean;
}

const MTU: number = 1500;
const USUAL_ROUND_TRIP: number = 0.02;
/** A sender that got this share of the rate that it was held to did not fill the link. */
const UNHINDERED: number = 0.98;

export function frameBytes(load: Load): number {
  return load.payloadBytes === undefined ? ETHERNET_BYTES + MTU : load.payloadBytes + headerBytes(load);
}

/** Without the first quarter, in which TCP is still finding the rate. */
function steadyPart(loads: readonly Load[]): Span {
  const { start, end } = spanOf(loads.map(counted));
  return { start: start + (end - start) / 4, end };
}

/** The frames of the loads that go this way, and an ACK for every second segment of those that go the other. */
function wireRate(loads: readonly Load[], direction: Load['direction'], span: Span): number {
  const rates = loads.map((load) => {
    const ack = load.protocol === 'tcp' ? headerBytes(load) / 2 : 0;
    const bytes = load.direction === direction ? frameBytes(load) : ack;
    return (goodputOver(load, span) * bytes) / (frameBytes(load) - headerBytes(load));
  });
  return sum(rates);
}

export function guessRate({ loads }: Test, direction: Load['direction']): Guess | undefined {
  const own = loads.filter((load) => load.direction === direction);
  if (own.length === 0) return undefined;
  const spans = grouped(own, ({ file }) => file).map(steadyPart);
  const rates = spans.map((span) => wireRate(loads, direction, span));
  const value = Math.max(...rates);
  const span = spans[rates.indexOf(value)];
  const active = own.filter((load) => overlap(load, span) > 0);
  const isUnhindered = (load: Load): boolean =>
    goodputOver(load, counted(load)) >= UNHINDERED * load.streams * (load.offeredBps ?? Infinity);
  if (active.every(isUnhindered)) {
    const why = `the ${direction} did not fill the link, so this is twice what it carried`;
    return { value: 2 * value, why, isUnfilled: true };
  }
  const acks = loads.some((load) => load.direction !== direction && load.protocol === 'tcp')
    ? ", and the other way's ACKs"
    : '';
  const headers = `${headerBytes(own[0])} B of headers in each frame of ${frameBytes(own[0])} B`;
  const isSent = own.some(({ countedBy, goodputBps }) => countedBy === 'sender' && goodputBps === undefined);
  const what = isSent ? 'rate as it was sent, which may be too high' : 'goodput';
  return { value, why: `the ${direction}'s ${what}, with ${headers}${acks}` };
}

export function leastOf(pings: readonly Pings[]): number {
  return Math.min(
    ...pings.map(({ roundTrips }) => roundTrips.reduce<number>((low, each) => Math.min(low, each ?? low), Infinity)),
  );
}

export function guessRoundTrip({ loads, pings }: Test): Guess {
  if (pings.length > 0) return { value: leastOf(pings), why: 'the least round trip of the pings' };
  const value = Math.min(...loads.map(({ leastRoundTrip = Infinity }) => leastRoundTrip));
  if (value < Infinity)
    return { value, why: "TCP's least round trip under load, which may be far too long. Add a ping log" };
  return { value: USUAL_ROUND_TRIP, why: 'a usual round trip, since none was measured. Add a ping log' };
}
