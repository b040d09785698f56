// Where an entity is, what it is called there, and whether a generated view may show it.
import { own } from '../core/objects.js';
import { domainOf, type AreaRegistryEntry, type HomeAssistant } from './types.js';

export type Registries = Pick<HomeAssistant, 'entities' | 'devices' | 'areas'>;

/** Entities, picked out in any of four ways. */
export interface Selection {
  areas?: string[];
  domains?: string[];
  labels?: string[];
  entities?: string[];
}

/** The entity's own area, or else its device's, or that of the device which this is part of. */
export function areaOfEntity(home: Registries, entityId: string): AreaRegistryEntry | undefined {
  const entry = own(home.entities, entityId);
  const device = own(home.devices, entry?.device_id ?? '');
  const parent = own(home.devices, String(device?.parent_device_id));
  return own(home.areas, entry?.area_id ?? device?.area_id ?? parent?.area_id ?? '');
}

/** As in HA's own targets, a label on a device or an area counts for the entities in it. */
export function labelsOfEntity(home: Registries, entityId: string): string[] {
  const entry = own(home.entities, entityId);
  const device = own(home.devices, entry?.device_id ?? '');
  return [entry, device, areaOfEntity(home, entityId)].flatMap((each) => each?.labels ?? []);
}

/** Whether the user has hidden the entity, in HA or through `hide`. */
export function isHidden(home: Registries, entityId: string, hide: Selection = {}): boolean {
  const { areas, domains, labels, entities } = hide;
  return !!(
    own(home.entities, entityId)?.hidden ||
    entities?.includes(entityId) ||
    domains?.includes(domainOf(entityId)) ||
    areas?.includes(areaOfEntity(home, entityId)?.area_id ?? '') ||
    (labels && labelsOfEntity(home, entityId).some((label) => labels.includes(label)))
  );
}

/** Whether it is a setting or a diagnostic of its device, which households do not look for. */
export const isAuxiliary = (home: Registries, entityId: string): boolean =>
  !!own(home.entities, entityId)?.entity_category;

const SEPARATOR = /^[\s:·,–—-]+/;

/** "Kitchen ceiling" is "Ceiling" in the kitchen, but "Kitchenette" stays whole. */
export function nameWithin(name: string, room: string | undefined): string {
  if (!room || name.slice(0, room.length).toLowerCase() !== room.toLowerCase()) return name;
  const after = name.slice(room.length);
  const rest = after.replace(SEPARATOR, '');
  // A bare number, as in "Bedroom 2", would name nothing.
  if (rest === after || !/\D/.test(rest)) return name;
  return rest.replace(/^./u, (first) => first.toUpperCase());
}
