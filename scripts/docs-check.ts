// Runs `lcards check` over examples/ and every YAML block in the docs. Warnings fail too.
import { readFileSync } from 'node:fs';
import { require } from 'tsx/cjs/api';
import { count, formatFinding } from '../src/cli/findings.js';
import type * as Cli from '../src/cli/run.js';
import { processTerminal } from '../src/cli/terminal.js';
import { manualPages } from './docs-results.js';
import type * as Blocks from './docs-yaml-blocks.js';
import { inProject } from './lib/paths.js';

// As CommonJS, because Node's `import` does not find the named exports of nunjucks' parser.
const { run } = require('../src/cli/run.ts', import.meta.url) as typeof Cli;
const { checkPage, yamlBlocks } = require('./docs-yaml-blocks.ts', import.meta
  .url) as typeof Blocks;

process.chdir(inProject('.'));
process.exitCode = await run(['check', '--strict', '--offline', 'examples'], processTerminal());

let [blocks, problems] = [0, 0];
for (const page of manualPages('.')) {
  const markdown = readFileSync(page, 'utf8');
  const findings = await checkPage(page, markdown);
  for (const finding of findings) console.log(formatFinding(finding));
  blocks += yamlBlocks(markdown).length;
  problems += findings.length;
}
console.log(`${count(problems, 'problem')} in ${count(blocks, 'YAML block')} of the docs.`);
if (problems) process.exitCode = 1;
