import { cssLength } from '../../theme/css.js';

/** Pixels, or a CSS length. Sums of pixels are worked out here, and all others by the browser. */
export type Length = number | string;

/** The card's size, which `styles.ts` takes from container units, so that nothing is measured. */
export const CARD_WIDTH = 'var(--card-width)';
export const CARD_HEIGHT = 'var(--card-height)';

export const isPixels = (length: Length | undefined): length is number =>
  typeof length === 'number';

const rounded = (value: number): number => Math.round(value * 10_000) / 10_000;

export function sum(...lengths: Length[]): Length {
  const pixels = rounded(lengths.filter(isPixels).reduce((a, b) => a + b, 0));
  const others = lengths.filter((length) => !isPixels(length));
  const terms = pixels ? [...others, pixels] : others;
  return terms.length > 1 ? `calc(${terms.map(cssLength).join(' + ')})` : (terms[0] ?? 0);
}

export function times(length: Length, factor: number): Length {
  if (isPixels(length)) return rounded(length * factor);
  if (factor === 1) return length;
  return rounded(factor) ? `calc(${length} * ${rounded(factor)})` : 0;
}

export const minus = (from: Length, ...lengths: Length[]): Length =>
  sum(from, ...lengths.map((length) => times(length, -1)));

const extreme =
  (name: 'min' | 'max') =>
  (...lengths: Length[]): Length =>
    lengths.every(isPixels)
      ? Math[name](...lengths)
      : `${name}(${lengths.map(cssLength).join(', ')})`;

export const least = extreme('min');
export const greatest = extreme('max');

/** For a decision that cannot wait for the browser: the pixels, or else a guess. */
export const pixelsOr = (length: Length | undefined, guess: number): number =>
  isPixels(length) ? length : guess;
