import { defineConfig } from 'tsup';

export default defineConfig({ entry: ['src/aqm.ts'], format: 'esm', target: 'node20', clean: true });
