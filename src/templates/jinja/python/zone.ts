import { memoize } from '../../../core/memo.js';
import { zoneOffset } from '../../../core/time-zone.js';
import { leaveToServerUnless, run, spendSteps } from './run.js';

/** Times are in microseconds, as Python's are. */
export const SECOND = 1e6;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const offsetsIn = memoize(
  (zone: string) =>
    memoize((time: number) => {
      spendSteps(200);
      return zoneOffset(zone, time / 1000) * 1000;
    }, 200),
  4,
);

/** How far HA's time zone is ahead of UTC at an instant. */
export function offsetAt(instant: number): number {
  // Time zone databases disagree about the years before 1970.
  leaveToServerUnless(instant > -3 * DAY);
  const offsets = offsetsIn(run.reads.get('config').time_zone);
  const day = Math.floor(instant / DAY) * DAY;
  // Asking the browser is slow, and most days end with the offset they began with.
  const isSteady = offsets(day) === offsets(day + DAY);
  const offset = offsets(isSteady ? day : Math.floor(instant / MINUTE) * MINUTE);
  leaveToServerUnless(offset % MINUTE === 0);
  return offset;
}

/** The zone's offset at a wall-clock time. One that occurs twice, or never, takes the earlier. */
export function offsetOnWall(wall: number): number {
  const [before, after] = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
  if (before === after || offsetAt(wall - before) === before) return before;
  return offsetAt(wall - after) === after ? after : before;
}

export const isNearClockChange = (wall: number): boolean =>
  offsetAt(wall - DAY) !== offsetAt(wall + DAY);
