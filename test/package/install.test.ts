import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it } from 'vitest';
import { VERSION } from '../../scripts/build/quick.js';
import { inProject } from '../../scripts/lib/paths.js';

const scratch = mkdtempSync(join(tmpdir(), 'lcards-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Not the synchronous kind: Vitest gives up on a worker that is blocked for a minute.
const run = async (cwd: string, command: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(command, args, { cwd })).stdout.trim();

async function expectInstalls(name: string, source: string): Promise<void> {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"private": true}');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);

  const installed = (file: string): string =>
    readFileSync(join(project, 'node_modules/lcards', file), 'utf8');
  expect(installed('dist/lcards.js')).toContain('lcards-button');
  expect(installed('dist/lcards.d.ts')).toContain('class LCARdSCard');
  expect(JSON.parse(installed('dist/dashboard.schema.json'))).toHaveProperty('$schema');
  expect(await run(project, join(project, 'node_modules/.bin/lcards'), '--version')).toContain(
    VERSION,
  );
}

describe('npm install gives the built files', { timeout: 900_000 }, () => {
  it('from a packed tarball', async () => {
    await run(inProject(), 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    await expectInstalls('from-tarball', join(scratch, `lcards-${VERSION}.tgz`));
  });

  it.runIf(existsSync(inProject('.git')))('from a git URL', async () => {
    await expectInstalls(
      'from-git',
      `git+${pathToFileURL(inProject()).href}#${await run(inProject(), 'git', 'rev-parse', 'HEAD')}`,
    );
  });
});

describe('the bundle', () => {
  const bundle = readFileSync(inProject('dist/lcards.js'), 'utf8');

  it('is the file that hacs.json names', () => {
    expect(JSON.parse(readFileSync(inProject('hacs.json'), 'utf8')).filename).toBe('lcards.js');
  });

  it('opens with the licences of its font and its libraries', () => {
    const banner = bundle.slice(0, bundle.indexOf('*/'));
    for (const words of [
      `LCARdS ${VERSION}`,
      'SIL OPEN FONT LICENSE',
      'lit-html',
      'nunjucks',
      'dompurify',
      'valibot',
    ]) {
      expect(banner).toContain(words);
    }
  });

  it('imports no other file', () => {
    expect(
      bundle.match(/\bimport\s*(\(["'`]|[{*]|["'](\.|http))|sourceMappingURL/)?.[0],
    ).toBeUndefined();
  });
});
