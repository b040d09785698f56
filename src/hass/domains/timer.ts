import { domainOf, type HassEntity } from '../types.js';

export const isTimer = ({ entity_id }: HassEntity): boolean => domainOf(entity_id) === 'timer';

/** What is left of a running or paused timer, in seconds. */
export function secondsLeft({ state, attributes }: HassEntity, now: number): number {
  const seconds =
    state === 'active'
      ? (Date.parse(String(attributes.finishes_at)) - now) / 1000
      : String(attributes.remaining)
          .split(':')
          .reduce((sum, part) => sum * 60 + Number(part), 0);
  return seconds > 0 ? Math.floor(seconds) : 0;
}

/** As HA writes a countdown: `1:02:03`, `2:03` and `3`. */
export function countdownText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .map((part) => String(part).padStart(2, '0'))
    .join(':')
    .replace(/^[0:]+(?=\d)/, '');
}
