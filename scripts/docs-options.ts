// Fills the option tables in docs/ from the cards' schemas. With --check, fails if one is stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fillOptions, withCardBlocks } from './docs-option-tables.js';
import { inProject } from './lib/paths.js';

const args = process.argv.slice(2);
const only = args.filter((arg) => arg !== '--check');
const pages = new Map(
  readdirSync(inProject('docs'))
    .filter((page) => page.endsWith('.md'))
    .sort()
    .map((page) => [page, readFileSync(inProject(`docs/${page}`), 'utf8')]),
);

for (const [page, text] of fillOptions(withCardBlocks(pages))) {
  const path = `docs/${page}`;
  if (text === pages.get(page) || (only.length && !only.includes(path))) continue;
  if (args.includes('--check')) {
    console.error(`${path}: an option table is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  } else {
    writeFileSync(inProject(path), text);
    console.log(`Wrote ${path}`);
  }
}
