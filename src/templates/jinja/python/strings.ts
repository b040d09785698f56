import { SPACE, strip } from '../text.js';
import { braceFormat, pad } from './format.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from './run.js';
import {
  asInt,
  asText,
  define,
  int,
  listOf,
  Sequence,
  sizeOf,
  tuple,
  type Callable,
  type Library,
  type Value,
} from './values.js';

/** Refuses the letters whose title case is not simply their upper case. */
function withSimpleCase(text: string): string {
  leaveToServerUnless(!/(?![A-Za-zÀ-Þà-įĲ-ňŊ-žЀ-џ])\p{Cased}/u.test(text));
  return text;
}

export const capitalize = (text: string): string =>
  withSimpleCase(text).charAt(0).toUpperCase() + text.slice(1).toLowerCase();

export function replace(text: string, old: string, next: string, count: number): string {
  leaveToServerUnless(old);
  const parts = text.split(old);
  spendSteps(Math.floor((parts.length * (next.length + 16)) / 16));
  const kept = count < 0 ? [] : parts.splice(count + 1);
  return [parts.join(next), ...kept].join(old);
}

export function join(texts: string[], separator: string): string {
  spendSteps(Math.floor((texts.length * separator.length) / 16));
  return texts.join(separator);
}

const SPACES = new RegExp(`[${SPACE}]+`);

function split(text: string, separator: Value, most: number, fromRight: boolean): string[] {
  if (separator === null) {
    const words = text.split(SPACES).filter(Boolean);
    return most < 0 ? words : leaveToServer();
  }
  const by = asText(separator);
  leaveToServerUnless(by.length === 1 || (by && !fromRight));
  const parts = text.split(by);
  spendSteps(parts.length);
  if (most < 0 || most >= parts.length) return parts;
  const rest = fromRight ? parts.splice(0, parts.length - most) : parts.splice(most);
  return fromRight ? [rest.join(by), ...parts] : [...parts, rest.join(by)];
}

/** A method's first parameter is the text it belongs to. */
const method = <A extends (Value | undefined)[]>(
  signature: string,
  body: (text: string, ...args: A) => Value,
): Callable => define(`_ ${signature}`, (text: Value, ...args: A) => body(asText(text), ...args));

const withText = (body: (text: string, other: string) => Value): Callable =>
  method('_', (text, other: Value) => body(text, asText(other)));

const stripper = (left: boolean, right: boolean): Callable =>
  method('|_', (text, chars: Value = null) => {
    leaveToServerUnless(chars === null || !/[\ud800-\udfff]/.test(asText(chars)));
    return strip(text, (chars as string | null) ?? undefined, left, right);
  });

const splitter = (fromRight: boolean): Callable =>
  method('|sep maxsplit', (text, separator: Value = null, most: Value = -1n) =>
    split(text, separator, asInt(most), fromRight),
  );

const edgeTest = (test: 'startsWith' | 'endsWith'): Callable =>
  method('_', (text, edge: Value) =>
    (edge instanceof Sequence && edge.kind === 'tuple' ? edge.items : [edge]).some((each) =>
      text[test](asText(each)),
    ),
  );

const padder = (align: (text: string, width: number) => string): Callable =>
  method('_|_', (text, width: Value, fill: Value = ' ') => {
    leaveToServerUnless(sizeOf(asText(fill)) === 1);
    return pad(text, asInt(width), align(text, asInt(width)), fill as string);
  });

const asciiTest = (pattern: RegExp): Callable =>
  method('', (text) => (/[^\0-~]/.test(text) ? leaveToServer() : pattern.test(text)));

/** Python counts characters where JavaScript counts UTF-16 units. */
const position = (text: string, at: number): bigint => int(at < 0 ? at : sizeOf(text.slice(0, at)));

const isDigits = asciiTest(/^\d+$/);

export const STRING_METHODS = {
  upper: method('', (text) => text.toUpperCase()),
  lower: method('', (text) => text.toLowerCase()),
  capitalize: method('', capitalize),
  title: method('', (text) => text.replace(/\p{Cased}+/gu, capitalize)),
  strip: stripper(true, true),
  lstrip: stripper(true, false),
  rstrip: stripper(false, true),
  split: splitter(false),
  rsplit: splitter(true),
  splitlines: method('', (text) => {
    leaveToServerUnless(!/(?![\n\t])[\p{Cc}\p{Zl}\p{Zp}]/u.test(text));
    return text ? text.replace(/\n$/, '').split('\n') : [];
  }),
  partition: withText((text, by) => {
    const [before = '', after] = split(text, by, 1, false);
    return tuple(after === undefined ? [before, '', ''] : [before, by, after]);
  }),
  replace: method('_ _|_', (text, old: Value, next: Value, count: Value = -1n) =>
    replace(text, asText(old), asText(next), asInt(count)),
  ),
  startswith: edgeTest('startsWith'),
  endswith: edgeTest('endsWith'),
  removeprefix: withText((text, edge) => (text.startsWith(edge) ? text.slice(edge.length) : text)),
  removesuffix: withText((text, edge) =>
    text.endsWith(edge) ? text.slice(0, text.length - edge.length) : text,
  ),
  find: withText((text, part) => position(text, text.indexOf(part))),
  rfind: withText((text, part) => position(text, text.lastIndexOf(part))),
  index: withText((text, part) =>
    text.includes(part) ? position(text, text.indexOf(part)) : leaveToServer(),
  ),
  count: withText((text, part) => int(split(text, part, -1, false).length - 1)),
  join: method('_', (text, items: Value) => join(listOf(items).map(asText), text)),
  zfill: method('_', (text, width: Value) => pad(text, asInt(width), '=', '0')),
  ljust: padder(() => '<'),
  rjust: padder(() => '>'),
  // With an odd width Python puts the odd space first.
  center: padder((text, width) => (width % 2 && sizeOf(text) % 2 === 0 ? leaveToServer() : '^')),
  format: ([text, ...args], keywords) => braceFormat(asText(text), args, keywords),
  isdigit: isDigits,
  isnumeric: isDigits,
  isalpha: asciiTest(/^[a-z]+$/i),
  islower: asciiTest(/^[^A-Za-z]*[a-z][^A-Z]*$/),
  isupper: asciiTest(/^[^A-Za-z]*[A-Z][^a-z]*$/),
} satisfies Library;
