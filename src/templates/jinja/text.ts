/** What Python counts as white space, as the inside of a character class. */
export const SPACE =
  '\\t-\\r\\x1c- \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';

const IS_SPACE = new RegExp(`[${SPACE}]`);

/** Python's `strip`, `lstrip` and `rstrip`. */
export function strip(text: string, chars?: string, left = true, right = true): string {
  const isStripped = (at: number): boolean =>
    chars === undefined ? IS_SPACE.test(text.charAt(at)) : chars.includes(text.charAt(at));
  let start = 0;
  let end = text.length;
  while (left && start < end && isStripped(start)) start++;
  while (right && end > start && isStripped(end - 1)) end--;
  return text.slice(start, end);
}

const ESCAPED = 'abfnrtv\\\'"';
const UNESCAPED = '\x07\b\f\n\r\t\v\\\'"';

/** Decodes the inside of a Python string literal. Throws on an escape that Python would not read so. */
export const unescape = (body: string): string =>
  body.replace(
    /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([0-7]{1,3})|([^]))/g,
    (whole, hex?: string, octal?: string, char: string = '') => {
      if (hex) return String.fromCodePoint(parseInt(hex.slice(1), 16));
      if (octal) return String.fromCodePoint(parseInt(octal, 8));
      if ('xuUN'.includes(char) || char > '~') throw new SyntaxError(whole);
      return char === '\n' ? '' : (UNESCAPED[ESCAPED.indexOf(char)] ?? whole);
    },
  );
