import { isOwn, type Work } from '../work.js';
import { keyOf, MAX_KEPT_BYTES, storedFiles, storeFiles, withinLimit } from './files.js';
import { keepLatest, pack, shelf, shelve, shelved, type Packed, type Shelved } from './shelf.js';

/** A work's place on the shelf, and the JSON that this tab last saw there. */
export interface Slot {
  id: string;
  seen?: string;
  readonly writer: string;
}

/** What a tab's history holds. It survives a reload and Back even where the browser lets the page store nothing. */
export interface Visit {
  readonly slot: Slot;
  readonly work: Packed;
}

/** Safari refuses a page that rewrites its history over 100 times in 10 s. Typing stays below this, and a slider may not. */
const WRITES = { burst: 15, everyMs: 125 } as const;
const NO_STORAGE: string =
  'This browser has no room for your scenario, or lets the page store nothing. ' +
  'The text survives a reload, but not the closing of this tab. Use Save.';

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function newSlot(): Slot {
  return { id: newId(), writer: newId() };
}

export function visitOf({ id, work }: Shelved): Visit {
  return { slot: { ...newSlot(), id, seen: JSON.stringify(work) }, work };
}

/** What this entry of the tab's history held. The last edit before a reload may have reached only the shelf. */
export function lastVisit(): Visit | undefined {
  const { slot, work } = (history.state ?? {}) as Partial<Visit>;
  if (!slot || !work) return undefined;
  const there = shelved(slot.id);
  // A copy of a tab has the same history, so each load writes under a new name.
  return there?.writer === slot.writer ? visitOf(there) : { slot: { ...slot, writer: newId() }, work };
}

export function addressWithoutLink(): string {
  return location.href.split('#')[0];
}

/** The work with those of its files that were kept, and the names of the others. */
export async function unpack(packed: Packed): Promise<{ work: Work; missing: string[] }> {
  const files = new Map((await storedFiles(Object.values(packed.files))).map((file) => [file.name, file]));
  const test = packed.test?.files.every((name) => files.has(name)) ? packed.test : undefined;
  return { work: { ...packed, files, test }, missing: Object.keys(packed.files).filter((name) => !files.has(name)) };
}

function keysInUse(): string[] {
  return shelf().flatMap(({ work }) => Object.values(work.files));
}

/** Stores what it can, and says what it cannot. */
async function keepFiles(files: readonly File[]): Promise<string> {
  const fitting = withinLimit(files);
  const isStored = await storeFiles(fitting, keysInUse).then(
    () => true,
    () => false,
  );
  const lost = files.filter((file) => !isStored || !fitting.includes(file)).map(({ name }) => name);
  if (lost.length === 0) return '';
  const cause = isStored
    ? `the limit is ${MAX_KEPT_BYTES / 1e6} MB of files for a scenario`
    : 'this browser has no room, or lets the page store no files';
  return `The page cannot keep ${lost.join(', ')}: ${cause}. After a reload, drop ${lost.length > 1 ? 'them' : 'it'} again.`;
}

/** Writes the open work to the tab's history and to the shelf, as it changes. */
export class Keeper {
  private pending: { readonly work: Work; readonly slot: Slot } | undefined;
  private timer: number | undefined;
  /** When the writes so far will have been paid for. */
  private paidAt: number = 0;
  /** The files that were last stored, and what was said of that. */
  private files: { readonly keys: string; readonly fault: Promise<string> } | undefined;

  /** `onKept` is told what could not be kept, if anything. */
  constructor(private readonly onKept: (work: Work, faults: string) => void) {
    for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, () => this.flush());
    // The entry that the work belongs to has been left by now.
    addEventListener('popstate', () => this.flush(false));
  }

  keep(work: Work, slot: Slot): void {
    if (this.pending?.slot !== slot) this.flush();
    this.pending = { work, slot };
    clearTimeout(this.timer);
    const wait = this.paidAt - performance.now() - (WRITES.burst - 1) * WRITES.everyMs;
    if (wait > 0) this.timer = setTimeout(() => this.flush(), wait);
    else this.flush();
  }

  /** Starts another entry of the tab's history, so that Back returns to this work. */
  leave(work: Work): void {
    this.flush();
    if (isOwn(work) || work.isLinked) history.pushState(null, '');
  }

  async forgetAll(): Promise<void> {
    this.pending = this.files = undefined;
    history.replaceState(null, '');
    keepLatest(0);
    await keepFiles([]);
  }

  private flush(toHistory: boolean = true): void {
    if (this.pending === undefined) return;
    const { work, slot } = this.pending;
    this.pending = undefined;
    this.paidAt = Math.max(this.paidAt, performance.now()) + WRITES.everyMs;
    const packed = pack(work);
    const isKept = (!isOwn(work) && slot.seen === undefined) || this.shelve(packed, slot);
    // A link in the address would soon be of another text than the page's.
    if (toHistory) history.replaceState({ slot, work: packed } satisfies Visit, '', addressWithoutLink());

    const files = [...work.files.values()];
    const keys = [slot.id, ...files.map(keyOf)].join();
    if (isOwn(work) && this.files?.keys !== keys) this.files = { keys, fault: keepFiles(files) };
    const fault = files.length > 0 && this.files ? this.files.fault : Promise.resolve('');
    void fault.then((ofFiles) => this.onKept(work, isKept ? ofFiles : `${NO_STORAGE} ${ofFiles}`.trim()));
  }

  private shelve(work: Packed, slot: Slot): boolean {
    const [own, there] = [work, shelved(slot.id)?.work].map((each) => JSON.stringify(each) as string | undefined);
    if (own !== there) {
      // Another tab has changed it since, so each gets its own place.
      if (there !== undefined && there !== slot.seen) slot.id = newId();
      if (!shelve({ ...slot, work })) return false;
      // Its files were deleted with it, if it was on the shelf before.
      if (there === undefined) this.files = undefined;
    }
    slot.seen = own;
    return true;
  }
}
