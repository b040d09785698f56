import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { beyondBrowserFloor } from '../../scripts/build/browser-floor.js';
import { inProject } from '../../scripts/lib/paths.js';

/** Names that the check finds and that are safe all the same, each with the reason. */
const SAFE: Record<string, string> = {
  '.createPolicy': 'Lit and DOMPurify call it only where trustedTypes exists.',
  '.getAttributeType': 'DOMPurify calls it only where trustedTypes exists.',
  '.replaceSync': 'Lit calls it only where style sheets can be adopted.',
  '.showPopover': 'The overlay tests for it first.',
  'Error.captureStackTrace': 'nunjucks tests for it first.',
  SuppressedError: 'tslib tests for it first.',
  '.fallback': "A member of Valibot's schemas, not the web API of that name.",
};

describe('Chrome 90 and Safari 15.4', () => {
  it('have all the syntax and APIs that the bundle uses', () => {
    const found = beyondBrowserFloor(readFileSync(inProject('dist/lcards.js'), 'utf8'));
    expect(found.filter((name) => !(name in SAFE))).toEqual([]);
  });

  it.each([
    ['class A { static {} }', /^syntax/],
    ['/[a]/v', /^syntax/],
    ['await a', /^syntax/],
    ['/(?<=a)b/', /^lookbehind/],
    ['RegExp(`(?<!${a})b`)', /^lookbehind/],
    ['structuredClone(a)', /^structuredClone$/],
    ['requestIdleCallback(a)', /^requestIdleCallback$/],
    ['Object.hasOwn(a, b)', /^Object.hasOwn$/],
    ['AbortSignal.timeout(1)', /^AbortSignal.timeout$/],
    ['crypto.randomUUID()', /^.randomUUID$/],
    ['a.at(-1)', /^.at$/],
    ['a.findLast(b)', /^.findLast$/],
    ['a.toSorted()', /^.toSorted$/],
  ])('lack %s', (code, finding) => {
    expect(beyondBrowserFloor(code)).toEqual([expect.stringMatching(finding)]);
  });

  it('run old APIs, and new ones that are tested for', () => {
    expect(
      beyondBrowserFloor('a.replaceAll(b, c); new ResizeObserver(a); a.showPopover?.()'),
    ).toEqual([]);
  });
});
