import { domainOf, type HassEntity } from '../types.js';
import { isUnavailable } from './states.js';

export const SELECT_DOMAINS = ['input_select', 'select'];

/** The options that an entity offers, in its own order. */
export function offeredOptions(entity: HassEntity | undefined): string[] {
  const options: unknown = entity?.attributes.options;
  return Array.isArray(options) ? options.map(String) : [];
}

/** False for a select that cannot be reached, and for a sensor that only lists its options. */
export const canSelect = (entity: HassEntity | undefined): boolean =>
  !!entity && SELECT_DOMAINS.includes(domainOf(entity.entity_id)) && !isUnavailable(entity);

/** The name of the HA action that picks one of an entity's options. */
export const selectActionOf = (entityId: string): string => `${domainOf(entityId)}.select_option`;

export const isSelectAction = (name: string): boolean =>
  SELECT_DOMAINS.some((domain) => name === `${domain}.select_option`);
