import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder } from '../lib/cache.js';
import { inCache, inProject } from '../lib/paths.js';
import { canInstallDebianPackages, outputOf, run } from '../lib/process.js';

export class NoPythonError extends Error {}

const TOOLS = ['uv==0.13.15', 'ruff==0.17.7', 'mypy==2.4.1'];

/** The path of uv, ruff or mypy, installed on first use. */
export async function pythonTool(name: 'uv' | 'ruff' | 'mypy'): Promise<string> {
  if (outputOf('python3', ['-c', 'import ensurepip']) === undefined) {
    throw new NoPythonError('python3 with its venv module is not on PATH');
  }
  const folder = await cachedFolder(TOOLS.join('-').replaceAll('==', '-'), async (venv) => {
    await run('python3', ['-m', 'venv', venv]);
    await run(join(venv, 'bin/pip'), ['install', '--quiet', ...TOOLS]);
  });
  return join(folder, 'bin', name);
}

function pyenvPythons(minor: string): string[] {
  const versions = join(outputOf('pyenv', ['root']) ?? inCache(), 'versions');
  if (!existsSync(versions)) return [];
  return readdirSync(versions)
    .filter((version) => version.startsWith(`${minor}.`))
    .map((version) => join(versions, version, 'bin/python'));
}

/** A Python of `lowest`'s minor version, at that patch level or later. Installs one if need be. */
export async function findPython(lowest: string): Promise<string> {
  const minor = lowest.slice(0, lowest.lastIndexOf('.'));
  const check = `import sys; v = sys.version_info; assert v[:2] == (${minor.replace('.', ',')}) and v >= (${lowest.replaceAll('.', ',')}); print(sys.executable)`;
  for (const candidate of [`python${minor}`, 'python3', ...pyenvPythons(minor)]) {
    const path = outputOf(candidate, ['-c', check]);
    if (path) return path;
  }

  const fromDebian =
    minor === '3.14' &&
    canInstallDebianPackages() &&
    outputOf('bash', [inProject('scripts/ha/debian-python314.sh')]);
  if (fromDebian) return fromDebian;

  const uv = await pythonTool('uv');
  outputOf(uv, ['python', 'install', '--no-bin', minor]);
  const fromUv = outputOf(uv, ['python', 'find', `~=${lowest}`]);
  if (fromUv) return fromUv;
  throw new NoPythonError(
    `Python ${minor} (${lowest} or later) is missing and could not be installed`,
  );
}
