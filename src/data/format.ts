import { memoize, memoizeWeak } from '../core/memo.js';
import { isPlainNumber, type DecimalMark } from '../core/number.js';
import { own } from '../core/objects.js';
import type { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';

type Locale = HomeAssistant['locale'];

/** A language that writes numbers in each of the ways HA's profile offers. */
const LANGUAGES: Record<string, string> = {
  comma_decimal: 'en-US',
  decimal_comma: 'de',
  space_comma: 'fr',
  quote_decimal: 'de-CH',
  none: 'en-US',
};

const formatter = memoize((key: string) => {
  const [style = '', language, least, most] = key.split(' ');
  return new Intl.NumberFormat(
    style === 'system' ? undefined : (own(LANGUAGES, style) ?? language),
    {
      minimumFractionDigits: Number(least),
      maximumFractionDigits: Number(most),
      useGrouping: style !== 'none',
    },
  );
}, 50);

/** A number as the user's profile writes it. */
export const formatNumber = (reads: Reads, value: number, least: number, most = least): string =>
  formatNumberIn(reads.get('locale'), value, least, most);

export const decimalMarkOf = memoizeWeak((locale: Locale): DecimalMark =>
  formatNumberIn(locale, 0.5, 1, 1).includes(',') ? ',' : '.',
);

export function formatNumberIn(locale: Locale, value: number, least: number, most: number): string {
  const { number_format, language } = locale;
  const shown = Number(value.toFixed(most)) ? value : 0;
  return formatter(`${number_format} ${language} ${least} ${most}`).format(shown);
}

export const plainText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String((value as string | undefined) ?? '');

/** A state is always text, also when it holds a number. Any other value comes back as it is. */
export const numberIfNumeric = (value: unknown): unknown =>
  typeof value === 'string' && isPlainNumber(value) ? Number(value) : value;

export interface Reading {
  /** For a field that takes a number, a switch or a list. `undefined` while there is none. */
  value: unknown;
  /** For a field that people read. */
  text: string;
}

/** Applies `.1f`, `.0%`, `int` or `str`. Only numbers change, also those written as text. */
export function formatReading(reads: Reads, value: unknown, format: string): Reading {
  const [known, places = 0, kind] = /^(?:,?\.(1?\d)([f%])|int|d|str)$/.exec(format) ?? [];
  if (!known) throw new Error(`"${format}" is not a format. Use .1f, .0%, int or str.`);
  const text = plainText(value);
  if (format === 'str') return { value: text, text };
  const amount = numberIfNumeric(value);
  if (typeof amount !== 'number') return { value, text };
  const shown = kind === '%' ? amount * 100 : amount;
  return {
    value: Number(shown.toFixed(+places)),
    text: formatNumber(reads, shown, +places) + (kind === '%' ? '%' : ''),
  };
}
