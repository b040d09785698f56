import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { inProject } from './paths.js';

export interface Example {
  name: string;
  yaml: string;
  config: { title?: string; views: Record<string, unknown>[] };
}

/** The dashboards in `examples/`. */
export function readExamples(): Example[] {
  return readdirSync(inProject('examples'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => {
      const yaml = readFileSync(inProject('examples', file), 'utf8');
      return { name: file.replace(/\.yaml$/, ''), yaml, config: load(yaml) as Example['config'] };
    });
}
