import { wallClock } from '../core/time-zone.js';
import type { Reads } from '../hass/reads.js';
import { WEEKDAYS, type Condition } from './fields.js';

const localTime = (reads: Reads, time: number): Date =>
  wallClock(reads.get('config').time_zone, time);
const secondsOfDay = (wall: Date): number => (wall.getTime() / 1000) % 86_400;

/** From `22:30`, `22:30:00`, or an entity that holds a time. */
function readTime(written: string, reads: Reads): number {
  const text = /^[a-z_]+\.\w+$/.test(written) ? (reads.state(written)?.state ?? '') : written;
  if (/T.*(Z|[+-]\d\d:?\d\d)$/.test(text)) return secondsOfDay(localTime(reads, Date.parse(text)));
  const [, hours, minutes, seconds = 0] = /(?:^|[ T])(\d\d?):(\d\d?)(?::(\d\d))?$/.exec(text) ?? [];
  if (!hours) throw new Error(`"${written}" is not a time of day such as 22:30`);
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** `22:00-06:00`, in which the last minute counts too. */
export function readSpan(written: string): { after: string; before: string } {
  const [, after, hours, minutes] = /^\s*(\d\d?:\d\d)\s*-\s*(\d\d?):(\d\d)\s*$/.exec(written) ?? [];
  if (!after) throw new Error(`"${written}" is not a time of day to another, such as 22:00-06:00`);
  return { after, before: `${hours}:${Number(minutes) + 1}` };
}

/** In HA's time zone. A span may run past midnight. */
export function isWithinTime(
  { after, before, weekday }: Pick<Condition, 'after' | 'before' | 'weekday'>,
  reads: Reads,
): boolean {
  const wall = localTime(reads, reads.now());
  if (weekday && !weekday.includes(WEEKDAYS[wall.getUTCDay()] ?? 'sun')) return false;
  const now = secondsOfDay(wall);
  const start = after ? readTime(after, reads) : 0;
  const end = before ? readTime(before, reads) : 86_400;
  return start < end ? now >= start && now < end : now >= start || now < end;
}
