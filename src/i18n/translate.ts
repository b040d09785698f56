import { IntlMessageFormat } from 'intl-messageformat';
import { english, type Message } from './en/index.js';
import { currentLocale, languageTag } from './locale.js';

export type MessageKey = keyof typeof english;
export type Values = Record<string, string | number>;

/** There are only as many as there are messages in the languages that were used. */
const formats = new Map<string, IntlMessageFormat>();

function format(message: string, language: string, values: Values): string {
  const id = `${language} ${message}`;
  let parsed = formats.get(id);
  if (!parsed) {
    parsed = new IntlMessageFormat(message, language, undefined, { ignoreTag: true });
    formats.set(id, parsed);
  }
  return String(parsed.format(values));
}

/** The current language's text for a key that has no English message, such as an option's help. */
export function translationOf(key: string): string | undefined {
  for (const table of currentLocale().tables()) if (table[key]) return table[key];
  return undefined;
}

/** The words for `key`: HA's own if it has them, or else the user's language, or else English. */
export function t(key: MessageKey, values?: Values): string {
  const message: Message = english[key];
  const fromHa = typeof message === 'object' && currentLocale().localize?.(message.ha, values);
  if (fromHa) return fromHa;
  const translated = translationOf(key);
  const original = typeof message === 'object' ? message.en : message;
  if (!values) return translated ?? original;
  try {
    if (translated) return format(translated, languageTag(), values);
  } catch {
    // A slip in a translation must not keep an alarm from being read, so English stands in.
  }
  return format(original, 'en', values);
}
