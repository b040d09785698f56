import { own } from '../core/objects.js';
import { entityName } from './entity.js';
import type { Reads } from './reads.js';
import type { HassEntity, NamePart } from './types.js';

/** The parts that a name can have, for releases of HA that cannot compose one. */
function partsOf(reads: Reads, entity: HassEntity): Record<string, string | null | undefined> {
  const entry = own(reads.get('entities'), entity.entity_id);
  const device = own(reads.get('devices'), entry?.device_id ?? '');
  const area = own(reads.get('areas'), entry?.area_id ?? device?.area_id ?? '');
  const floor = own(reads.get('floors'), area?.floor_id ?? '');
  return {
    entity: entry?.name || (device ? undefined : entityName(entity)),
    device: device?.name_by_user || device?.name,
    area: area?.name,
    floor: floor?.name,
  };
}

/** A name made of parts, such as the area and the device, as HA's own cards take it. */
export function composedName(reads: Reads, entity: HassEntity, items: NamePart[]): string {
  // Reading the parts also has the card drawn again when a registry changes.
  const parts = partsOf(reads, entity);
  const format = reads.get('formatEntityName');
  if (format) return format(entity, items) || entityName(entity);
  // An entity with no name of its own goes by its device's.
  if (!items.some(({ type }) => type === 'device')) parts.entity ??= parts.device;
  const words = items.map(({ type, text }) => (type === 'text' ? text : parts[type]));
  return words.filter(Boolean).join(' ') || entityName(entity);
}
