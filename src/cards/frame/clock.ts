import { formatDay, formatTime } from '../../hass/profile-time.js';
import type { Reads } from '../../hass/reads.js';

/** The time, with its day unless that is today. */
export function formatMoment(reads: Reads, time: number): string {
  const day = formatDay(reads, time);
  const clock = formatTime(reads, time);
  return day === formatDay(reads, reads.now()) ? clock : `${day} ${clock}`;
}
