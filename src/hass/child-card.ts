import type { CardConfig, HomeAssistant } from './types.js';

/** HA's `hui-card`: it builds one card and looks after its `visibility`, errors and rebuilds. */
export interface ChildCard extends HTMLElement {
  hass?: HomeAssistant;
  preview: boolean;
  config?: CardConfig;
  load(): void;
  getCardSize(): number | Promise<number>;
}

/** The caller keeps `hass` and `preview` current. Without `hass` the card stays empty. */
export function createChildCard(
  config: CardConfig,
  hass: HomeAssistant | undefined,
  preview = false,
): ChildCard {
  const card = Object.assign(document.createElement('hui-card') as ChildCard, {
    hass,
    preview,
    config,
  });
  card.load();
  return card;
}
