import { languages, type Translations } from './languages.js';

/** The part of `hass` that says how to speak to this user. */
export interface Speaker {
  language: string;
  localize?(key: string, values?: Record<string, unknown>): string;
}

export interface Locale extends Speaker {
  /** The language's own table, and then its parent's: `pt-BR`, `pt`. */
  tables(): Translations[];
}

/** HA's codes are not all valid for `Intl`, which throws at one that it cannot parse. */
function validTag(language: string): string {
  try {
    return new Intl.Locale(language).toString();
  } catch {
    return 'en';
  }
}

function makeLocale({ language, localize }: Speaker): Locale {
  const codes = new Set([language, language.replace(/-.*/, '')]);
  let tables: Translations[] | undefined;
  return {
    language,
    localize,
    tables: () => (tables ??= [...codes].map((code) => languages.get(code)?.() ?? {})),
  };
}

let locale = makeLocale({ language: 'en' });

export const currentLocale = (): Locale => locale;

/** The current language as `Intl` takes it. */
export const languageTag = (): string => validTag(locale.language);

/** Called with every new `hass`, so it does nothing unless the language or HA's words changed. */
export function setLocale({ language = 'en', localize }: Speaker): void {
  if (language !== locale.language) locale = makeLocale({ language, localize });
  else locale.localize = localize;
}
