import { inFullForm } from '../../config/action-fields.js';
import { isTemplate } from '../../config/template-syntax.js';
import { deepEqual, withPath, type Dict } from '../../core/objects.js';
import { printed } from '../../templates/context.js';
import { orNothing } from '../form/slot.js';

/** The keys HA's action editor shows, by kind of action. */
const KEYS: Record<string, string[]> = {
  'perform-action': ['perform_action', 'target', 'data'],
  navigate: ['navigation_path'],
  url: ['url_path'],
  assist: ['pipeline_id', 'start_listening'],
  toggle: [],
  'more-info': [],
  none: [],
};
const ALL_KEYS = ['action', ...Object.values(KEYS).flat()];
const LEGACY_KEYS: Record<string, string> = { perform_action: 'service', data: 'service_data' };
export const HA_ACTION_KEYS = [...ALL_KEYS, ...Object.values(LEGACY_KEYS)];

export const fullAction = (value: unknown): Dict =>
  (value == null ? {} : inFullForm(value)) as Dict;

const keyAsWritten = (action: Dict, key: string): string => {
  const older = LEGACY_KEYS[key];
  return older && action[key] === undefined && older in action ? older : key;
};

const holdsTemplate = (value: unknown): boolean =>
  isTemplate(value) ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsTemplate));

/** The action as HA's editor takes it, or `undefined` if that editor could not show it. */
export function forHa(written: unknown): Dict | undefined {
  const action = fullAction(written);
  if (action.action === undefined)
    return [...HA_ACTION_KEYS, 'actions'].some((key) => key in action) ? undefined : {};
  const kind = action.action === 'call-service' ? 'perform-action' : printed(action.action);
  const [, keys] = Object.entries(KEYS).find(([each]) => each === kind) ?? [];
  if (!keys) return undefined;
  const shown: Dict = { action: kind };
  for (const key of keys) {
    const value = action[keyAsWritten(action, key)];
    // With no `data` at all, HA's editor would fill in defaults as soon as it opened.
    const isMap = key === 'data' || key === 'target';
    const wanted = isMap ? 'object' : key === 'start_listening' ? 'boolean' : 'string';
    if (value != null && (typeof value !== wanted || holdsTemplate(value))) return undefined;
    shown[key] = value ?? (isMap ? {} : undefined);
  }
  return shown;
}

/** Takes from HA's editor only what it changed, so our own keys and older spellings survive. */
export function withHaEdit(written: unknown, edited: Dict | undefined): unknown {
  if (!edited) return undefined;
  const before = forHa(written) ?? {};
  const original = fullAction(written);
  let action: unknown = original;
  for (const key of ALL_KEYS) {
    const next = orNothing(edited[key]);
    if (deepEqual(orNothing(before[key]), next)) continue;
    action = withPath(action, [keyAsWritten(original, key)], next);
  }
  return action === original ? written : action;
}
