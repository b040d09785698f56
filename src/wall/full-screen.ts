import { readLocal, writeLocal } from '../backend/local-store.js';
import { secondClock } from '../core/clock.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { isDashboardEdited } from '../hass/edit-mode.js';
import { appElement, latestHass } from '../hass/latest.js';
import { wallSettings } from './settings.js';

/** Holds `on` or `off` while this device differs from its dashboard. */
const deviceKey = (): string => `lcards.full-screen.${latestHass.value?.panelUrl ?? ''}`;

const dashboardWants = (): boolean => !!wallSettings.value.full_screen;

function deviceWants(): boolean {
  const choice = readLocal(deviceKey());
  return choice === undefined ? dashboardWants() : choice === 'on';
}

/** Whether HA's sidebar and header have given way to the frame. */
export const isFullScreen = new Signal(false);

let isFollowing = false;

const update = (): void => isFullScreen.set(isFollowing && deviceWants() && !isDashboardEdited());

/** Switches full screen for this dashboard on this device, which remembers it. */
export function toggleFullScreen(): void {
  const isWanted = !deviceWants();
  const choice = isWanted ? 'on' : 'off';
  writeLocal(deviceKey(), isWanted === dashboardWants() ? undefined : choice);
  update();
}

/** Hidden, and not merely covered, so that the keyboard and screen readers skip it too. */
const HIDE_APP = 'home-assistant-main{visibility:hidden}';

/** Hides HA's own page while full screen is on. Its dialogs and our overlay lie outside that page. */
export function followFullScreen(): Unsubscribe {
  const style = document.createElement('style');
  style.textContent = HIDE_APP;
  const releases = [
    isFullScreen.subscribe(() => {
      if (isFullScreen.value) appElement()?.shadowRoot?.append(style);
      else style.remove();
    }),
    wallSettings.subscribe(update),
    secondClock.subscribe(update),
  ];
  isFollowing = true;
  update();
  return () => {
    isFollowing = false;
    update();
    releases.forEach((release) => release());
  };
}

const inset = (side: string): string =>
  `var(--safe-area-inset-${side}, env(safe-area-inset-${side}, 0px))`;

const FILL_SCREEN = {
  position: 'fixed',
  top: '0',
  left: '0',
  width: '100%',
  height: '100%',
  'box-sizing': 'border-box',
  border: 'solid #000',
  'border-width': ['top', 'right', 'bottom', 'left'].map(inset).join(' '),
  visibility: 'visible',
};

/** Lets an element show through HA's hidden page, and fill the screen, while full screen is on. */
export function fillScreenWith(element: HTMLElement): Unsubscribe {
  const fill = (isOn: boolean): void => {
    for (const [name, value] of Object.entries(FILL_SCREEN)) {
      element.style.setProperty(name, isOn ? value : '');
    }
  };
  if (isFullScreen.value) fill(true);
  const stop = isFullScreen.subscribe(() => fill(isFullScreen.value));
  return () => {
    stop();
    if (isFullScreen.value) fill(false);
  };
}
