import { InputError } from '@aqm/core';
import type { Place } from '../sliders/settings.js';
import type { ScenarioFiles } from '../source.js';
import { problemsOf } from '../status.js';
import { load } from './run.js';

export interface SliderTrack {
  readonly source: ScenarioFiles;
  readonly places: readonly Place[];
  readonly stops: readonly number[];
  readonly value: number;
}

/** The last value that a slider can take in one direction, and what is wrong with the next. */
export interface End {
  readonly value: number;
  readonly reason?: string;
}

export type Reach = readonly [least: End, most: End];

/** How far a slider can go before the scenario is refused. Undefined if it is refused as it is. */
export function reach({ source, places, stops, value }: SliderTrack): Reach | undefined {
  const lastFirst = places.toSorted((one, other) => other.from - one.from);
  const refusalOf = (stop: number): string | undefined => {
    const text = lastFirst.reduce((now, { from, to }) => now.slice(0, from) + stop + now.slice(to), source.text);
    try {
      load({ ...source, text });
      return undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return problemsOf(error.message, source.name)[0].message;
    }
  };
  const endOf = (outwards: readonly number[]): End => {
    // Settings bound each other from one side, so where the last stop will do, all will.
    const last = outwards.at(-1) ?? value;
    for (const [index, stop] of refusalOf(last) === undefined ? [] : outwards.entries()) {
      const reason = refusalOf(stop);
      if (reason !== undefined) return { value: outwards[index - 1] ?? value, reason };
    }
    return { value: last };
  };
  const [below, above] = [stops.filter((stop) => stop < value).reverse(), stops.filter((stop) => stop > value)];
  return refusalOf(value) === undefined ? [endOf(below), endOf(above)] : undefined;
}
