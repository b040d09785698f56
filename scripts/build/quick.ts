import { readFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { inProject } from '../lib/paths.js';
import { fontModule } from './fonts.js';

export const { version: VERSION } = JSON.parse(readFileSync(inProject('package.json'), 'utf8')) as {
  version: string;
};

const inlineFonts: Plugin = {
  name: 'inline-fonts',
  setup: (build) =>
    build.onLoad({ filter: /\.woff2$/ }, async ({ path }) => ({
      contents: await fontModule(path),
    })),
};

/** For tests and the playground: far faster than the release build, and not minified. */
export const QUICK_OPTIONS = {
  absWorkingDir: inProject(),
  bundle: true,
  format: 'esm',
  target: 'es2021',
  plugins: [inlineFonts],
  define: { __LCARDS_VERSION__: JSON.stringify(VERSION) },
  logLevel: 'warning',
} satisfies BuildOptions;

/** Bundles `entry` and gives the path of the result. */
export async function quickBuild(
  entry = 'src/lcards.ts',
  outfile = inProject('.cache/build/lcards.js'),
): Promise<string> {
  await build({ ...QUICK_OPTIONS, entryPoints: [entry], outfile });
  return outfile;
}
