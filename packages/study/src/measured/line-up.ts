import { InputError } from '@aqm/core';
import { readMeasurement, type InputFile, type Measurement } from '@aqm/traces';
import { mean, moved, quantile, seconds, spanOf, type Span, type Test } from './link-test.js';

const MOST_FILES: number = 16;
/** Files that are further apart are not of one test. */
const MOST_SECONDS_APART: number = 60;
/** A round trip that is this many times longer for the length of the load shows where the load was. */
const CLEAR_RISE: number = 1.25;

function extentOf({ loads, pings }: Measurement): Span {
  return spanOf([...loads, ...pings]);
}

/** The start of the stretch of that length in which the pings waited most, if it stands out. */
function riseIn({ pings: [pings] }: Measurement, length: number): number | undefined {
  if (!pings) return undefined;
  const answered = pings.times.flatMap((time, index) => {
    const roundTrip = pings.roundTrips[index];
    return roundTrip === null ? [] : { time, roundTrip };
  });
  const least = answered.reduce((low, { roundTrip }) => Math.min(low, roundTrip), Infinity);
  let best = { from: 0, to: 0, wait: 0 };
  for (let from = 0, to = 0, wait = 0; from < answered.length; wait -= answered[from++].roundTrip - least) {
    while (
      to < answered.length &&
      answered[to].time <= answered[from].time + Math.max(0, length - pings.interval / 2)
    ) {
      wait += answered[to++].roundTrip - least;
    }
    if (wait > best.wait) best = { from, to, wait };
  }
  const roundTrips = answered.map(({ roundTrip }) => roundTrip);
  const inside = quantile(roundTrips.splice(best.from, best.to - best.from), 0.5) ?? 0;
  if (inside <= CLEAR_RISE * (mean(roundTrips) ?? Infinity)) return undefined;
  // The first ping that waited was sent, on average, half an interval after the load began.
  return answered[best.from].time - pings.interval / 2;
}

/** When a file starts on the anchor's clock, and how that is known. */
function placeOf(own: Measurement, anchor: Measurement): { at: number; note: string } {
  const when = (at: number): string => `${seconds(Math.abs(at))} ${at < 0 ? 'before' : 'after'} ${anchor.file}`;
  if (own.clock && anchor.clock) {
    const at = own.clock.start - anchor.clock.start;
    const gap = Math.max(at - extentOf(anchor).end, -at - extentOf(own).end);
    if (gap > MOST_SECONDS_APART) {
      throw new InputError(
        `${own.file} starts ${when(at)} by their clocks, so they are not of one test. ` +
          `The limit is ${MOST_SECONDS_APART} s between the end of one and the start of the other.`,
      );
    }
    const within = own.clock.within + anchor.clock.within;
    const doubt = within > 0 ? `, give or take ${seconds(within)}, since iperf3 notes only the whole second` : '';
    return { at, note: `By their clocks, ${own.file} starts ${when(at)}${doubt}.` };
  }
  const lack = `${own.clock ? anchor.file : own.file} has no clock, so ${own.file} is assumed to start`;
  const load = anchor.loads.length > 0 ? spanOf(anchor.loads) : undefined;
  const rise = load && own.loads.length === 0 ? riseIn(own, load.end - load.start) : undefined;
  if (!load || rise === undefined) return { at: 0, note: `${lack} together with ${anchor.file}.` };
  const at = load.start - rise;
  return { at, note: `${lack} ${when(at)}, which puts the rise of its round trip at the load.` };
}

function lineUp(measurements: readonly Measurement[], warnings: readonly string[]): Test {
  const merit = ({ loads, clock }: Measurement): number => 2 * Math.sign(loads.length) + (clock ? 1 : 0);
  const anchor = measurements.reduce((best, each) => (merit(each) > merit(best) ? each : best));
  const notes: string[] = [];
  const placed = measurements.map((each) => {
    const { file, loads, pings } = each;
    const place = each === anchor ? undefined : placeOf(each, anchor);
    if (place) notes.push(place.note);
    const named = { loads: loads.map((load) => ({ ...load, file })), pings: pings.map((one) => ({ ...one, file })) };
    return moved(named, place?.at ?? 0);
  });
  const loads = placed.flatMap((each) => each.loads);
  const pings = placed
    .flatMap((each) => each.pings)
    .map((one, index, all) => {
      const earlier = all.slice(0, index).filter(({ name }) => name === one.name).length;
      return earlier > 0 ? { ...one, name: `${one.name} (${earlier + 1})` } : one;
    });
  const test = { files: measurements.map(({ file }) => file), loads, pings, notes, warnings };
  return moved(test, -spanOf([...loads, ...pings]).start);
}

export function checkCount({ length }: readonly unknown[]): void {
  if (length > MOST_FILES) throw new InputError(`there are more than the limit of ${MOST_FILES} measurements.`);
}

/** Puts the files of one test on one clock, which starts with the first of them. `pathOf` tells a file that is named twice. */
export function testOf(files: readonly InputFile[], pathOf: (name: string) => string = String): Test {
  checkCount(files);
  const warnings: string[] = [];
  const read = files.map((file) => readMeasurement(file, { warn: (text) => warnings.push(text) }));
  read.forEach(({ file, id }, index) => {
    const twin = read.slice(0, index).find((other) => pathOf(other.file) === pathOf(file) || (id && other.id === id));
    if (twin) throw new InputError(`${twin.file} and ${file} record the same traffic. Give only one, the receiver's.`);
  });
  return lineUp(read, warnings);
}
