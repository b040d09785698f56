import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const CONFIGURATION = 'configuration.yaml';

export const isConfigFolder = (folder: string): boolean => existsSync(join(folder, CONFIGURATION));

/** The folder itself or the nearest above it that passes the test. */
function nearest(folder: string, test: (folder: string) => boolean): string | undefined {
  if (test(folder)) return folder;
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), test);
}

/**
 * Where a file in `folder` finds what it includes. HA's own `/config` stands for `configFolder`,
 * else for the folder above that has the configuration, else for the one that has the file.
 */
export function includedPath(written: string, folder: string, configFolder?: string): string {
  const [, inside] = /^\/(?:config|homeassistant)\/(.*)/.exec(written) ?? [];
  if (inside === undefined) return resolve(folder, written);
  const root =
    configFolder ??
    nearest(resolve(folder), isConfigFolder) ??
    (existsSync(written)
      ? undefined
      : nearest(resolve(folder), (each) => existsSync(join(each, inside))));
  return root === undefined ? written : resolve(root, inside);
}

/**
 * The files under a folder, as HA's `!include_dir_*` finds them: by name, subfolders last,
 * without hidden ones or `secrets.yaml`, and without following links to folders.
 */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|secrets\.yaml$|node_modules$)/.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...entries
      .filter((entry) => !entry.isDirectory() && pattern.test(entry.name))
      .map(({ name }) => join(folder, name)),
    ...entries
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) => filesUnder(join(folder, name), pattern)),
  ];
}
