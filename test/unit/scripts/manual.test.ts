import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { manualPages, resultsIn } from '../../../scripts/docs-results.js';
import { inProject } from '../../../scripts/lib/paths.js';
import { folderWith, lcards } from '../cli/support.js';

const commands = manualPages(inProject()).flatMap((page) =>
  resultsIn(readFileSync(inProject(page), 'utf8')).commands.map((each) => ({ page, ...each })),
);

it.each(commands)('$page: lcards $args prints what the page shows', async (example) => {
  const before = process.cwd();
  process.chdir(folderWith(example.files));
  onTestFinished(() => process.chdir(before));
  const { out, errors } = await lcards(example.args);
  expect(out + errors).toBe(example.prints);
});

describe('finding results', () => {
  const CARD = '```yaml\ntype: a\n```\n\n';

  it('gives each sentence its own states and time, across lines', () => {
    const words =
      'With `a.b` at `1.5` and the time at `9:00` it\nshows `x`. With `c.d` at `on` it shows `y`.';
    expect(resultsIn(CARD + words).cards).toEqual([
      { config: { type: 'a' }, states: { 'a.b': '1.5' }, time: '9:00', shows: 'x' },
      { config: { type: 'a' }, states: { 'c.d': 'on' }, shows: 'y' },
    ]);
  });

  it('reads a table under the paragraph that sets it up', () => {
    const table = '| `label` | Shows |\n| - | - |\n| `{{ 1 \\| int }}` | `1` |\n';
    expect(resultsIn(`${CARD}With \`a.b\` at \`2\`:\n\n${table}`).cards).toEqual([
      { config: { type: 'a', label: '{{ 1 | int }}' }, states: { 'a.b': '2' }, shows: '1' },
    ]);
  });

  it.each(['It shows `x`.', '| Thing | Shows |\n| - | - |\n| a | `b` |', '```console\n$ ls\n```'])(
    'refuses a result that no test could check: %j',
    (markdown) => expect(() => resultsIn(markdown)).toThrow(/^No (card|test)/),
  );
});
