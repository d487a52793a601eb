import { defineConfig } from 'tsup';

export default defineConfig({
  // The pool finds thread.js beside its own chunk.
  entry: { aqm: 'src/aqm.ts', thread: 'src/run/thread.ts' },
  format: 'esm',
  target: 'node20',
  clean: true,
});
