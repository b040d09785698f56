// Spans of time, and their edges on the calendar of one time zone.
import { parseDuration } from '../core/duration.js';
import { memoize } from '../core/memo.js';
import { fromWallClock, zoneOffset } from '../core/time-zone.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
/** Where it meets the calendar, a multiple of these two stands for whole months or years. */
export const MONTH = 30 * DAY;
export const YEAR = 365 * DAY;

export interface Calendar {
  zone: string;
  /** 0 is Sunday. */
  firstWeekday: number;
}

const LONG_UNITS: Record<string, number> = { w: WEEK, m: MONTH, y: YEAR };

/** Milliseconds in `90min`, `-1d`, `2 weeks` or `1mo`; NaN for anything else. */
export function parseSpan(written: string): number {
  const [, sign, rest = ''] = /^([-+]?)(.*)$/.exec(written.trim().toLowerCase()) ?? [];
  const [, amount, unit] = /^([\d.]+) *(w|weeks?|mo|months?|y|years?)$/.exec(rest) ?? [];
  const isShort = /^[\d.]+ *(s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?)$/.test(rest);
  const long = Number(amount) * (LONG_UNITS[unit?.[0] ?? ''] ?? NaN);
  return (sign === '-' ? -1 : 1) * (isShort ? parseDuration(rest) : long);
}

function monthsIn(span: number): number {
  if (span % YEAR === 0) return (12 * span) / YEAR;
  return span % MONTH === 0 ? span / MONTH : 0;
}

const toWall = (zone: string, time: number): number => time + zoneOffset(zone, time);

const momentsIn = memoize(
  (zone: string) =>
    memoize((wall: number): number => {
      const time = fromWallClock(zone, wall);
      // A time that the clocks skip, as midnight in Chile, becomes the moment of the jump.
      return time + Math.max(0, wall - toWall(zone, time));
    }, 12_000),
  4,
);

function floorWall(wall: number, step: number, firstWeekday: number): number {
  const months = monthsIn(step);
  if (months) {
    const date = new Date(wall);
    const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
    return Date.UTC(1970, Math.floor(month / months) * months - 1970 * 12);
  }
  // 1970 began on a Thursday.
  const origin = step % WEEK === 0 ? (firstWeekday - 4) * DAY : 0;
  return origin + Math.floor((wall - origin) / step) * step;
}

function addToWall(wall: number, span: number): number {
  const months = monthsIn(span);
  const date = new Date(wall);
  return months ? date.setUTCMonth(date.getUTCMonth() + months) : wall + span;
}

/** `time` moved by `span`. Whole days keep the time of day across a change of the clocks. */
export const addSpan = ({ zone }: Calendar, time: number, span: number): number =>
  !span || span % DAY ? time + span : momentsIn(zone)(addToWall(toWall(zone, time), span));

/** Edges a `step` apart, from the last one at or before `start` to the first at or after `end`. */
export function edgesOf(calendar: Calendar, start: number, end: number, step: number): number[] {
  const { zone, firstWeekday } = calendar;
  const startWall = toWall(zone, start);
  let wall = floorWall(startWall, step, firstWeekday);
  // Short steps go by the time that passes, so the hour that comes twice in autumn is two hours.
  const momentOf = step > HOUR ? momentsIn(zone) : (at: number) => at - (startWall - start);
  let last = Math.min(start, momentOf(wall));
  const edges = [last];
  while (last < end || edges.length < 2) {
    wall = addToWall(wall, step);
    if (momentOf(wall) > last) edges.push((last = momentOf(wall)));
  }
  return edges;
}
