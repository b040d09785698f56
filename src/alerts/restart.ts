import type { HassEntities, HassEntity } from '../hass/types.js';

const START_UP_MS = 120_000;

/**
 * Whether `entity` has a new `last_changed` only because HA restarted since `before`. HA does not
 * say when it started, but a restart stamps most of the home at once, and on nobody's behalf.
 */
export function wasRestamped(
  before: HassEntity,
  entity: HassEntity,
  states: HassEntities,
): boolean {
  if (entity.context?.user_id || entity.context?.parent_id) return false;
  const [earlier, now] = [Date.parse(before.last_changed), Date.parse(entity.last_changed)];
  const all = Object.values(states);
  const stamped = all.filter((other) => {
    const changed = Date.parse(other.last_changed);
    return other !== entity && changed > earlier && Math.abs(changed - now) < START_UP_MS;
  });
  return stamped.length > all.length / 2;
}
