import { modulo } from './arithmetic.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from './run.js';
import { DAY, MINUTE, SECOND } from './zone.js';

export const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'];
export type Fields = [number, number, number, number, number, number, number];

export function fieldsOf(wall: number): Fields {
  spendSteps(20);
  const parts = new Date(Math.floor(wall / 1000)).toISOString().split(/\D/, 6).map(Number);
  return [...parts, modulo(wall, SECOND)] as Fields;
}

/** The wall-clock time of a date's fields. It refuses what is no date, such as 30 February. */
export function wallOf(fields: number[]): number {
  const [year = 0, month = 0, ...rest] = fields;
  const wall = Date.UTC(year, month - 1, ...rest.slice(0, 4)) * 1000 + (fields[6] ?? 0);
  leaveToServerUnless(
    Number.isSafeInteger(wall) && fieldsOf(wall).every((field, at) => field === (fields[at] ?? 0)),
  );
  return wall;
}

/** The day of the week, where Monday is 0. */
export const weekdayOf = (wall: number): number => modulo(Math.floor(wall / DAY) + 3, 7);

const dayOfYear = (wall: number): number =>
  Math.floor((wall - wallOf([fieldsOf(wall)[0], 1, 1])) / DAY);

/** The ISO year, week and day. A week belongs to the year of its Thursday. */
export function isoCalendar(wall: number): number[] {
  const thursday = wall + (3 - weekdayOf(wall)) * DAY;
  return [fieldsOf(thursday)[0], Math.floor(dayOfYear(thursday) / 7) + 1, weekdayOf(wall) + 1];
}

export const padded = (value: number, width = 2): string => String(value).padStart(width, '0');

export function offsetText(offset: number | undefined, colon: string): string {
  if (offset === undefined) return '';
  const minutes = Math.abs(offset) / MINUTE;
  return (offset < 0 ? '-' : '+') + padded(Math.floor(minutes / 60)) + colon + padded(minutes % 60);
}

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  R: '%H:%M',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** Python's `strftime`, for the codes that every C library agrees on. Names are English, as in HA. */
export function strftime(format: string, wall: number, offset: number | undefined): string {
  leaveToServerUnless(!format.includes('\0'));
  const [year, month, day, hour, minute, second, microsecond] = fieldsOf(wall);
  const weekday = weekdayOf(wall);
  const [dayName = '', monthName = ''] = [DAYS[weekday], MONTHS[month - 1]];
  const weekFrom = (days: number): number => Math.floor((dayOfYear(wall) + 7 - days) / 7);
  const codes: Record<string, () => string | number> = {
    Y: () => year,
    y: () => year % 100,
    m: () => month,
    d: () => day,
    H: () => hour,
    I: () => hour % 12 || 12,
    M: () => minute,
    S: () => second,
    V: () => isoCalendar(wall)[1] as number,
    U: () => weekFrom((weekday + 1) % 7),
    W: () => weekFrom(weekday),
    j: () => dayOfYear(wall) + 1,
    e: () => String(day).padStart(2),
    f: () => padded(microsecond, 6),
    u: () => String(weekday + 1),
    w: () => String((weekday + 1) % 7),
    p: () => (hour < 12 ? 'AM' : 'PM'),
    A: () => dayName,
    a: () => dayName.slice(0, 3),
    B: () => monthName,
    b: () => monthName.slice(0, 3),
    z: () => offsetText(offset, ''),
    '%': () => '%',
  };
  return format.replace(/%(-?)([^]?)/g, (_, bare: string, code: string) => {
    spendSteps(4);
    const shorthand = SHORTHANDS[code];
    const value = shorthand ? strftime(shorthand, wall, offset) : (codes[code] ?? leaveToServer)();
    if (typeof value === 'string') return bare ? leaveToServer() : value;
    return padded(value, bare ? 0 : code === 'j' ? 3 : 2);
  });
}
