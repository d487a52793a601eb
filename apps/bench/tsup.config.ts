import { defineConfig } from 'tsup';

// Each file directly in src/ is a program: the runner, or a child process that a benchmark starts.
export default defineConfig({ entry: ['src/*.ts'], format: 'esm', target: 'node20', clean: true });
