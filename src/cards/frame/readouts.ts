import type { GestureTarget } from '../../base/gestures.js';
import type { GestureActions } from '../../config/action-fields.js';
import { toList, type Dict } from '../../core/objects.js';
import { displayAttribute, displayState } from '../../hass/display.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import type { HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { formatMoment } from './clock.js';

/** An entity badge, as the frame draws it. */
export interface Readout extends GestureTarget {
  label: string;
  value: string;
}

/** Badges of other types, and those that show no state, are left for HA to draw. */
export const isReadout = (badge: Dict | undefined): badge is Dict & { entity: string } =>
  typeof badge?.entity === 'string' &&
  (badge.type ?? 'entity') === 'entity' &&
  badge.show_state !== false &&
  badge.display_type !== 'minimal';

/** One item of a badge's `state_content`. */
function contentOf(reads: Reads, entity: HassEntity, item: string): string {
  const key = item.replace(/^last-/, 'last_');
  const moment = (text: string): string => formatMoment(reads, Date.parse(text));
  if (key === 'name') return entityName(entity);
  if (key === 'last_changed' || key === 'last_updated') return moment(entity[key]);
  if (key !== 'state')
    return entity.attributes[key] == null ? '' : displayAttribute(reads, entity, key);
  const isTime = entity.attributes.device_class === 'timestamp' && Date.parse(entity.state);
  return isTime ? moment(entity.state) : displayState(reads, entity);
}

export function readoutOf(reads: Reads, badge: Dict & { entity: string }): Readout {
  const entity = reads.state(badge.entity);
  const name = typeof badge.name === 'string' ? badge.name : '';
  const { tap_action = { action: 'more-info' }, hold_action, double_tap_action } = badge;
  const actions = { tap_action, hold_action, double_tap_action } as GestureActions;
  const target = { entity: badge.entity, actions };
  if (!entity) return { ...target, label: name || badge.entity, value: t('frame.not_found') };
  const parts = toList(badge.state_content).map((item) => contentOf(reads, entity, String(item)));
  const value = parts.filter(Boolean).join(' · ') || contentOf(reads, entity, 'state');
  return { ...target, label: name || entityName(entity), value };
}
