export type Translations = Record<string, string>;

/**
 * By HA's language code. A language may leave out any key. Each is a function, so that only the
 * one in use is ever read.
 */
export const languages = new Map<string, () => Translations>();
