import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { defaultStrategy } from '@lit-labs/rollup-plugin-minify-html-literals/lib/strategy.js';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import license from 'rollup-plugin-license';
import { tsImport } from 'tsx/esm/api';

const ours = await tsImport('./scripts/build/plugins.ts', import.meta.url);
const { shortenPrivateNames } = await tsImport('./scripts/build/private-names.ts', import.meta.url);
const { likeWithLike } = await tsImport('./scripts/build/module-order.ts', import.meta.url);

const isDev = !!process.env.DEV;
/** Chrome 90 and Safari 15.4. Without them the CSS minifier drops fallbacks as redundant. */
const targets = { chrome: 90 << 16, safari: (15 << 16) | (4 << 8) };
/** Indentation only: the plugin's HTML minifier misreads bindings, as in `<path d=${d}/>`. */
const minifyHTML = (html) => html.replace(/\s*\n\s*/g, ' ');

export default {
  input: 'src/lcards.ts',
  output: { file: 'dist/lcards.js', format: 'es', inlineDynamicImports: true, sourcemap: isDev },
  plugins: [
    ours.inlineFonts(),
    ours.trimLibraries(),
    nodeResolve({ browser: true }),
    commonjs(),
    typescript({
      noCheck: true,
      sourceMap: isDev,
      transformers: { before: [{ type: 'program', factory: shortenPrivateNames }] },
    }),
    minifyLiterals({
      include: 'src/**',
      failOnError: true,
      options: {
        strategy: { ...defaultStrategy, minifyHTML },
        minifyOptions: { minifyCSS: { targets } },
      },
    }),
    likeWithLike(),
    ours.minify(),
    ours.minifyAgain(),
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
