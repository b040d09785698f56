import { readFileSync } from 'node:fs';

/** The templates in a file beside this one. */
export const readTemplates = (name: string): string[] =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .split(/\n(?! )/)
    .filter((entry) => entry.trim() && !entry.startsWith('# '));
