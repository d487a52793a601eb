import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { testTimeout: 2 * 3600_000, reporters: 'verbose' } });
