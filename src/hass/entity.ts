import { domainOf, type HassEntity } from './types.js';

export type StateClass = 'active' | 'inactive' | 'unavailable';

const words = (text: string): Set<string> => new Set(text.split(' '));

const ACTIVE = words(
  'on open opening playing home heat cool heat_cool auto fan_only dry locked armed_home ' +
    'armed_away armed_night armed_vacation armed_custom_bypass triggered cleaning mowing docked ' +
    'returning paused active above_horizon',
);
const OFF = words(
  'off closed closing away not_home idle stopped standby unlocked disarmed inactive below_horizon',
);
/** These rest at `unknown` until first used, and work all the same. */
const STATELESS = words('button input_button scene event notify');

export const isStateless = (entityId: string): boolean => STATELESS.has(domainOf(entityId));

export function classifyState(entity: HassEntity | undefined): StateClass {
  if (!entity || entity.state === 'unavailable') return 'unavailable';
  if (entity.state === 'unknown' && !isStateless(entity.entity_id)) return 'unavailable';
  return ACTIVE.has(entity.state) ? 'active' : 'inactive';
}

/** True for a state that means "off", unlike a reading, which is merely not active. */
export const isOffState = (state: string): boolean => OFF.has(state);

export const entityName = (entity: HassEntity): string =>
  String(entity.attributes.friendly_name ?? entity.entity_id.split('.')[1]?.replace(/_/g, ' '));
