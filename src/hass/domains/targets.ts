import { own } from '../../core/objects.js';
import type { HomeAssistant } from '../types.js';

/** Whether an HA action may be given an entity as its target. An unknown action is assumed to. */
export function acceptsEntity(hass: HomeAssistant, domain: string, service: string): boolean {
  const known = own(own(hass.services, domain), service);
  return !known || domain === 'script' || !!known.target || !!known.fields?.entity_id;
}
