import { own } from '../../core/objects.js';
import { isUnavailable } from '../../hass/domains/index.js';
import { entityName } from '../../hass/entity.js';
import {
  areaOfEntity,
  isAuxiliary,
  isHidden,
  nameWithin,
  type Registries,
} from '../../hass/home-entities.js';
import { domainOf, type HassEntities, type HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { AttentionConfig } from './schema.js';

/** Most pressing first. */
export const CONCERN_KINDS = ['open', 'battery', 'offline'] as const;
type ConcernKind = (typeof CONCERN_KINDS)[number];

export interface Concern {
  kind: ConcernKind;
  entity: HassEntity;
  name: string;
}

type Options = Pick<AttentionConfig, 'battery_below' | 'hide'>;

const OPEN_SENSORS = ['door', 'window', 'garage_door', 'opening'];
/** An open blind or curtain is no concern. Many blinds call themselves windows. */
const OPEN_COVERS = ['door', 'garage', 'gate'];

/** What is wrong with an entity, going by its state alone. */
export function concernKind(
  entity: HassEntity | undefined,
  lowBattery: number,
): ConcernKind | undefined {
  if (!entity) return undefined;
  if (isUnavailable(entity)) return 'offline';
  const { state } = entity;
  const deviceClass = entity.attributes.device_class ?? '';
  switch (domainOf(entity.entity_id)) {
    case 'binary_sensor':
      if (state !== 'on') return undefined;
      if (deviceClass === 'battery') return 'battery';
      return OPEN_SENSORS.includes(deviceClass) ? 'open' : undefined;
    case 'cover':
      return OPEN_COVERS.includes(deviceClass) && /^(open|clos)ing$|^open$/.test(state)
        ? 'open'
        : undefined;
    case 'lock':
      return /^(unlocked|open|jammed)$/.test(state) ? 'open' : undefined;
    case 'sensor':
      return deviceClass === 'battery' && parseFloat(state) < lowBattery ? 'battery' : undefined;
    default:
      return undefined;
  }
}

/** Everything that needs attention. A device counts once for its battery, and once when offline. */
export function findConcerns(
  home: Registries & { states: HassEntities },
  { battery_below: lowBattery, hide }: Options,
): Concern[] {
  const concerns = new Map<string, Concern>();
  for (const entity of Object.values(home.states)) {
    const kind = concernKind(entity, lowBattery);
    const id = entity.entity_id;
    // Nearly every battery is a diagnostic entity, so those alone are let in.
    if (!kind || isHidden(home, id, hide) || (kind !== 'battery' && isAuxiliary(home, id)))
      continue;
    const deviceId = kind === 'open' ? undefined : own(home.entities, id)?.device_id;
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
