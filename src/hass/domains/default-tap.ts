import type { ActionConfig, GestureActions } from '../../config/action-fields.js';
import { isTemplate } from '../../config/template-syntax.js';
import { getPath, toList } from '../../core/objects.js';
import { namesAction } from '../actions.js';
import { domainOf, type HassEntity, type HomeAssistant } from '../types.js';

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
/** HA can put these in a group, but cannot turn them on or off. */
const UNSWITCHED_DOMAINS = new Set([
  'alarm_control_panel',
  'binary_sensor',
  'cover',
  'device_tracker',
  'lock',
  'person',
  'plant',
  'sensor',
  'valve',
]);
const TOGGLE: ActionConfig = { action: 'toggle' };
const MORE_INFO: ActionConfig = { action: 'more-info' };

function hasNothingToSwitch({ attributes }: HassEntity): boolean {
  const members = toList<unknown>(attributes.entity_id).map(String);
  return !!members.length && members.every((id) => UNSWITCHED_DOMAINS.has(domainOf(id)));
}

/** HA runs a script without the fields that it requires. Only its dialog asks for them. */
function hasRequiredFields(entityId: string, services: HomeAssistant['services']): boolean {
  const fields = getPath(services, [...entityId.split('.'), 'fields']) ?? {};
  return Object.values(fields).some((field) => getPath(field, ['required']));
}

function defaultTap(entityId: string, entity: HassEntity | undefined): ActionConfig {
  const domain = domainOf(entityId);
  // A toggle would stop a running script halfway. It is kept for a missing one, which it reports.
  if (domain === 'script' && entity) {
    const target = { entity_id: entityId };
    return { action: 'perform-action', perform_action: 'script.turn_on', target };
  }
  if (domain === 'group' && entity && hasNothingToSwitch(entity)) return MORE_INFO;
  return TOGGLED_DOMAINS.has(domain) ? TOGGLE : MORE_INFO;
}

/** The actions, with a tap that does the obvious thing for the entity unless one is given. */
export function withDefaultTap(
  actions: GestureActions,
  entityId: string | undefined,
  stateOf: (entityId: string) => HassEntity | undefined,
  services: () => HomeAssistant['services'] = () => ({}),
): GestureActions {
  const { tap_action: given, press_action, release_action } = actions;
  if (!entityId || (!given && (press_action ?? release_action))) return actions;
  if (namesAction(given)) return actions;
  // A tap that names another entity must suit that one: a lamp's toggle would open a lock.
  const tapped = given?.entity && !isTemplate(given.entity) ? given.entity : entityId;
  const asksForFields =
    domainOf(tapped) === 'script' && !given?.data && hasRequiredFields(tapped, services());
  const usual = asksForFields ? MORE_INFO : defaultTap(tapped, stateOf(tapped));
  return { ...actions, tap_action: { ...usual, ...given } };
}
