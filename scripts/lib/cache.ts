import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { inCache } from './paths.js';

/**
 * A folder in the machine's cache, filled by `fill` on first use. Concurrent callers wait for the
 * first, and a fill that was cut short starts again.
 */
export async function cachedFolder(
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = inCache(name);
  const marker = join(folder, '.complete');
  if (existsSync(marker)) return folder;

  await mkdir(inCache(), { recursive: true });
  const release = await lock(folder, {
    realpath: false,
    stale: 120_000,
    retries: { retries: 1800, factor: 1, minTimeout: 1000 },
  });
  try {
    if (!existsSync(marker)) {
      console.error(`Preparing ${folder} (first use only)`);
      await rm(folder, { recursive: true, force: true });
      await fill(folder);
      await writeFile(marker, '');
    }
  } finally {
    await release();
  }
  return folder;
}
