import type { Table } from '../table.js';
import { LEAST_SHARE, NEAR_SHARE, type Ranking } from './rank.js';

export const RANKING_METHOD: string =
  'One queue is clearly better than another if the 95% interval of their difference, seed by seed, leaves out zero, and ' +
  `their means are over ${100 * LEAST_SHARE}% apart. The best at a measure are the leader and those within ${100 * NEAR_SHARE}% ` +
  'of it that it is not clearly better than. A queue is beaten on every measure by one that has a worse mean at none, ' +
  'and is clearly better at some even with the interval doubled.';

const MOST_NAMES: number = 6;

/** Picks the names of a list that are worth showing. */
type NameFilter = (names: readonly string[]) => readonly string[];

function listed(all: readonly string[], filter?: NameFilter): string {
  const names = filter?.(all) ?? all;
  if (names.length <= MOST_NAMES + 1) return names.join(', ');
  return `${names.slice(0, MOST_NAMES).join(', ')} and ${names.length - MOST_NAMES} more`;
}

/** A row for each queue, those first that are best at most. */
export function standingsTable({ contests, entrants }: Ranking, noun: string, filter?: NameFilter): Table {
  const telling = contests.flatMap(({ measures }) => measures).filter(({ best }) => best.length < entrants.length);
  const defeats = (entrant: string): number =>
    contests.filter(({ beaten }) => beaten.some(({ name }) => name === entrant)).length;
  return {
    columns: [
      'queue',
      `among the best at,\nof ${telling.length} measures`,
      `beaten in,\nof ${contests.length} ${noun}`,
      'beaten on every measure by',
    ],
    rows: entrants
      .toSorted((a, b) => b.bestAt - a.bestAt || defeats(a.name) - defeats(b.name))
      .map(({ name, bestAt, beatenBy }) => [name, bestAt, defeats(name), listed(beatenBy, filter)]),
  };
}

export function bestTable({ contests, entrants }: Ranking, filter?: NameFilter): Table {
  return {
    columns: ['measure', 'best, the leader first', 'behind, but not proved so'],
    labelColumns: 3,
    rows: contests.flatMap(({ name, measures }) => [
      name,
      ...measures.map(({ label, best, unsure }) => [
        label,
        best.length < entrants.length ? listed(best, filter) : 'all alike',
        listed(unsure, filter),
      ]),
    ]),
  };
}

/** Within each contest. */
export function beatenTable({ contests }: Ranking, filter?: NameFilter): Table {
  return {
    columns: ['queue', 'beaten on every measure there by'],
    labelColumns: 2,
    rows: contests.flatMap(({ name, beaten }) =>
      beaten.length > 0 ? [name, ...beaten.map((each) => [each.name, listed(each.by, filter)])] : [],
    ),
  };
}
