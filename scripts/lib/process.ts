import { spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { inProject } from './paths.js';

const isRoot = process.getuid?.() === 0;

/** Runs a command with its output on our stderr, and throws if it fails. */
export async function run(command: string, args: string[], options?: SpawnOptions): Promise<void> {
  const child = spawn(command, args, { stdio: ['ignore', 2, 2], ...options });
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${[command, ...args].join(' ')} failed with code ${code}`);
}

/** What a command prints, or undefined if it is missing or fails. */
export function outputOf(command: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export const onPath = (command: string): string | undefined =>
  outputOf('sh', ['-c', 'command -v "$0"', command]);

export const canInstallDebianPackages = (): boolean => isRoot && !!onPath('apt-get');

export async function installDebianPackages(...names: string[]): Promise<void> {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  console.error(`Installing ${names.join(', ')}`);
  await run('apt-get', ['-qq', 'update'], options);
  await run('apt-get', ['-qq', 'install', '-y', '--no-install-recommends', ...names], options);
}

/** Resolves when the user presses Ctrl-C or the process is told to end. */
export const interrupted = (): Promise<void> =>
  new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });

/** Runs one of the project's npm tools in the project's folder. */
export const runTool = (name: string, ...args: string[]): Promise<void> =>
  run(inProject('node_modules/.bin', name), args, { cwd: inProject() });
