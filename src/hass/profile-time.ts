// Times as the user's HA profile asks for them.
import { lazy, memoize } from '../core/memo.js';
import { languageTag } from '../i18n/index.js';
import type { Reads } from './reads.js';

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const formatter = memoize((key: string) => {
  const [language, options] = JSON.parse(key) as [string | null, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(language ?? undefined, options);
});

const deviceZone = lazy(() => new Intl.DateTimeFormat().resolvedOptions().timeZone);

export const profileZone = (reads: Reads): string =>
  (reads.get('locale').time_zone !== 'server' && deviceZone()) || reads.get('config').time_zone;

const firstWeekdayIn = memoize((language: string): number => {
  type WeekInfo = { firstDay: number } | undefined;
  const locale = new Intl.Locale(language) as { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo };
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
});

/** 0 is Sunday. */
export function firstWeekday(reads: Reads): number {
  const chosen = WEEKDAYS.indexOf(reads.get('locale').first_weekday ?? '');
  return chosen < 0 ? firstWeekdayIn(languageTag()) : chosen;
}

export function formatDate(
  reads: Reads,
  time: number,
  options: Intl.DateTimeFormatOptions,
): string {
  const key = JSON.stringify([languageTag(), { ...options, timeZone: profileZone(reads) }]);
  return formatter(key).format(time);
}

const isTwelveHoursIn = memoize(
  (language: string | null) =>
    !!formatter(JSON.stringify([language, { hour: 'numeric' }])).resolvedOptions().hour12,
);

export function hasTwelveHours(reads: Reads): boolean {
  const timeFormat = reads.get('locale').time_format;
  if (timeFormat === '12' || timeFormat === '24') return timeFormat === '12';
  return isTwelveHoursIn(timeFormat === 'system' ? null : languageTag());
}

/** Hours and minutes, with `options` laid over them. */
export function formatTime(
  reads: Reads,
  time: number,
  options?: Intl.DateTimeFormatOptions,
): string {
  const isTwelve = hasTwelveHours(reads);
  return formatDate(reads, time, {
    hour: isTwelve ? 'numeric' : '2-digit',
    minute: '2-digit',
    hourCycle: isTwelve ? 'h12' : 'h23',
    ...options,
  });
}

export const formatDay = (reads: Reads, time: number): string =>
  formatDate(reads, time, { weekday: 'short', day: 'numeric', month: 'short' });
