import { navigate } from 'custom-card-helpers';
import { secondClock } from '../core/clock.js';
import type { Dict } from '../core/objects.js';
import type { Unsubscribe } from '../core/signal.js';
import { isDashboardEdited } from '../hass/edit-mode.js';
import { appElement, latestHass } from '../hass/latest.js';
import { wallSettings } from './settings.js';

const ACTIVITY = ['pointerdown', 'pointermove', 'keydown', 'wheel'];
const MORE_INFO = 'ha-more-info-dialog';

/** The tag of the topmost of HA's dialogs. */
const openDialog = (): unknown => (history.state as Dict | null)?.dialog;

/** An entity's dialog holds no work on these two pages. Any other page or dialog may. */
function isOnlyShowingEntity(): boolean {
  const dialog = appElement()?.shadowRoot?.querySelector(MORE_INFO) as Dict | null | undefined;
  const page = String(dialog?._currView);
  return openDialog() === MORE_INFO && ['info', 'history'].includes(page);
}

/** For the dialogs that HA's history does not know of, such as another card's. */
function hasFocusInDialog(): boolean {
  for (let at = document.activeElement; at; at = at.shadowRoot?.activeElement ?? null) {
    if (at.closest('dialog[open], [aria-modal=true]')) return true;
  }
  return false;
}

function returnWhenIdle(idleMs: number): Unsubscribe {
  let lastActivity = Date.now();
  let path = location.pathname;
  let hasReturned = false;
  const noteActivity = (): void => {
    lastActivity = Date.now();
    hasReturned = false;
  };

  const tick = (): void => {
    // A view that an automation has opened gets its full time too.
    if (path !== location.pathname || isDashboardEdited()) noteActivity();
    path = location.pathname;
    if (hasReturned || Date.now() - lastActivity < idleMs) return;
    if ((window as { isDirtyState?: boolean }).isDirtyState) return;
    if (isOnlyShowingEntity()) return history.back();
    if (openDialog() || hasFocusInDialog()) return;
    hasReturned = true;
    // HA opens the first view that this user may see.
    navigate(undefined, `/${latestHass.value?.panelUrl ?? ''}`, true);
  };

  const options = { capture: true, passive: true };
  for (const type of ACTIVITY) window.addEventListener(type, noteActivity, options);
  const stop = secondClock.subscribe(tick);
  return () => {
    stop();
    for (const type of ACTIVITY) window.removeEventListener(type, noteActivity, options);
  };
}

/** Returns to the first view, from framed and unframed views, on a dashboard that asks for it. */
export function followIdleTime(): Unsubscribe {
  let stopTimer: Unsubscribe | undefined;
  const restart = (): void => {
    stopTimer?.();
    const minutes = wallSettings.value.idle_minutes;
    stopTimer = minutes ? returnWhenIdle(minutes * 60_000) : undefined;
  };
  const stop = wallSettings.subscribe(restart);
  restart();
  return () => {
    stop();
    stopTimer?.();
  };
}
