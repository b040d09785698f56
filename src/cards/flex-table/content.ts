import { memoize } from '../../core/memo.js';
import { isDict } from '../../core/objects.js';
import { sanitizeHtml } from '../../core/sanitize.js';

/** What a cell shows. `html`, not yet sanitised, is there only if the config made markup. */
export interface Content {
  text: string;
  html?: string;
}

export const BLANK: Content = { text: '' };

const MARKUP = /<[a-z!/]|&#?\w+;/i;
const ESCAPES = ['&lt;', '&amp;', '&quot;', '&#39;'];
const SPECIALS = `<&"'`;
/** Noncharacters, which no text holds, stand in for `SPECIALS`. */
const MASKS = '\ufdd0\ufdd1\ufdd2\ufdd3';

const translator =
  (pattern: RegExp, from: string, to: ArrayLike<string>) =>
  (text: string): string =>
    text.replace(pattern, (found) => to[from.indexOf(found)] as string);

export const escapeHtml = translator(/[<&"']/g, SPECIALS, ESCAPES);
const maskAll = translator(/[<&"']/g, SPECIALS, MASKS);
const maskTags = translator(/<(?=[a-z!/]|$)|&(?=#?\w+;)/gi, SPECIALS, MASKS);
const unmask = translator(/[\ufdd0-\ufdd3]/g, MASKS, SPECIALS);
const maskSigns = translator(/[=>]/g, '=>', '\ufdd4\ufdd5');
const unmaskSigns = translator(/[\ufdd4\ufdd5]/g, '\ufdd4\ufdd5', '=>');
const masksToEscapes = translator(/[\ufdd0-\ufdd3]/g, MASKS, ESCAPES);

const decode = memoize(
  (escape: string): string =>
    SPECIALS[ESCAPES.indexOf(escape)] ?? sanitizeHtml(escape).textContent ?? '',
);

/** The text in some HTML: close enough for sorting and searching, without parsing thousands of cells. */
const textOf = (html: string): string =>
  html
    .replace(/<br\b[^>]*>/gi, '\n')
    .replace(/<style[^]*?<\/style>|<[a-z!/][^>]*>?/gi, '')
    .replace(/&#?\w+;/g, decode);

/** Content from text that the config's author wrote, which may be markup. */
export const authored = (written: string): Content =>
  MARKUP.test(written) ? { text: textOf(written), html: written } : { text: written };

export function joinContent(...parts: Content[]): Content {
  if (parts.every((part) => part.html === undefined)) {
    return { text: parts.map((part) => part.text).join('') };
  }
  const html = parts.map((part) => part.html ?? escapeHtml(part.text)).join('');
  return { text: textOf(html), html };
}

export function print(value: unknown): string {
  if (value == null) return '';
  if (Array.isArray(value)) return value.map(print).join(',');
  return isDict(value) && !(value instanceof Date) ? JSON.stringify(value) : String(value);
}

/** Every piece of data passes through a guard on its way into a cell. */
export type Guard = <T>(data: T) => T;

export const unguarded: Guard = (data) => data;

function guardWith(mask: (text: string) => string): Guard {
  const guard = (data: unknown): unknown => {
    if (typeof data === 'string') return mask(data);
    if (Array.isArray(data)) return data.map(guard);
    if (!isDict(data)) return data;
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [mask(key), guard(value)]),
    );
  };
  return guard as Guard;
}

/** Leaves quotes for code to see, and masks what would let one of them end an attribute. */
const maskAroundQuotes = (text: string): string =>
  maskTags(text).replace(/["'][^]*/, (rest) => maskSigns(rest));

const [FULL_GUARD, QUOTES_GUARD, TAGS_GUARD] = [maskAll, maskAroundQuotes, maskTags].map(
  guardWith,
) as [Guard, Guard, Guard];

/** An attribute's value, up to the quote that is followed by another attribute or the tag's end. */
const QUOTED_VALUE =
  /(=\s*(["']))([^]*?)(?=\2(?:\s*[\w:-]+(?:\s+[\w:-]+)*)?\s*(?:=\s*["']|=[\w#%]+[\s>]|\/?>))\2/g;

/** Data cannot write `=` or `>` after a quote, so any quote before the closing one is the data's. */
const escapeInnerQuotes = (markup: string): string =>
  markup.replace(
    QUOTED_VALUE,
    (_, opening: string, quote: string, value: string) =>
      opening + value.split(quote).join(escapeHtml(quote)) + quote,
  );

/**
 * Tells the markup that the config made from what only looks like it in the data. `value` came
 * from `produce(unguarded)`; if it looks like markup, it is produced again from masked data, and
 * whatever markup is left is the config's own.
 */
export function contentOf(value: unknown, produce: (guard: Guard) => unknown): Content {
  const text = print(value);
  if (!MARKUP.test(text)) return { text };
  const attempt = (guard: Guard): string => {
    try {
      return print(produce(guard));
    } catch {
      return '';
    }
  };
  let masked = attempt(FULL_GUARD);
  // A difference means that the code looks at quotes or the like. The milder masks leave those.
  if (unmask(masked) !== text) {
    masked = attempt(QUOTES_GUARD);
    const mildest = unmaskSigns(unmask(masked)) === text ? undefined : attempt(TAGS_GUARD);
    const hasNoAttributes = mildest !== undefined && !/<[a-z][^>]*=/i.test(mildest);
    masked = hasNoAttributes ? mildest : unmaskSigns(escapeInnerQuotes(masked));
  }
  return MARKUP.test(masked) ? authored(masksToEscapes(masked)) : { text };
}
