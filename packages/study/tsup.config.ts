import { defineConfig } from 'tsup';

export default defineConfig({
  // The pool finds thread.js beside its own file, which CommonJS locates through the shims.
  entry: ['src/index.ts', 'src/browser.ts', 'src/thread.ts'],
  shims: true,
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: ['!*.d.*'],
});
