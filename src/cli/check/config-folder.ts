// HA's config folder holds much YAML that is no dashboard: automations, themes, blueprints.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { getPath } from '../../core/objects.js';
import { readSource } from '../yaml/decode.js';
import { CONFIGURATION, filesUnder, includedPath } from '../yaml/folders.js';
import { MAX_CHARACTERS } from '../yaml/limits.js';
import { SourceError } from '../yaml/source.js';

/** Enough to tell a dashboard by, even in a code page that the check will then refuse. */
function textIn(file: string): string {
  try {
    return readSource(file).source.text;
  } catch (error) {
    const isReadable = error instanceof SourceError && statSync(file).size <= MAX_CHARACTERS;
    return isReadable ? readFileSync(file, 'latin1') : '';
  }
}

function storedDashboards(folder: string): string[] {
  const storage = join(folder, '.storage');
  const names = existsSync(storage) ? readdirSync(storage).sort() : [];
  return names.filter((name) => /^lovelace(\.\w+)?$/.test(name)).map((name) => join(storage, name));
}

/** The dashboards that the configuration names, any other file with `views`, and the stored ones. */
export function dashboardsIn(folder: string): string[] {
  const configuration = textIn(join(folder, CONFIGURATION));
  const lovelace = /^lovelace:.*((?:\r?\n(?:[ #].*)?)*)/m.exec(configuration)?.[1] ?? '';
  const named = [...lovelace.matchAll(/^ +filename: *["']?([^"'#\r\n]+\.ya?ml)/gm)].map(
    ([, name = '']) => includedPath(name, folder, folder),
  );
  const found = filesUnder(folder, /\.ya?ml$/).filter(
    (file) =>
      !/^.(custom_components|www|deps)\b/.test(file.slice(folder.length)) &&
      /^["']?(views|strategy)["']?:/m.test(textIn(file)),
  );
  // An add-on turns these files into YAML before HA reads them.
  const isGenerated = (file: string): boolean => /^# *lovelace_gen/.test(textIn(file));
  return [...named, ...found, ...storedDashboards(folder)].filter((file) => !isGenerated(file));
}

/** The dashboard in a file from `.storage`, or else the value itself. */
export function unwrapped(value: unknown): unknown {
  const isStored = /^lovelace(\.|$)/.test(String(getPath(value, ['key'])));
  return isStored ? (getPath(value, ['data', 'config']) ?? { views: [] }) : value;
}
