import { displayState } from '../../hass/display.js';
import { entityName } from '../../hass/entity.js';
import { areaOfEntity } from '../../hass/home-entities.js';
import type { Reads } from '../../hass/reads.js';
import { domainOf, type HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { AlertOrigin } from '../alert.js';
import { displayMessage } from './display-message.js';

/** What Alert2 records for an alert that has no `message`. */
const ALERT2_FILLER = 'turned on';

/** Whether `words` stand in `text` as whole words, so that Bath is not found in Bathroom. */
function mentions(text: string, words: string): boolean {
  const spaced = (each: string): string =>
    ` ${each
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  return spaced(text).includes(spaced(words));
}

export function roomOf({ entity_id: entityId }: HassEntity, reads: Reads): string | undefined {
  const registries = {
    entities: reads.get('entities'),
    devices: reads.get('devices'),
    areas: reads.get('areas'),
  };
  return areaOfEntity(registries, entityId)?.name;
}

/** The entity's name, after its room unless the name already says that. */
export function nameWithRoom(entity: HassEntity, reads: Reads): string {
  const [name, room] = [entityName(entity), roomOf(entity, reads)];
  return room && !mentions(name, room) ? t('alerts.name_in_room', { room, name }) : name;
}

function detailOf({ entity, isLost }: AlertOrigin, reads: Reads): string {
  // A panel's name, such as Home, does not say what is wrong.
  if (domainOf(entity.entity_id) === 'alarm_control_panel') return displayState(reads, entity);
  const fired = String(entity.attributes.last_fired_message ?? '');
  return (!isLost && displayMessage(entity, reads)) || (fired === ALERT2_FILLER ? '' : fired);
}

/** What an alert says when its source has no `message`, or that one fails. */
export function ownMessage(source: AlertOrigin, reads: Reads): string {
  const [name, detail] = [nameWithRoom(source.entity, reads), detailOf(source, reads).trim()];
  return mentions(detail, name) ? detail : `${name}\n${detail}`.trim();
}
