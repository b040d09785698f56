import { memoize } from './memo.js';

const DAY = 86_400_000;

const formatterFor = memoize(
  (timeZone: string) =>
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      hourCycle: 'h23',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
    }),
);

/** How many milliseconds the clocks of `zone` are ahead of UTC at `time`. */
export function zoneOffset(zone: string, time: number): number {
  if (Number.isNaN(time)) return NaN;
  const utc = new Date(time);
  const [day, hour = 0, minute = 0, second = 0] = (
    formatterFor(zone).format(utc).match(/\d+/g) ?? []
  ).map(Number);
  const seconds =
    (hour - utc.getUTCHours()) * 3600 +
    (minute - utc.getUTCMinutes()) * 60 +
    second -
    utc.getUTCSeconds();
  const offset = seconds * 1000;
  if (day === utc.getUTCDate()) return offset;
  // The zone is on the other side of midnight, so the clock difference is off by a day.
  return offset < 0 ? offset + DAY : offset - DAY;
}

/** A date whose UTC fields read as the clocks of `zone` do at `time`. */
export const wallClock = (zone: string, time: number): Date =>
  new Date(time + zoneOffset(zone, time));

/** The moment at which the clocks of `zone` read `wall`. */
export const fromWallClock = (zone: string, wall: number): number =>
  wall - zoneOffset(zone, wall - zoneOffset(zone, wall));
