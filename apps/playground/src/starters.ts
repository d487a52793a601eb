import { embedded } from './dom.js';
import { asEdited, type ScenarioFiles } from './source.js';

/** A scenario that comes with the page. */
export interface Starter extends ScenarioFiles {
  readonly id: string;
  readonly group: string;
}

/** The group of the scenario that `aqm play` was given. */
export const YOURS: string = 'Your file';

/** As the build and `aqm play` write it, with files in base64. */
type Written = Omit<Starter, 'files'> & { readonly files: Readonly<Record<string, string>> };

export function fromBase64(text: string): Blob {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return new Blob([bytes]);
}

/** The first is the one that the page opens with. */
export function readStarters(): Starter[] {
  const own = embedded<Omit<Written, 'id' | 'group'> | null>('opening');
  const written = [...(own ? [{ ...own, id: own.name, group: YOURS }] : []), ...embedded<Written[]>('starters')];
  return written.map((starter) => ({
    ...starter,
    text: asEdited(starter.text),
    files: new Map(Object.entries(starter.files).map(([name, content]) => [name, fromBase64(content)])),
  }));
}
