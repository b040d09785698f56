import { toList } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { escapeHtml, print } from './content.js';
import type { Format } from './schema.js';

export interface Formatter {
  /** Gives `NaN` for a value it cannot read. */
  show(value: unknown, now: number): unknown;
  /** The number behind what is shown, for sorting, filtering and totals. */
  measure?(value: unknown, now: number): number;
  /** What is shown changes as time passes. */
  timed?: boolean;
  /** The formatter takes a list as one value. */
  whole?: boolean;
}

const toNumber = (value: unknown): number => parseFloat(print(value));

/** Reads ISO dates with a space or with `:` before the milliseconds too, which Safari does not. */
export function parseDate(value: unknown): number {
  const text = print(value).trim();
  // A bare number is a Unix time, in seconds unless it is too large for that.
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * (Number(text) < 1e11 ? 1000 : 1);
  if (!/\d{4}/.test(text)) return NaN;
  return Date.parse(text.replace(/^(\d{4}-\d\d-\d\d) /, '$1T').replace(/(:\d\d:\d\d):/, '$1.'));
}

const secondsSince = (value: unknown, now: number): number => (now - parseDate(value)) / 1000;
const twoDigits = (count: number): string => String(Math.floor(count)).padStart(2, '0');

const UNITS = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };
type Unit = keyof typeof UNITS;

const counted = (count: number, unit: Unit): string => t(`cards.table.${unit}s`, { count });

function twoLargestUnits(seconds: number): string {
  const parts: string[] = [];
  for (const [unit, size] of Object.entries(UNITS)) {
    if (seconds >= size) parts.push(counted(Math.floor(seconds / size), unit as Unit));
    seconds %= size;
  }
  return parts.slice(0, 2).join(' ') || counted(0, 'second');
}

function hoursAndMinutes(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  return `${counted(Math.floor(minutes / 60), 'hour')} ${counted(minutes % 60, 'minute')}`;
}

function clockTime(seconds: number): string {
  if (seconds < 60) return String(seconds);
  const rest = `${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
  return seconds < 3600 ? rest : `${Math.floor(seconds / 3600)}:${rest}`;
}

function withDays(seconds: number): string {
  if (seconds < UNITS.day) return clockTime(seconds);
  const time = [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');
  return t('cards.table.days_and_time', { days: Math.floor(seconds / UNITS.day), time });
}

const durationFormatter = (
  measure: (value: unknown, now: number) => number,
  write: (seconds: number) => string,
): Formatter => ({
  measure,
  timed: measure === secondsSince,
  show(value, now) {
    const seconds = Math.trunc(measure(value, now));
    if (!Number.isFinite(seconds)) return NaN;
    return (seconds < 0 ? '-' : '') + write(Math.abs(seconds));
  },
});

const pairListFormatter = (write: (kind: string, id: string) => string | false): Formatter => ({
  whole: true,
  show: (value) =>
    Array.isArray(value)
      ? value
          .map((pair) => toList(pair).map(print))
          .map(([kind = '', ...id]) => write(kind, id.join(' ')))
          .filter(Boolean)
          .join('<br>')
      : value,
});

export const FORMATTERS: Record<Format, Formatter> = {
  number: { show: toNumber },
  full_datetime: { show: parseDate },
  hours_passed: {
    timed: true,
    measure: (value, now) => secondsSince(value, now) / 3600,
    show: (value, now) => Math.round(secondsSince(value, now) / 36) / 100,
  },
  hours_mins_passed: durationFormatter(secondsSince, hoursAndMinutes),
  time_passed: durationFormatter(secondsSince, twoLargestUnits),
  duration: durationFormatter(toNumber, clockTime),
  duration_h: durationFormatter(toNumber, withDays),
  icon: { show: (value) => `<ha-icon icon="${escapeHtml(print(value))}"></ha-icon>` },
  device_connections: pairListFormatter((kind, id) =>
    kind === 'mac'
      ? `MAC: ${id.toUpperCase()}`
      : `${kind.charAt(0).toUpperCase()}${kind.slice(1)}: ${id}`,
  ),
  device_connections_bt: pairListFormatter((kind, id) => kind === 'bluetooth' && id),
  device_connections_mac: pairListFormatter((kind, id) => kind === 'mac' && id.toUpperCase()),
  device_identifiers: pairListFormatter((kind, id) => `${kind}: ${id}`),
};
