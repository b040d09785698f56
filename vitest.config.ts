import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { version } from './package.json';

export const sourceSettings: ViteUserConfig = {
  cacheDir: '.cache/vite',
  define: { __LCARDS_VERSION__: JSON.stringify(version) },
};

export default defineConfig({
  ...sourceSettings,
  test: {
    include: ['test/unit/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
