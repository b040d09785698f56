import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import license from 'rollup-plugin-license';
import { tsImport } from 'tsx/esm/api';

const { inlineFonts, licenceBanner, minify, sizeLimit } = await tsImport(
  './scripts/build/plugins.ts',
  import.meta.url,
);

const isDev = !!process.env.DEV;

export default {
  input: 'src/lcards.ts',
  output: { file: 'dist/lcards.js', format: 'es', inlineDynamicImports: true, sourcemap: isDev },
  plugins: [
    inlineFonts(),
    // nunjucks requires `events`, which in a browser is the npm package of that name.
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    typescript({ noCheck: true, sourceMap: isDev }),
    minify(),
    license({
      banner: {
        commentStyle: 'ignored',
        content: '<%= data.banner(dependencies) %>',
        data: { banner: licenceBanner },
      },
    }),
    !isDev && sizeLimit(),
  ],
  onwarn(warning, warn) {
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    const ids = warning.ids ?? [warning.id];
    if (!ids.every((id) => id?.includes('node_modules'))) warn(warning);
  },
};
