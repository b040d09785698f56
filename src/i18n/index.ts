export { formatAgo, formatList } from './intl.js';
export { languageTag, setLocale } from './locale.js';
export { t, translationOf, type MessageKey } from './translate.js';
