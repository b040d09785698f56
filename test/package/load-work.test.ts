import { beforeAll, describe, expect, it } from 'vitest';
import { measureLoadWork, type Call, type LoadWork } from '../../scripts/build/load-work.js';

/** Enough to declare a card's options or presets, and too few to work anything out from them. */
const CALLS_PER_FILE = 250;

/** Files that every declaration passes through, so that their calls grow with each card. */
const DECLARING = [
  /^src\/config\/(schema|shared-fields)\.ts$/,
  /^src\/core\/(memo|objects)\.ts$/,
  /^node_modules\/(valibot|@lit\/reactive-element)\//,
];

/** Files that need more calls than the rest, each with its own limit. */
const LARGER: Record<string, number> = {
  // The page's colour variables, with the text colour for each.
  'src/theme/rgba.ts': 700,
  // Declares the signatures of Jinja's filters and functions.
  'src/templates/jinja/python/values.ts': 600,
  // These set themselves up on import.
  'node_modules/js-yaml/dist/js-yaml.mjs': 900,
  'node_modules/dompurify/dist/purify.es.mjs': 1100,
  'node_modules/nunjucks/src/object.js': 600,
};

describe('loading the bundle', () => {
  let work: LoadWork;
  beforeAll(async () => {
    work = await measureLoadWork();
  });
  const callsIn = (files: RegExp): Call[] => work.calls.filter(({ file }) => files.test(file));
  const namesIn = (files: RegExp): string[] => callsIn(files).map(({ name }) => name);

  it('defines the cards, their editors and the panel at once', () => {
    expect(work.defined).toEqual(
      expect.arrayContaining(['lcards-button', 'lcards-button-editor', 'lcards-config-panel']),
    );
  });

  it('makes no style sheet, formatter, observer, error or element of ours, and decodes no font', () => {
    // DOMPurify tests for <template>, and the two <style>s hold the font and the palette.
    expect(work.made).toEqual(['<template>', '<style>', '<style>']);
  });

  it('builds no validator', () => {
    // `lazy` only wraps the function that will build one.
    const names = namesIn(/\/valibot\//).filter((name) => !name.startsWith('_'));
    expect(names).toEqual([expect.stringMatching(/^lazy\d*$/)]);
  });

  it('runs nothing of the panel, and looks up no words', () => {
    expect(callsIn(/^src\/(panel\/|i18n\/(translate|intl))/)).toEqual([]);
  });

  it('does no more for an editor than declare it', () => {
    const editors = work.defined.filter((tag) => tag.endsWith('-editor'));
    const calls = callsIn(/^src\/.*editor/).reduce((sum, { count }) => sum + count, 0);
    expect(calls).toBeLessThanOrEqual(3 * editors.length);
  });

  it('keeps every file to a few calls', () => {
    const totals = new Map<string, number>();
    for (const { file, count } of work.calls) totals.set(file, (totals.get(file) ?? 0) + count);
    expect(totals.get('src/lcards.ts')).toBeGreaterThan(0);
    const over = [...totals].filter(
      ([file, count]) =>
        count > (LARGER[file] ?? CALLS_PER_FILE) && !DECLARING.some((each) => each.test(file)),
    );
    expect(over).toEqual([]);
  });
});
