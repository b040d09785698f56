import type { ButtonConfig } from '../../alerts/sources/fields.js';
import type { ActionConfig } from '../../config/action-fields.js';
import type { ActionResult } from '../../hass/actions.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';

export const asksForReply = ({ action, behavior }: ButtonConfig): boolean =>
  action === 'REPLY' || behavior === 'textInput';

function uriAction(uri: string): ActionConfig {
  const [, entity] = /^entityId:(.+)/.exec(uri) ?? [];
  if (entity) return { action: 'more-info', entity };
  return /^\/(?!\/)/.test(uri)
    ? { action: 'navigate', navigation_path: uri }
    : { action: 'url', url_path: uri };
}

/** Does all that a button asks, in order, and stops at the first thing that is not done. */
export async function pressButton(
  { tap_action: tapAction, action, uri }: ButtonConfig,
  reply: string | undefined,
  hass: HomeAssistant,
  run: (action: ActionConfig) => Promise<ActionResult>,
): Promise<ActionResult> {
  if (tapAction) {
    const result = await run(tapAction);
    if (result !== 'done') return result;
  } else if (action && action !== 'URI') {
    // The event that the same button sends from a phone, so one automation serves both.
    await hass.callWS({
      type: 'fire_event',
      event_type: 'mobile_app_notification_action',
      event_data: { action, reply_text: reply },
    });
  } else if (!uri) throw new Error(t('alerts.button_does_nothing'));
  return uri ? run(uriAction(uri)) : 'done';
}
