import { domainOf, type HassEntity } from '../types.js';

export type StateClass = 'active' | 'inactive' | 'unavailable';

const ACTIVE_STATES = new Set([
  'on',
  'open',
  'opening',
  'playing',
  'home',
  'heat',
  'cool',
  'heat_cool',
  'auto',
  'fan_only',
  'dry',
  'locked',
  'armed_home',
  'armed_away',
  'armed_night',
  'armed_vacation',
  'armed_custom_bypass',
  'triggered',
  'cleaning',
  'mowing',
  'docked',
  'returning',
  'paused',
  'active',
  'above_horizon',
]);
const OFF_STATES = new Set([
  'off',
  'closed',
  'closing',
  'away',
  'not_home',
  'idle',
  'stopped',
  'standby',
  'unlocked',
  'disarmed',
  'inactive',
  'below_horizon',
]);
/** Entities of these domains rest at `unknown` until first used, and work all the same. */
const STATELESS_DOMAINS = new Set(['button', 'input_button', 'scene', 'event', 'notify']);

export const isStateless = (entityId: string): boolean => STATELESS_DOMAINS.has(domainOf(entityId));

/** Whether HA has the entity but cannot reach it. False for a missing entity. */
export const isUnavailable = (entity: HassEntity | undefined): boolean =>
  entity?.state === 'unavailable';

export function classifyState(entity: HassEntity | undefined): StateClass {
  if (!entity || isUnavailable(entity)) return 'unavailable';
  if (entity.state === 'unknown' && !isStateless(entity.entity_id)) return 'unavailable';
  return ACTIVE_STATES.has(entity.state) ? 'active' : 'inactive';
}

/** True for a state that means "off", unlike a reading, which is merely not active. */
export const isOffState = (state: string): boolean => OFF_STATES.has(state);

/** A timer, vacuum or mower that stands still. Its class is `active`, but HA's tile draws it gray. */
export const isResting = ({ entity_id, state }: HassEntity): boolean =>
  (state === 'paused' || state === 'docked') &&
  ['timer', 'vacuum', 'lawn_mower'].includes(domainOf(entity_id));
