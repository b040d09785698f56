import { forwardHaptic } from 'custom-card-helpers';
import type { ActionConfig } from '../config/action-fields.js';
import { errorMessage, lcardsLog } from '../core/log.js';
import { isDict, omit, own, toList } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { confirm, needsConfirmation } from './confirm.js';
import { fireEvent, toast } from './events.js';
import type { HomeAssistant } from './types.js';

export type ActionResult = 'done' | 'cancelled' | 'failed';

export interface ActionContext {
  /** An element inside `<home-assistant>`. */
  from: HTMLElement;
  hass: HomeAssistant;
  entity?: string;
  /** The value that is sent in the data field named by the action's `parameter`. */
  value?: unknown;
}

const TARGET_KEYS = ['entity_id', 'device_id', 'area_id', 'floor_id', 'label_id'];

/** Whether an action's data already says what it acts on. */
export const namesTarget = (data: object): boolean => TARGET_KEYS.some((key) => key in data);

/** The two halves of a name such as `light.turn_on`, or `undefined` if it is not such a name. */
export function parseActionName(name: string): { domain: string; service: string } | undefined {
  const [, domain, service] = /^(\w+)\.(\w+)$/.exec(name.trim()) ?? [];
  return domain && service ? { domain, service } : undefined;
}

const kindOf = (step: ActionConfig): ActionConfig['action'] =>
  step.action ?? ((step.perform_action ?? step.service) ? 'perform-action' : 'none');

/** Whether an action is more than `none`. One that is a whole template is assumed to be. */
export const doesSomething = (action: ActionConfig | undefined): action is ActionConfig =>
  !!action && (typeof action === 'string' || kindOf(action) !== 'none' || !!action.actions?.length);

/** False for an action that only adds to a default, as `{confirmation: true}` does. */
export const namesAction = (action: ActionConfig | undefined): boolean =>
  doesSomething(action) || (action as ActionConfig | undefined)?.action === 'none';

/** Whether an action asks for confirmation. Such an action must not repeat on a hold or a drag. */
export const asksFirst = (action: ActionConfig | undefined): boolean =>
  !!action?.confirmation || toList(action?.actions).some(asksFirst);

/** In the toolset's and the features' formats, an action is about their entity unless it names one. */
export const withDefaultEntity = (
  action: ActionConfig | null | undefined,
  entity: string | undefined,
): ActionConfig | undefined => (isDict(action) ? { entity, ...action } : (action ?? undefined));

export function reportFailure(from: HTMLElement, error: unknown): ActionResult {
  lcardsLog.warn('An action was not run:', errorMessage(error));
  toast(from, errorMessage(error));
  return 'failed';
}

function callService(
  step: ActionConfig,
  context: ActionContext,
  inList: boolean,
): Promise<ActionResult> {
  const { hass, value } = context;
  const name = step.perform_action ?? step.service ?? '';
  const parsed = parseActionName(name);
  if (!parsed) throw new Error(t('cards.action.bad_name', { name }));
  const { domain, service } = parsed;
  const data = { ...step.service_data, ...step.data };
  if (step.parameter && value !== undefined) data[step.parameter] = value;
  const entity = step.entity ?? context.entity;
  // A lone HA action with no target is sent as written. Other forms act on the card's entity.
  const impliesEntity =
    entity &&
    (inList || step.parameter || step.entity) &&
    !namesTarget(data) &&
    own(own(hass.services, domain), service)?.target;
  if (!step.haptic) forwardHaptic('light');
  return hass
    .callService(
      domain,
      service,
      data,
      step.target ?? (impliesEntity ? { entity_id: entity } : undefined),
    )
    .then(
      () => 'done',
      // HA has already shown the reason in a toast.
      () => 'failed',
    );
}

/** A link may come from an entity, so it must never be a script. */
function checkLink(link: string | undefined): void {
  const scheme = link && new URL(link, location.href).protocol;
  if (scheme && /^(javascript|data|vbscript|blob):$/.test(scheme)) {
    throw new Error(t('cards.action.refused_link', { scheme }));
  }
}

function runStep(
  step: ActionConfig,
  context: ActionContext,
  inList: boolean,
): Promise<ActionResult> | 'done' {
  const { from, hass } = context;
  const kind = kindOf(step);
  if (kind === 'none') return 'done';
  if (kind === 'perform-action' || kind === 'call-service')
    return callService(step, context, inList);
  const entity = step.entity ?? context.entity;
  const action = omit(step, ['confirmation', 'actions']);
  if (kind === 'fire-dom-event') {
    // HA would fire this event from its app element, where a parent card could not hear it.
    fireEvent(from, 'll-custom', action);
    return 'done';
  }
  if (kind === 'toggle' || kind === 'more-info') {
    if (!entity) throw new Error(t('cards.action.needs_entity', { action: kind }));
    if (!own(hass.states, entity)) throw new Error(t('cards.action.no_such_entity', { entity }));
  }
  checkLink(step.url_path);
  checkLink(step.navigation_path);
  fireEvent(from, 'hass-action', { config: { entity, tap_action: action }, action: 'tap' });
  return 'done';
}

/**
 * Runs an action whose templates have been evaluated. Never rejects. Unless a confirmation comes first,
 * all of a list is sent before this returns.
 */
export async function performAction(
  action: ActionConfig,
  context: ActionContext,
  inList = false,
): Promise<ActionResult> {
  const { from, hass } = context;
  const sent: (Promise<ActionResult> | ActionResult)[] = [];
  try {
    if (needsConfirmation(action, hass) && !(await confirm(from, action, hass))) return 'cancelled';
    if (action.haptic && action.haptic !== 'none') forwardHaptic(action.haptic);
    sent.push(runStep(action, context, inList));
    for (const step of action.actions ?? []) {
      const result = performAction(
        { ...step, haptic: step.haptic ?? (action.haptic && 'none') },
        context,
        true,
      );
      if (needsConfirmation(step, hass) && (await result) === 'cancelled') return 'cancelled';
      sent.push(result);
    }
  } catch (error) {
    return reportFailure(from, error);
  }
  return (await Promise.all(sent)).includes('failed') ? 'failed' : 'done';
}
