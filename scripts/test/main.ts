// `npm test`, or `npm test -- STAGE…` for some of its stages.
import { availableParallelism } from 'node:os';
import { runStages, type Counts, type Result } from './stage.js';
import { STAGES } from './stages.js';

const asked = process.argv.slice(2);
const names = STAGES.map(({ name }) => name);
const unknown = asked.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no stage "${unknown}". The stages are: ${names.join(', ')}.`);
  process.exit(2);
}
const needed = STAGES.flatMap(({ name, needs = [] }) =>
  asked.includes(name) ? [name, ...needs] : [],
);
const stages = asked.length ? STAGES.filter(({ name }) => needed.includes(name)) : STAGES;

function headline({ name, status, seconds, passed, failed }: Result): string {
  const tests = passed ? `${passed + failed} tests` : '';
  return `${name.padEnd(12)}${status.padEnd(8)}${`${seconds} s`.padStart(6)}  ${tests}`;
}

const start = Date.now();
console.log(`Running ${stages.map(({ name }) => name).join(', ')}`);
const results = await runStages(stages, Math.min(3, availableParallelism()), (result) => {
  console.log(`\n=== ${headline(result)}\n${result.output.trim()}`);
});

console.log(`\n${results.map(headline).join('\n')}`);
console.log(`${'all'.padEnd(20)}${`${Math.round((Date.now() - start) / 1000)} s`.padStart(6)}\n`);
for (const { name, output } of results.filter(({ status }) => status === 'SKIPPED')) {
  console.log(`${'!'.repeat(72)}\n!!! NOT TESTED: ${name}. ${output}\n${'!'.repeat(72)}\n`);
}
const sum = (key: keyof Counts): number =>
  results.reduce((total, result) => total + result[key], 0);
const skipped = sum('skipped') ? `, ${sum('skipped')} skipped` : '';
console.log(`${sum('passed')} passed, ${sum('failed')} failed${skipped}`);
process.exitCode = sum('failed') ? 1 : 0;
