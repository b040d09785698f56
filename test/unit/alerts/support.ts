import type { Dict } from '../../../src/core/objects.js';
import type { HassEntities, HassEntity, HomeAssistant } from '../../../src/hass/types.js';

export function entity(
  id: string,
  state: string,
  attributes: Dict = {},
  at = Date.now(),
): HassEntity {
  const stamp = new Date(at).toISOString();
  const context = { id: stamp, parent_id: null, user_id: null };
  return { entity_id: id, state, attributes, last_changed: stamp, last_updated: stamp, context };
}

export const statesOf = (entities: HassEntity[]): HassEntities =>
  Object.fromEntries(entities.map((each) => [each.entity_id, each]));

export const hassWith = (states: HassEntities, more: Dict = {}): HomeAssistant =>
  ({ states, connected: true, ...more }) as HomeAssistant;
