import { readFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { inProject } from '../lib/paths.js';
import { trimLibrary, TRIMMED_FILES } from './trim.js';

export const { version: VERSION } = JSON.parse(readFileSync(inProject('package.json'), 'utf8')) as {
  version: string;
};

const trimLibraries: Plugin = {
  name: 'trim-libraries',
  setup({ onLoad }) {
    onLoad({ filter: TRIMMED_FILES }, ({ path }) => ({
      contents: trimLibrary(path, readFileSync(path, 'utf8'))?.toString(),
    }));
  },
};

/** For tests and the playground: far faster than the release build, and not minified. */
export const QUICK_OPTIONS = {
  absWorkingDir: inProject(),
  bundle: true,
  format: 'esm',
  target: 'es2021',
  loader: { '.woff2': 'dataurl' },
  define: { __LCARDS_VERSION__: JSON.stringify(VERSION) },
  plugins: [trimLibraries],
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
