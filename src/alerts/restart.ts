import type { HassEntities, HassEntity, HomeAssistant } from '../hass/types.js';

const START_UP_MS = 120_000;

let whenCutOff: HassEntities | undefined;

/** Call with every `hass`. */
export function noteConnection({ connected, states }: HomeAssistant): void {
  if (!connected) whenCutOff = states;
}

/**
 * Whether `entity` has a new `last_changed` only because HA restarted since `before`. HA does not
 * say when it started, but no state that it sends afterwards is older than that.
 */
export function wasRestamped(
  before: HassEntity,
  entity: HassEntity,
  states: HassEntities,
): boolean {
  const earlier = whenCutOff;
  if (!earlier || entity.context?.user_id || entity.context?.parent_id) return false;
  const timeOf = ({ last_changed }: HassEntity): number => Date.parse(last_changed);
  // The frontend holds on to entities that have not been set up again yet.
  const resent = Object.values(states).filter((each) => each !== earlier[each.entity_id]);
  const startedAt = resent.reduce((first, each) => Math.min(first, timeOf(each)), Infinity);
  const isAllNew =
    resent.length > 1 &&
    resent.every((each) => each.last_changed !== earlier[each.entity_id]?.last_changed);
  return isAllNew && timeOf(before) < startedAt && timeOf(entity) - startedAt < START_UP_MS;
}
