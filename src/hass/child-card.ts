import { deepEqual } from '../core/objects.js';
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

/**
 * HA rebuilds a card that was defined late from its first config, which under `entity-filter` has
 * no entities yet. This gives the wrapper's newer config, if the card has missed one.
 */
export function missedConfig(card: Element, known?: CardConfig): CardConfig | undefined {
  const wrapper = card.parentElement as ChildCard | null;
  const config = wrapper?.localName === 'hui-card' ? wrapper.config : undefined;
  const isNewer = config?.type === known?.type && !deepEqual(config?.entities, known?.entities);
  return isNewer ? config : undefined;
}
