import { languageTag } from '../i18n/index.js';

/** "a, b, c": a list with no "and", for names of which only some may be shown. */
export const commaList = (items: readonly string[]): string =>
  new Intl.ListFormat(languageTag(), { type: 'unit', style: 'short' }).format(items);
