import { languageTag } from './locale.js';

/** "a, b and c", or "a, b or c". */
export const formatList = (items: readonly string[], joiner: 'and' | 'or' = 'and'): string =>
  new Intl.ListFormat(languageTag(), {
    type: joiner === 'and' ? 'conjunction' : 'disjunction',
  }).format(items);

/** "5 minutes ago", in the largest unit of which there are at least two. */
export function formatAgo(
  milliseconds: number,
  style: Intl.RelativeTimeFormatStyle = 'long',
): string {
  const minutes = Math.floor(Math.max(0, milliseconds) / 60_000);
  const [hours, days] = [Math.floor(minutes / 60), Math.floor(minutes / 1440)];
  const relative = new Intl.RelativeTimeFormat(languageTag(), { style });
  if (days >= 2) return relative.format(-days, 'day');
  return hours >= 2 ? relative.format(-hours, 'hour') : relative.format(-minutes, 'minute');
}
