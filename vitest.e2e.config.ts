import { defineConfig } from 'vitest/config';
import { sourceSettings } from './vitest.config.js';

export default defineConfig({
  ...sourceSettings,
  test: {
    include: ['test/e2e/**/*.test.ts'],
    globalSetup: 'test/e2e/support/global-setup.ts',
    setupFiles: 'test/e2e/support/hooks.ts',
    // A worker keeps its browser and its Home Assistant from one file to the next.
    isolate: false,
    minWorkers: 1,
    maxWorkers: Number(process.env.LCARDS_WORKERS ?? 1),
    // Tests wait for conditions, so these limits only end what has already failed.
    testTimeout: 240_000,
    hookTimeout: 360_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
