import { Signal } from '../core/signal.js';
import { setLocale } from '../i18n/index.js';
import type { HomeAssistant } from './types.js';

/** The page's newest `hass`, for what belongs to no one card: rules, alerts, data sources. */
export const latestHass = new Signal<HomeAssistant | undefined>(undefined);

const seen = new WeakSet<HomeAssistant>();

export function publishHass(hass: HomeAssistant): void {
  // A card deep in the tree can be handed a `hass` that has already been overtaken.
  if (seen.has(hass)) return;
  seen.add(hass);
  setLocale(hass);
  latestHass.set(hass);
}

interface App extends HTMLElement {
  provideHass?(receiver: { hass: HomeAssistant | undefined }): void;
}

export const appElement = (): App | null => document.querySelector<App>('home-assistant');

/** Keeps `latestHass` current on views and panels that show none of our cards. */
export function followApp(): void {
  appElement()?.provideHass?.({
    set hass(hass: HomeAssistant | undefined) {
      if (hass?.states) publishHass(hass);
    },
  });
}
