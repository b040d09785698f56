// Builds what the npm package holds beside the bundle.
import { chmod } from 'node:fs/promises';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { inProject } from '../lib/paths.js';
import { runTool } from '../lib/process.js';
import { QUICK_OPTIONS } from './quick.js';

/** One file for card authors. Lit's types stay outside, so that they are the author's own Lit's. */
async function buildTypes(): Promise<void> {
  const outDir = inProject('.cache/types');
  await runTool(
    'tsc',
    '--declaration',
    '--emitDeclarationOnly',
    '--rootDir',
    'src',
    '--outDir',
    outDir,
  );
  const bundle = await rollup({
    input: `${outDir}/lcards.d.ts`,
    external: /^lit($|[-/])/,
    plugins: [dts({ respectExternal: true })],
  });
  await bundle.write({ file: inProject('dist/lcards.d.ts') });
}

async function buildCli(): Promise<void> {
  const outfile = inProject('dist/cli.js');
  await build({
    ...QUICK_OPTIONS,
    entryPoints: ['src/cli/main.ts'],
    outfile,
    platform: 'node',
    target: 'node20',
    external: ['bufferutil', 'utf-8-validate'],
    // The CommonJS packages inside `require` Node's own modules.
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
    },
  });
  await chmod(outfile, 0o755);
}

await buildTypes();
await buildCli();
await runTool('tsx', 'scripts/json-schema.ts');
