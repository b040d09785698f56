import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const inProject = (...parts: string[]): string => join(ROOT, ...parts);

/** Shared by every checkout on the machine. */
export const inCache = (...parts: string[]): string =>
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'lcards', ...parts);
