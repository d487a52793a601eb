import { createRequire } from 'node:module';
import type * as v8 from 'node:v8';

/** In a shorter run the compiling costs more than it saves. */
const LONG_RUN_EVENTS: number = 4e6;

/** Enough to tell the pace by, and few enough that little has been compiled yet. */
const SAMPLE_EVENTS: number = 5000;

let tuned: boolean = false;

/**
 * A packet passes through some forty small functions, and V8 stops inlining after about a fifth of them. A larger budget
 * makes a long run a tenth to a fifth faster. It holds for every thread from then on, and changes no result.
 */
export function tuneEngineIfLong(shareDone: number, events: number): void {
  if (tuned || events < Math.max(SAMPLE_EVENTS, LONG_RUN_EVENTS * shareDone)) return;
  tuned = true;
  // Loaded here, so that a short run does not wait for it.
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof v8;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=10000');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=30000');
  // Peeling would compile the whole path twice.
  setFlagsFromString('--no-turbo-loop-peeling');
}
