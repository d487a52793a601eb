import { compareGuards } from './live.js';

/** Each request keeps the CPU busy, which is the overload that under-pressure is made for. */
export function run(): Promise<void> {
  return compareGuards('cpu');
}
