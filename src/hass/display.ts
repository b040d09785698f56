import { secondClock } from '../core/clock.js';
import { countdownText, isTimer, secondsLeft } from './domains/index.js';
import type { Reads } from './reads.js';
import { domainOf, type HassEntity } from './types.js';

/** What stands for a password on screen, whatever its length. Nothing for any other state. */
export function maskedState(entity: HassEntity, state = entity.state): string | undefined {
  const isPassword =
    entity.attributes.mode === 'password' &&
    ['text', 'input_text'].includes(domainOf(entity.entity_id));
  return isPassword && !['', 'unknown', 'unavailable'].includes(state) ? '••••••••' : undefined;
}

/** A state as HA's own cards show it: translated, rounded, with its unit. */
export function displayState(reads: Reads, entity: HassEntity, state?: string): string {
  // HA replaces its formatters when the language, the locale or the entity registry changes.
  reads.get('locale');
  return maskedState(entity, state) ?? reads.get('formatEntityState')(entity, state);
}

/** As `displayState`, but a timer counts down, as it does on HA's tile. */
export function displayStatus(reads: Reads, entity: HassEntity): string {
  const state = displayState(reads, entity);
  if (!isTimer(entity) || !['active', 'paused'].includes(entity.state)) return state;
  const seconds = secondsLeft(entity, Date.now());
  if (!seconds) return state;
  if (entity.state === 'paused') return `${countdownText(seconds)} (${state})`;
  reads.watch(secondClock);
  return countdownText(seconds);
}

export function displayAttribute(reads: Reads, entity: HassEntity, attribute: string): string {
  reads.get('locale');
  return reads.get('formatEntityAttributeValue')(entity, attribute);
}
