import type { ButtonConfig } from '../../alerts/sources/fields.js';
import type { ActionConfig } from '../../config/action-fields.js';
import { performAction, type ActionContext, type ActionResult } from '../../hass/actions.js';
import { t } from '../../i18n/index.js';

/** A button as it is written, and with its templates evaluated, all but those of its `tap_action`. */
export type ShownButton = [written: ButtonConfig, shown: ButtonConfig];

export const asksForReply = ({ action, behavior }: ButtonConfig): boolean =>
  action === 'REPLY' || behavior === 'textInput';

function uriAction(uri: string): ActionConfig {
  const [, entity] = /^entityId:(.+)/.exec(uri) ?? [];
  if (entity) return { action: 'more-info', entity };
  return /^\/(?!\/)/.test(uri)
    ? { action: 'navigate', navigation_path: uri }
    : { action: 'url', url_path: uri };
}

/** What to ask before the button does anything. A guard whose template gave nothing still asks. */
function questionOf([written, shown]: ShownButton): ActionConfig['confirmation'] {
  const isSet = (key: 'confirmation' | 'authenticationRequired'): boolean =>
    !!(shown[key] ?? written[key]);
  const text = t('alerts.are_you_sure', { button: shown.title });
  if (isSet('confirmation')) {
    const given = shown.confirmation;
    return typeof given === 'object' ? { text, ...given } : (given !== true && given) || text;
  }
  // A phone would ask for its passcode. A wall panel has none, so it asks the question.
  return isSet('authenticationRequired') && !written.tap_action?.confirmation && text;
}

/**
 * Does all that a button asks, in order, and stops at the first thing that is not done. `run`
 * evaluates an action's templates, so nothing that has been evaluated already goes through it.
 */
export async function pressButton(
  button: ShownButton,
  reply: string | undefined,
  context: ActionContext,
  run: (action: ActionConfig) => Promise<ActionResult>,
): Promise<ActionResult> {
  const [{ tap_action: tapAction }, { action, uri, haptic }] = button;
  const confirmation = questionOf(button);
  if (confirmation || haptic) {
    const result = await performAction({ action: 'none', confirmation, haptic }, context);
    if (result !== 'done') return result;
  }
  if (tapAction) {
    const result = await run(tapAction);
    if (result !== 'done') return result;
  } else if (action && action !== 'URI') {
    // The event that the same button sends from a phone, so one automation serves both.
    await context.hass.callWS({
      type: 'fire_event',
      event_type: 'mobile_app_notification_action',
      event_data: { action, reply_text: reply },
    });
  } else if (!uri) throw new Error(t('alerts.button_does_nothing'));
  return uri ? performAction(uriAction(uri), context) : 'done';
}
