import { setFlagsFromString } from 'node:v8';

/**
 * A packet passes through some forty small functions, and V8 stops inlining after about a fifth of them. Every call
 * left over boxes its times on the heap. A larger budget applies to worker threads too, and changes no result.
 */
export function tuneEngine(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=10000');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=20000');
  // Peeling would compile the whole path twice.
  setFlagsFromString('--no-turbo-loop-peeling');
}
