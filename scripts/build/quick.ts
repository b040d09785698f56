import { readFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { inProject } from '../lib/paths.js';

export const { version: VERSION } = JSON.parse(readFileSync(inProject('package.json'), 'utf8')) as {
  version: string;
};

/** For tests and the playground: far faster than the release build, and not minified. */
export const QUICK_OPTIONS = {
  absWorkingDir: inProject(),
  bundle: true,
  format: 'esm',
  target: 'es2021',
  loader: { '.woff2': 'dataurl' },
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
