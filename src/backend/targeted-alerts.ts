import { clearLocalAlertMode, onLocalAlertReset, setLocalAlertMode } from '../alerts/mode.js';
import { appElement, publishHass } from '../hass/latest.js';
import type { HomeAssistant } from '../hass/types.js';
import { thisDevice } from './device-identity.js';
import { askCompanion } from './integration.js';

export type AlertEvent =
  | { action: 'set_alert_mode'; mode: string; id: string }
  | { action: 'follow_helper'; mode: string }
  | { action: 'no_held_alert' };

const GREEN = 'green_alert';

/** The mode that the companion last set on this screen. */
let shown: { mode: string; id: string } | undefined;
let resetId: string | undefined;

function reportReset(): void {
  // If this is lost, the companion sends the alert again at the next connection, and we answer.
  askCompanion('alert/reset', { device_id: thisDevice().id, alert_id: resetId }).catch(
    () => undefined,
  );
}

/**
 * HA hands out its `hass` a moment late. A change of the helper that came just before this event
 * would then seem the newer of the two, and overrule it.
 */
function catchUpWithStates(): void {
  const hass = (appElement() as { hass?: HomeAssistant } | null)?.hass;
  if (hass?.states) publishHass(hass);
}

export function onAlertEvent(event: AlertEvent): void {
  catchUpWithStates();
  if (event.action === 'set_alert_mode') {
    if (event.id === resetId) return reportReset();
    shown = event;
    return setLocalAlertMode(event.mode, { id: event.id });
  }
  // The companion never stores a targeted green, so a missing alert does not mean that one ended.
  const ends =
    event.action === 'follow_helper'
      ? shown || event.mode === GREEN
      : shown && shown.mode !== GREEN;
  if (!ends) return;
  shown = undefined;
  clearLocalAlertMode();
}

/** An alert that was reset on the screen must not come back with the next page load. */
export function followAlertResets(): void {
  onLocalAlertReset.subscribe(() => {
    if (!shown) return;
    resetId = shown.id;
    shown = undefined;
    reportReset();
  });
}
