import type { Reads } from './reads.js';
import type { HassEntity } from './types.js';

/** A state as HA's own cards show it: translated, rounded, with its unit. */
export function displayState(reads: Reads, entity: HassEntity, state?: string): string {
  // HA replaces its formatters when the language, the locale or the entity registry changes.
  reads.get('locale');
  return reads.get('formatEntityState')(entity, state);
}

export function displayAttribute(reads: Reads, entity: HassEntity, attribute: string): string {
  reads.get('locale');
  return reads.get('formatEntityAttributeValue')(entity, attribute);
}
