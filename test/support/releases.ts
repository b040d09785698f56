import { readdirSync, readFileSync } from 'node:fs';
import { inProject } from '../../scripts/lib/paths.js';

/** The frozen releases, which test/fixtures/README.md describes. */
export const RELEASES = readdirSync(inProject('test/fixtures'))
  .filter((name) => name.startsWith('release-'))
  .map((name) => {
    const path = (file: string): string => inProject('test/fixtures', name, file);
    const text = (file: string): string => readFileSync(path(file), 'utf8');
    return { name, path, text, json: (file: string) => JSON.parse(text(file)) };
  });
