import { defineConfig } from 'tsup';
import { devDependencies } from './package.json';

export default defineConfig({
  // Each file directly in src/ is a program: the command, or a child process that a benchmark starts.
  entry: ['src/*.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  // The rivals are installed by whoever wants the comparison with them.
  external: Object.keys(devDependencies),
});
