import { describe, expect, it } from 'vitest';
import { manualPages } from '../../../scripts/docs-results.js';
import { checkPage } from '../../../scripts/docs-yaml-blocks.js';
import { cardOptions } from '../../../scripts/release/card-options.js';
import {
  brokenOptions,
  describeFields,
  withoutRepeats,
  withRepeats,
} from '../../../scripts/release/options.js';
import { readArguments } from '../../../src/cli/arguments.js';
import { isError, type Finding } from '../../../src/cli/findings.js';
import { choice, either, list, number, object, string } from '../../../src/config/schema.js';
import { RELEASES } from '../../support/releases.js';
import { lcards } from '../cli/support.js';

/** A later version may have new advice, but may not refuse or forget anything. */
const isBreak = (finding: Finding): boolean =>
  isError(finding) || ['option', 'unknown-option', 'card-type'].includes(finding.code);

describe.each(RELEASES)('$name', ({ path, text, json }) => {
  it('keeps every option of every card, with its kinds, choices and default', () => {
    expect(brokenOptions(withRepeats(json('card-options.json')), cardOptions())).toEqual([]);
  });

  it('has examples that pass the check', async () => {
    const { out } = await lcards(['check', '--json', '--offline', path('examples')]);
    const { files, findings } = JSON.parse(out);
    expect(files).toBeTruthy();
    expect(findings.filter(isBreak)).toEqual([]);
  });

  it.each(manualPages(path('manual')))('has YAML in %s that passes the check', async (page) => {
    expect((await checkPage(page, text(`manual/${page}`))).filter(isBreak)).toEqual([]);
  });

  it('keeps every command and flag', () => {
    const released = json('command-line.json');
    const today = Object.keys(released).map((line) => [line, readArguments(line.split(' '))]);
    expect(Object.fromEntries(today)).toMatchObject(released);
  });
});

describe('comparing options', () => {
  const size = object({ width: number({ default: 1, max: 9 }) });
  const entries = { side: choice(['left', 'right']), size, rows: list(size) };
  const released = describeFields({ card: object(entries) });
  const brokenBy = (change: object): string[] =>
    brokenOptions(released, describeFields({ card: object({ ...entries, ...change }) }));

  it('allows new options, choices and forms', () => {
    const side = choice(['left', 'right', 'top']);
    expect(brokenBy({ side, size: either([size, number()]), name: string() })).toEqual([]);
  });

  it.each([
    [{ side: choice(['left']) }, 'card.side lost the choice right'],
    [{ rows: list(object({})) }, 'card.rows[].width is gone'],
    [
      { size: object({ width: number({ default: 2 }) }) },
      'card.size.width had the default 1, and now has 2',
    ],
    [{ size: object({ width: number({ default: 1, max: 8 }) }) }, 'card.size.width now ends at 8'],
    [
      { size: object({ width: string({ default: 1 }) }) },
      'card.size.width no longer takes the kind number',
    ],
    [{ name: string({ required: true }) }, 'card.name is new and required'],
  ])('finds break %#', (change, sentence) => expect(brokenBy(change)).toEqual([sentence]));

  it('loses nothing by writing repeats once', () => {
    expect(withoutRepeats(released)['card.rows[]']).toBe('card.size');
    expect(withRepeats(withoutRepeats(released))).toEqual(released);
  });
});
