import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { inProject } from './lib/paths.js';
import { run } from './lib/process.js';

// Never `lcards.zip`: HA's Marketplace would take an archive of that name for the bundle.
const zip = resolve(process.argv[2] ?? inProject('dist/lcards-companion.zip'));
const FOLDER = 'custom_components/lcards';

const readJson = async (file: string): Promise<Record<string, unknown>> =>
  JSON.parse(await readFile(file, 'utf8')) as Record<string, unknown>;

const stage = await mkdtemp(join(tmpdir(), 'lcards-companion-'));
try {
  await cp(inProject(FOLDER), join(stage, FOLDER), {
    recursive: true,
    filter: (source) => !source.endsWith('__pycache__'),
  });
  const { version } = await readJson(inProject('package.json'));
  const manifest = join(stage, FOLDER, 'manifest.json');
  await writeFile(manifest, JSON.stringify({ ...(await readJson(manifest)), version }, null, 2));
  await mkdir(dirname(zip), { recursive: true });
  await run('python3', ['-m', 'zipfile', '--create', zip, 'custom_components'], { cwd: stage });
  console.log(zip);
} finally {
  await rm(stage, { recursive: true, force: true });
}
