import { byId, element } from './dom.js';
import { MAX_SHELVED, shelf } from './keep/shelf.js';
import type { Starter } from './starters.js';

/** Stands before the id of a kept work, as the value of its option. */
export const KEPT: string = 'kept/';

const TIME: Intl.DateTimeFormatOptions = { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' };

/** Fills "Start from". */
export function showStartMenu(starters: readonly Starter[], chosen: string = ''): void {
  const kept = shelf().map(
    ({ id, time, work }) => new Option(`${work.name}, ${new Date(time).toLocaleString('en', TIME)}`, KEPT + id),
  );
  const groups = [...new Set(starters.map(({ group }) => group))].map((label) => {
    const options = starters.filter(({ group }) => group === label).map(({ id }) => new Option(id, id));
    return element('optgroup', { label }, ...options);
  });
  const menu = byId<HTMLSelectElement>('starter');
  menu.replaceChildren(
    element('option', { value: '', hidden: true }, 'your own'),
    element(
      'optgroup',
      { label: `Your last ${MAX_SHELVED}, kept in this browser`, hidden: kept.length === 0 },
      ...kept,
    ),
    ...groups,
  );
  menu.value = chosen;
  if (menu.selectedIndex < 0) menu.value = '';
}
