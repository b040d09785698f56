import { lazy } from '../../core/memo.js';
import { isPlainNumber, splitNumber, type DecimalMark } from '../../core/number.js';
import { exactUnit, inUsualUnit } from '../../data/units.js';
import { print } from './content.js';
import { parseDate } from './formats.js';

/** The kinds of value, in the order in which they sort. */
export const Kind = { number: 0, date: 1, text: 2, absent: 3 } as const;

export interface SortKey {
  kind: (typeof Kind)[keyof typeof Kind];
  /** For a number or a date. It leads, and `text` settles ties. */
  number: number;
  text: string;
  unit?: string;
  /** Stands in for `number` in sorting, where the unit is one that converts. */
  size?: number;
}

export const ABSENT: SortKey = { kind: Kind.absent, number: 0, text: '' };

const NO_VALUE = ['', '-', 'unavailable', 'unknown', 'n/a', 'nan'];
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d|$)/;
const VERSION = /^v?(\d+(?:\.\d+)*)(.*)$/i;
/** `v2` or `1.2.3`, but not a grouped number such as `1.234.567,8`. */
const LOOKS_LIKE_VERSION = /^(v\d|\d+\.\d+\.(?![\d.]+,\d)\d)/i;
const PRERELEASE = /^[-.]?(a|alpha|b|beta|rc|dev|pre)(?![a-z])/i;

export const isUnavailable = (value: unknown): boolean =>
  value === 'unavailable' || value === 'unknown';

export const numberKey = (number: number): SortKey =>
  Number.isNaN(number) ? ABSENT : { kind: Kind.number, number, text: '' };

export function withUnit(key: SortKey, unit: string | undefined): SortKey {
  if (!unit || key.kind !== Kind.number) return key;
  const known = exactUnit(unit);
  return { ...key, unit, size: known && inUsualUnit(key.number, known) };
}

function versionKey(text: string): SortKey | undefined {
  const [, digits, rest = ''] = VERSION.exec(text) ?? [];
  if (!digits) return undefined;
  // A space sorts before a dot: 1.2 b1, then 1.2, then 1.2.1.
  const stage = PRERELEASE.test(rest) ? 'a' : 'b';
  return { kind: Kind.text, number: 0, text: `${digits} ${stage}${rest}` };
}

export function sortKey(value: unknown, as?: 'text' | 'version', mark?: DecimalMark): SortKey {
  if (typeof value === 'number' && !as) return numberKey(value);
  const text = (value instanceof Date ? (value.toJSON() ?? '') : print(value)).trim();
  if (!as && isPlainNumber(text)) return numberKey(Number(text));
  if (NO_VALUE.includes(text.toLowerCase())) return ABSENT;
  const asText: SortKey = { kind: Kind.text, number: 0, text };
  if (as === 'text') return asText;
  if (ISO_DATE.test(text) && !Number.isNaN(parseDate(text))) {
    return { kind: Kind.date, number: parseDate(text), text: '' };
  }
  if (as || LOOKS_LIKE_VERSION.test(text)) return versionKey(text) ?? asText;
  const found = splitNumber(text, mark);
  if (!found) return asText;
  // Other words after a number, such as "day" and "days", say nothing of its size.
  const unit = exactUnit(found.rest.trim())?.symbol;
  return withUnit({ kind: Kind.number, number: found.number, text }, unit);
}

const collator = lazy(() => new Intl.Collator(undefined, { numeric: true }));

/** Absent values come last in either direction. */
export function compareKeys(a: SortKey, b: SortKey, descending: boolean): number {
  if (a.kind !== b.kind) return a.kind - b.kind;
  const [sizeA, sizeB] = [a.size ?? a.number, b.size ?? b.number];
  if (sizeA !== sizeB) return sizeA < sizeB === descending ? 1 : -1;
  if (a.text === b.text) return 0;
  return collator().compare(a.text, b.text) * (descending ? -1 : 1);
}
