import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { version } from './package.json';

export const sourceSettings: ViteUserConfig = {
  cacheDir: '.cache/vite',
  define: { __LCARDS_VERSION__: JSON.stringify(version) },
};

export default defineConfig({
  ...sourceSettings,
  test: {
    projects: ['unit', 'package'].map((name) => ({
      extends: true,
      test: { name, include: [`test/${name}/**/*.test.ts`] },
    })),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
