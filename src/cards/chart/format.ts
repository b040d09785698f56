// The chart's numbers and times, written as the user's profile asks.
import { wallClock } from '../../core/time-zone.js';
import { formatNumber } from '../../data/format.js';
import { displayState } from '../../hass/display.js';
import { unitSuffix } from '../../hass/domains/index.js';
import { formatDate, formatDay, formatTime, profileZone } from '../../hass/profile-time.js';
import type { Reads } from '../../hass/reads.js';
import { DAY, HOUR, MINUTE, MONTH, parseSpan, YEAR } from '../../history/calendar.js';
import { languageTag, t } from '../../i18n/index.js';
import { withState } from './colors.js';
import type { Series } from './series.js';

/** "24 hours", "7 days", "1 year". */
export function spanInWords(written: string): string {
  const span = parseSpan(written);
  const units = { year: YEAR, day: DAY, hour: HOUR, minute: MINUTE, second: 1000 };
  const [unit, size] = Object.entries(units).find(
    ([name, length]) => span % length === 0 && !(name === 'day' && span === DAY),
  ) ?? ['second', 1000];
  const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
  return new Intl.NumberFormat(languageTag(), options).format(span / size);
}

/** A number without its unit. */
export function bareValue(reads: Reads, { decimals }: Series, value: number): string {
  const size = Math.abs(value);
  return formatNumber(
    reads,
    value,
    decimals ?? 0,
    decimals ?? (size >= 100 ? 0 : size >= 10 ? 1 : 2),
  );
}

export function valueText(reads: Reads, series: Series, value: number): string {
  if (Number.isNaN(value)) return t('chart.no_value');
  return bareValue(reads, series, value) + unitSuffix(series.unit, reads.get('language'));
}

/** A recorded state in HA's own words. */
export function stateText(
  reads: Reads,
  { entity, attribute }: Pick<Series, 'entity' | 'attribute'>,
  state: string,
): string {
  if (!entity) return state;
  if (!attribute) return displayState(reads, withState(entity, state));
  return reads.get('formatEntityAttributeValue')(entity, attribute, state);
}

export const momentText = (reads: Reads, time: number, withSeconds = false): string =>
  `${formatDay(reads, time)} ${formatTime(reads, time, withSeconds ? { second: '2-digit' } : {})}`;

export function periodText(reads: Reads, start: number, end: number): string {
  const span = end - start;
  if (span < DAY - HOUR) return `${momentText(reads, start)} – ${formatTime(reads, end)}`;
  if (span <= DAY + HOUR) return formatDay(reads, start);
  if (Math.abs(span - MONTH) <= 2 * DAY + HOUR)
    return formatDate(reads, start, { month: 'long', year: 'numeric' });
  return `${formatDay(reads, start)} – ${formatDay(reads, end - 1)}`;
}

const PATTERN_PARTS = /\[([^\]]*)\]|YYYY|YY|M{1,4}|d{3,4}|DD?|HH?|hh?|mm?|ss?|A|a/g;

/** A time by a pattern such as `ddd HH:mm`. Square brackets keep their text as it is. */
export function patternText(reads: Reads, time: number, pattern: string): string {
  const wall = wallClock(profileZone(reads), time);
  const hour = wall.getUTCHours();
  const numbers: Record<string, number> = {
    ...{ Y: wall.getUTCFullYear(), M: wall.getUTCMonth() + 1, D: wall.getUTCDate() },
    ...{ H: hour, h: hour % 12 || 12, m: wall.getUTCMinutes(), s: wall.getUTCSeconds() },
  };
  return pattern.replace(PATTERN_PARTS, (part, literal?: string) => {
    if (literal !== undefined) return literal;
    const length = part.length === 4 ? 'long' : 'short';
    if (part.startsWith('MMM')) return formatDate(reads, time, { month: length });
    if (part.startsWith('ddd')) return formatDate(reads, time, { weekday: length });
    if (part === 'A') return hour < 12 ? 'AM' : 'PM';
    if (part === 'a') return hour < 12 ? 'am' : 'pm';
    const digits = String(numbers[part.charAt(0)]).padStart(part.length, '0');
    return part === 'YY' ? digits.slice(-2) : digits;
  });
}

export const fillValue = (format: string | undefined, value: string): string =>
  format ? format.replace(/\{value\}/g, () => value) : value;
