import { Faults, type Fault } from '../problem.js';
import { repairsOf, type Repair } from './repairs.js';

/** The search stops at any of these, and the error then stays as it was. */
const MOST = { tries: 300, length: 100_000, ms: 5000 } as const;
/** How many characters all tries may read. A fault in what good YAML says is seldom a slip, and gets less patience. */
const CHARACTERS = { syntax: 1_000_000, meaning: 100_000 } as const;
const NOT_YAML: number = 1e9;

/** The two lines' difference, with the word on either side of it. */
function changeOf(before: string, after: string): { column: number; advice: string } {
  let [start, end] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (start + end < Math.min(before.length, after.length) && before.at(-1 - end) === after.at(-1 - end)) end++;
  // Spaces at the start of the line are shown where they change.
  const from = before.slice(0, start).search(/^\s*$|(\S{1,30} *)?$/);
  const rest = before.slice(before.length - end).replace(/^ *\S{0,30}/, '').length;
  const [wrong, right] = [before, after].map((line) => line.slice(from, line.length - rest));
  const quoted = (part: string): string =>
    (/['"]/.test(wrong + right) ? `\`${part}\`` : `"${part}"`).replace(/\p{Cc}/gu, ' ');
  const column = start + 1;
  if (wrong.trim() === right.trim()) return { column, advice: `start it with ${after.search(/\S/)} spaces` };
  if (wrong.trim() === '') return { column, advice: `type ${quoted(right.trim())}` };
  return { column, advice: right.trim() ? `change ${quoted(wrong)} to ${quoted(right)}` : 'remove it' };
}

function faultsOf({ lines, cause, advice }: Repair, written: readonly string[]): Fault[] {
  return [...lines].slice(0, advice ? 1 : undefined).map(([number, text]) => {
    const change = advice ? { column: 1, advice } : changeOf(written[number].trimEnd(), text.trimEnd());
    return { line: number + 1, column: change.column, message: `${cause}: ${change.advice}` };
  });
}

function shared(one: Faults, other: Faults): Fault[] {
  if (one.stage === 'syntax') return [];
  return one.faults.filter((fault) => other.faults.some(({ message }) => message === fault.message));
}

/** How much is still wrong after a repair. Infinity if it was not the one to make. */
function remainder(before: Faults, after: Faults, { lines, isSure }: Repair): number {
  const [{ line }] = after.faults;
  if (after.stage === 'text') return Infinity;
  if (after.stage === 'syntax') {
    const isPast = before.stage === 'syntax' && line > Math.max(before.faults[0].line, Math.min(...lines.keys()) + 1);
    return isPast && (isSure || lines.size === 1) ? NOT_YAML - (isSure ? NOT_YAML / 2 : line) : Infinity;
  }
  if (before.stage === 'syntax') return isSure ? 0.5 : after.faults.length;
  const kept = shared(before, after).length;
  return kept < before.faults.length && (isSure || kept === after.faults.length) ? kept + 0.5 : Infinity;
}

function explained(text: string, error: Faults, load: (text: string) => unknown): Faults {
  const written = text.replaceAll('\u00a0', ' ').split(/\r?\n/);
  const deadline = Date.now() + MOST.ms;
  const isYaml = error.stage === 'meaning';
  let tries = Math.min(MOST.tries, Math.ceil((isYaml ? CHARACTERS.meaning : CHARACTERS.syntax) / text.length));
  let [best, least] = [error, Infinity];
  const faultsAt = error.faults.flatMap(({ line, isOfValue }) => (isOfValue ? [] : line - 1)).slice(0, 10);
  for (const repair of repairsOf(written, faultsAt, isYaml)) {
    if (tries-- === 0 || Date.now() > deadline) break;
    try {
      load(written.map((line, number) => repair.lines.get(number) ?? line).join('\n'));
      return new Faults(error.file, faultsOf(repair, written));
    } catch (after) {
      if (!(after instanceof Faults) || remainder(error, after, repair) >= least) continue;
      least = remainder(error, after, repair);
      best = new Faults(error.file, [...faultsOf(repair, written), ...shared(error, after)]);
    }
  }
  return best;
}

/**
 * Loads a text. A slip in typing YAML shows as some other fault, often at another line. So where `load` finds one,
 * small changes are tried, and the error names the one that mends most.
 */
export function namingSlips<T>(text: string, load: (text: string) => T): T {
  try {
    return load(text);
  } catch (error) {
    const isSearched = error instanceof Faults && error.stage !== 'text' && text.length <= MOST.length;
    throw isSearched ? explained(text, error, load) : error;
  }
}
