import { html } from 'lit';
import { latestHass } from './latest.js';
import { haIcon } from './shared-icon.js';
import type { HassEntity, HomeAssistant } from './types.js';

/** Older releases' icons want a `hass`. A real one would keep a whole past set of states alive. */
const currentHass = new Proxy({} as HomeAssistant, {
  get: (_, key) => latestHass.value?.[key as keyof HomeAssistant],
});

/** The given icon, or else the one that HA shows for the entity in its state. */
export function renderIcon(
  given: string | undefined,
  entity: HassEntity | undefined,
  drawNamed = haIcon,
): unknown {
  const icon = given || entity?.attributes.icon;
  return icon || !entity
    ? drawNamed(String(icon || 'mdi:help'))
    : html`<ha-state-icon .hass=${currentHass} .stateObj=${entity}></ha-state-icon>`;
}
