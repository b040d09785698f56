import { html } from 'lit';
import { latestHass } from './latest.js';
import type { HassEntity, HomeAssistant } from './types.js';

/** Older releases' icons want a `hass`. A real one would keep a whole past set of states alive. */
const currentHass = new Proxy({} as HomeAssistant, {
  get: (_, key) => latestHass.value?.[key as keyof HomeAssistant],
});

/** The given icon, or else the one that HA shows for the entity in its state. */
export function renderIcon(given: string | undefined, entity: HassEntity | undefined): unknown {
  const icon = given || entity?.attributes.icon;
  return icon || !entity
    ? html`<ha-icon .icon=${String(icon || 'mdi:help')}></ha-icon>`
    : html`<ha-state-icon .hass=${currentHass} .stateObj=${entity}></ha-state-icon>`;
}
