import { memoize } from '../../core/memo.js';
import type { Reads } from '../../hass/reads.js';
import { languageTag } from '../../i18n/index.js';

const formatter = memoize((key: string) => {
  const [language, options] = JSON.parse(key) as [string | null, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(language ?? undefined, options);
});

/** Writes times in the zone and with the hours that the user's HA profile asks for. */
function format(reads: Reads, time: number, options: Intl.DateTimeFormatOptions): string {
  const timeZone = reads.get('locale').time_zone === 'server' && reads.get('config').time_zone;
  const key = JSON.stringify([languageTag(), { ...options, timeZone: timeZone || undefined }]);
  return formatter(key).format(time);
}

function hasTwelveHours(timeFormat: string): boolean {
  if (timeFormat === '12' || timeFormat === '24') return timeFormat === '12';
  const language = timeFormat === 'system' ? null : languageTag();
  return !!formatter(JSON.stringify([language, { hour: 'numeric' }])).resolvedOptions().hour12;
}

export function formatTime(reads: Reads, time: number): string {
  const isTwelve = hasTwelveHours(reads.get('locale').time_format);
  return format(reads, time, {
    hour: isTwelve ? 'numeric' : '2-digit',
    minute: '2-digit',
    hourCycle: isTwelve ? 'h12' : 'h23',
  });
}

export const formatDay = (reads: Reads, time: number): string =>
  format(reads, time, { weekday: 'short', day: 'numeric', month: 'short' });

/** The time, with its day unless that is today. */
export function formatMoment(reads: Reads, time: number): string {
  const day = formatDay(reads, time);
  const clock = formatTime(reads, time);
  return day === formatDay(reads, reads.now()) ? clock : `${day} ${clock}`;
}
