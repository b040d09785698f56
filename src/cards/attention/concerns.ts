import { own } from '../../core/objects.js';
import { CONCERN_KINDS, concernKind, type ConcernKind } from '../../hass/domains/index.js';
import { entityName } from '../../hass/entity.js';
import {
  areaOfEntity,
  isAuxiliary,
  isHidden,
  nameWithin,
  type Registries,
} from '../../hass/home-entities.js';
import type { HassEntities, HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { AttentionConfig } from './schema.js';

export interface Concern {
  kind: ConcernKind;
  entity: HassEntity;
  name: string;
}

type Options = Pick<AttentionConfig, 'battery_below' | 'hide'>;

/** Everything that needs attention. A device counts once for its battery, and once when offline. */
export function findConcerns(
  home: Registries & { states: HassEntities },
  { battery_below: lowBattery, hide }: Options,
): Concern[] {
  const concerns = new Map<string, Concern>();
  for (const entity of Object.values(home.states)) {
    const kind = concernKind(entity, lowBattery);
    const id = entity.entity_id;
    // Nearly every battery is a diagnostic entity, and a danger counts whatever reports it.
    const mayBeAuxiliary = kind === 'battery' || kind === 'danger';
    if (!kind || isHidden(home, id, hide) || (!mayBeAuxiliary && isAuxiliary(home, id))) continue;
    const deviceId =
      kind === 'open' || kind === 'danger' ? undefined : own(home.entities, id)?.device_id;
    const device = own(home.devices, deviceId ?? '');
    const key = `${kind} ${deviceId ?? id}`;
    if (concerns.has(key)) continue;
    const room = areaOfEntity(home, id)?.name;
    const name = nameWithin(device?.name_by_user || device?.name || entityName(entity), room);
    concerns.set(key, { kind, entity, name: room ? t('attention.in_room', { room, name }) : name });
  }
  const rank = ({ kind }: Concern): number => CONCERN_KINDS.indexOf(kind);
  return [...concerns.values()].sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}
