import { partOf, type Corners, type Sides, CORNERS, SIDES } from '../config/shared-fields.js';
import { memoize } from '../core/memo.js';

/**
 * Whether a text can only be the value of one declaration. Values come from templates, so an
 * entity must not be able to add a declaration, swallow the next, or make the browser fetch.
 */
export const isSafeCss = memoize((value: string): boolean => {
  if (/[;{}\\!<]|\/\*|(url|image|image-set|src)\s*\(/i.test(value)) return false;
  const bare = value.replace(/"[^"\n]*"|'[^'\n]*'/g, '');
  let depth = 0;
  for (const sign of bare) {
    if (sign === '(' || sign === '[') depth++;
    else if ((sign === ')' || sign === ']') && --depth < 0) return false;
  }
  return depth === 0 && !/["']/.test(bare);
});

/** The value of `--lcards-font`, where no theme names a font. */
export const FONT_LIST = 'Antonio,"Oswald Cyrillic","Arial Narrow","Roboto Condensed",sans-serif';

/** The original LCARdS's fonts, such as `lcards_tungsten`, which a page may still have. */
const ORIGINAL_FONT = /["']?\b(?:lcards|cb-lcars)_(\w+)["']?/g;

/** Our font follows each of the original's, and ends the list. */
const withOurFont = (families: string): string =>
  `${families.replace(ORIGINAL_FONT, 'lcards_$1,var(--lcards-font)')},var(--lcards-font)`;

export type Declarations = Record<string, string | number | false | null | undefined>;

/** The text of a `style` attribute. Missing and unsafe values are left out, and a missing font gives ours. */
export function styleText(declarations: Declarations): string {
  let text = '';
  for (const name in declarations) {
    const value = declarations[name];
    const isUsable = typeof value === 'number' || (value && isSafeCss(String(value)));
    if (!isUsable || !/^[\w-]+$/.test(name)) continue;
    text += `${name}:${name === 'font-family' ? withOurFont(String(value)) : value};`;
  }
  return text;
}

/** A bare number is pixels. */
export const cssLength = (length: number | string | undefined): string | undefined =>
  typeof length === 'number' ? `${length}px` : length;

function shorthand<K extends string>(
  value: Parameters<typeof partOf<K>>[0],
  keys: readonly K[],
): string | undefined {
  if (typeof value !== 'object') return cssLength(value);
  return keys.map((key) => cssLength(partOf(value, key) ?? 0)).join(' ');
}

export const cssSides = (value: Sides | undefined): string | undefined => shorthand(value, SIDES);
export const cssCorners = (value: Corners | undefined): string | undefined =>
  shorthand(value, CORNERS);
