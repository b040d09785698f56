import { readdirSync } from 'node:fs';
import { join } from 'node:path';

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
