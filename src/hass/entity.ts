import type { HassEntity } from './types.js';

export const entityName = (entity: HassEntity): string =>
  String(entity.attributes.friendly_name ?? entity.entity_id.split('.')[1]?.replace(/_/g, ' '));
