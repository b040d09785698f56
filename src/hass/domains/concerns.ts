import { domainOf, type HassEntity } from '../types.js';
import { isUnavailable } from './states.js';

/** Most pressing first. */
export const CONCERN_KINDS = ['danger', 'open', 'battery', 'offline'] as const;
export type ConcernKind = (typeof CONCERN_KINDS)[number];

const DANGER_SENSORS = ['smoke', 'carbon_monoxide', 'gas', 'moisture'];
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
      if (DANGER_SENSORS.includes(deviceClass)) return 'danger';
      if (deviceClass === 'battery') return 'battery';
      return OPEN_SENSORS.includes(deviceClass) ? 'open' : undefined;
    case 'alarm_control_panel':
      return state === 'triggered' ? 'danger' : undefined;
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
