import { readdirSync, readFileSync } from 'node:fs';
import { homeAssistantPython } from '../ha/environment.js';
import { NoPythonError, pythonTool } from '../ha/python.js';
import { NEWEST, OLDEST, type Release } from '../ha/releases.js';
import { findChromium } from '../lib/chromium.js';
import { inProject } from '../lib/paths.js';
import { Skipped, vitestCount, webTestRunnerCount, type Stage } from './stage.js';

const BUNDLE = { LCARDS_BUNDLE: 'dist/lcards.js' };
const PYTHON_FOLDERS = 'custom_components scripts test/e2e/support/alert2';
/** A test with this in its name runs on the oldest release as well. */
const OLDEST_TAG = '@oldest';

async function orSkip(python: Promise<string>): Promise<string> {
  try {
    return JSON.stringify(await python);
  } catch (error) {
    throw error instanceof NoPythonError ? new Skipped(error.message) : error;
  }
}

const inHomeAssistant = (release: Release, command: string) => ({
  needs: ['build'],
  env: { ...BUNDLE, LCARDS_HA: release.name, LCARDS_KEEP: '' },
  async command() {
    await orSkip(homeAssistantPython(release));
    await findChromium();
    return command;
  },
});

const taggedFiles = (): string[] =>
  readdirSync(inProject('test/e2e'), { recursive: true, encoding: 'utf8' })
    .map((file) => `test/e2e/${file}`)
    .filter(
      (file) =>
        file.endsWith('.test.ts') && readFileSync(inProject(file), 'utf8').includes(OLDEST_TAG),
    );

const E2E = 'vitest run --config vitest.e2e.config.ts';

/** The longest comes as early as it can, and the rest share the other core. */
export const STAGES: Stage[] = [
  { name: 'build', command: 'rollup --config && tsx scripts/build/package.ts' },
  { name: 'e2e', ...inHomeAssistant(NEWEST, E2E), count: vitestCount },
  { name: 'types', command: 'npm run --silent types' },
  { name: 'lint', command: 'npm run --silent lint' },
  { name: 'unused', command: 'npm run --silent unused' },
  { name: 'format', command: 'prettier --check --cache --cache-location .cache/prettier .' },
  { name: 'unit', command: 'vitest run --project unit --maxWorkers 1', count: vitestCount },
  {
    name: 'element',
    command: () => findChromium().then(() => 'web-test-runner'),
    count: webTestRunnerCount,
  },
  { name: 'docs', command: 'tsx scripts/docs-options.ts --check && tsx scripts/docs-check.ts' },
  {
    name: 'python',
    async command() {
      const ruff = await orSkip(pythonTool('ruff'));
      const mypy = await orSkip(pythonTool('mypy'));
      const python = await orSkip(homeAssistantPython(NEWEST));
      return `${ruff} check ${PYTHON_FOLDERS} && ${ruff} format --check ${PYTHON_FOLDERS} && ${mypy} --python-executable ${python}`;
    },
  },
  {
    name: 'e2e-oldest',
    ...inHomeAssistant(OLDEST, `${E2E} --testNamePattern ${OLDEST_TAG} ${taggedFiles().join(' ')}`),
    // The tests left out of the short cut are not skipped: they run on the newest release.
    count: (output) => ({ ...vitestCount(output), skipped: 0 }),
  },
  {
    name: 'package',
    needs: ['build'],
    command: () => findChromium().then(() => 'vitest run --project package --maxWorkers 1'),
    count: vitestCount,
  },
];
