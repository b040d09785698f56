import { own } from '../../core/objects.js';
import { domainOf, type HassEntity } from '../types.js';

export type Urgency = 'danger' | 'caution';

/** By domain, then by state. */
const URGENCIES: Record<string, Record<string, Urgency>> = {
  alarm_control_panel: { triggered: 'danger', pending: 'caution' },
  // An alert that is `off` has been acknowledged, and its cause remains.
  alert: { on: 'danger', off: 'caution' },
  group: { problem: 'danger' },
  lawn_mower: { error: 'danger' },
  lock: { open: 'danger', jammed: 'danger', opening: 'caution' },
  plant: { problem: 'danger' },
  siren: { on: 'danger' },
  vacuum: { error: 'danger' },
};

/** The device classes of the binary sensors whose `on` means harm. */
const HAZARDS: unknown[] = [
  'carbon_monoxide',
  'gas',
  'heat',
  'moisture',
  'problem',
  'safety',
  'smoke',
  'tamper',
];

export function urgencyOf({ entity_id, state, attributes }: HassEntity): Urgency | undefined {
  const domain = domainOf(entity_id);
  if (domain !== 'binary_sensor') return own(own(URGENCIES, domain), state);
  return state === 'on' && HAZARDS.includes(attributes.device_class) ? 'danger' : undefined;
}
