import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import license from 'rollup-plugin-license';
import { tsImport } from 'tsx/esm/api';

const ours = await tsImport('./scripts/build/plugins.ts', import.meta.url);
const { VERSION } = await tsImport('./scripts/build/quick.ts', import.meta.url);

const isDev = !!process.env.DEV;
/** Chrome 90 and Safari 15.4. Without them the CSS minifier drops fallbacks as redundant. */
const cssTargets = { chrome: 90 << 16, safari: (15 << 16) | (4 << 8) };

export default {
  input: 'src/lcards.ts',
  output: { file: 'dist/lcards.js', format: 'es', inlineDynamicImports: true, sourcemap: isDev },
  plugins: [
    ours.inlineFonts(),
    ours.withoutNodeEvents(),
    ours.trimNunjucks(),
    nodeResolve({ browser: true }),
    commonjs(),
    json({ compact: true }),
    typescript({ noCheck: true, sourceMap: isDev }),
    minifyLiterals({
      include: 'src/**',
      failOnError: true,
      options: {
        minifyOptions: { conservativeCollapse: true, minifyCSS: { targets: cssTargets } },
      },
    }),
    terser({
      ecma: 2020,
      compress: { passes: 2, global_defs: { __LCARDS_VERSION__: VERSION } },
      format: { comments: false },
    }),
    license({
      banner: {
        commentStyle: 'ignored',
        content: '<%= data.banner(dependencies) %>',
        data: { banner: ours.licenceBanner },
      },
    }),
    !isDev && ours.sizeBudget(),
  ],
  onwarn(warning, warn) {
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    if (!warning.ids?.every((id) => id.includes('node_modules'))) warn(warning);
  },
};
