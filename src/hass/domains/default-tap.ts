import type { ActionConfig, GestureActions } from '../../config/action-fields.js';
import { namesAction } from '../actions.js';
import { domainOf } from '../types.js';

/** A stray tap does no harm in these domains. Locks, covers and valves open their dialog instead. */
const TOGGLED_DOMAINS = new Set([
  'light',
  'switch',
  'fan',
  'input_boolean',
  'humidifier',
  'automation',
  'group',
  'scene',
  'script',
  'button',
  'input_button',
]);
const TOGGLE: ActionConfig = { action: 'toggle' };
const MORE_INFO: ActionConfig = { action: 'more-info' };

/** The actions, with a tap that does the obvious thing for the entity unless one is given. */
export function withDefaultTap(
  actions: GestureActions,
  entityId: string | undefined,
): GestureActions {
  const { tap_action: given, press_action, release_action } = actions;
  if (!entityId || (!given && (press_action ?? release_action))) return actions;
  if (namesAction(given)) return actions;
  return {
    ...actions,
    tap_action: { ...(TOGGLED_DOMAINS.has(domainOf(entityId)) ? TOGGLE : MORE_INFO), ...given },
  };
}
