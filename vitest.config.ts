import { build } from 'esbuild';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { version } from './package.json';
import { QUICK_OPTIONS } from './scripts/build/quick.js';

const TRIMMED = '\0trimmed:';
const TRIMMED_EXPORTS: Record<string, string> = {
  'nunjucks/src/parser.js': 'Parser',
  'nunjucks/src/lexer.js': 'lex',
};

/** The bundle's code is tested with the libraries as the bundle has them. */
const trimmedLibraries: Plugin = {
  name: 'trimmed-libraries',
  enforce: 'pre',
  resolveId: (id) => (id in TRIMMED_EXPORTS ? TRIMMED + id : null),
  async load(id) {
    if (!id.startsWith(TRIMMED)) return null;
    const library = id.slice(TRIMMED.length);
    const contents = `export { ${TRIMMED_EXPORTS[library]} } from '${library}';`;
    const stdin = { contents, resolveDir: QUICK_OPTIONS.absWorkingDir };
    return (await build({ ...QUICK_OPTIONS, stdin, write: false })).outputFiles[0]?.text;
  },
};

export const sourceSettings: ViteUserConfig = {
  plugins: [trimmedLibraries],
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
