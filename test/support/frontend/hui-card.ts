import { errorMessage } from '../../../src/core/log.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../../src/hass/types.js';
import { fire } from './fire.js';
import { isVisible } from './visibility.js';

export interface Card extends HTMLElement {
  hass?: HomeAssistant;
  preview?: boolean;
  editMode?: boolean;
  layout?: string;
  connectedWhileHidden?: boolean;
  setConfig(config: CardConfig): void;
  getCardSize?(): number | Promise<number>;
  getGridOptions?(): GridOptions;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

function construct(tag: string, config: CardConfig): Card {
  const card = document.createElement(tag) as Card;
  card.setConfig(config);
  return card;
}

/** As HA's helper of that name: a card that cannot be made becomes an error card. */
export function createCardElement(config: CardConfig): Card {
  try {
    if (!config?.type) throw new Error('No card type configured');
    const tag = /^custom:(.*)/.exec(config.type)?.[1] ?? 'hui-stock-card';
    if (!customElements.get(tag)) throw new Error(`Custom element doesn't exist: ${tag}.`);
    return construct(tag, config);
  } catch (error) {
    return construct('hui-error-card', { type: 'error', error: errorMessage(error) });
  }
}

/** Stands in for HA's wrapper around every card. */
export class HuiCard extends HTMLElement {
  /** The card inside, under HA's own name for it. */
  _element?: Card;
  layout?: string;
  private current: { hass?: HomeAssistant; config?: CardConfig; preview: boolean } = {
    preview: false,
  };

  get hass(): HomeAssistant | undefined {
    return this.current.hass;
  }

  set hass(hass: HomeAssistant | undefined) {
    if (hass === this.current.hass) return;
    this.current.hass = hass;
    if (this._element && hass) this._element.hass = hass;
    this.updateVisibility();
  }

  get preview(): boolean {
    return this.current.preview;
  }

  set preview(preview: boolean) {
    this.current.preview = preview;
    if (this._element) Object.assign(this._element, { preview, editMode: preview });
    this.updateVisibility();
  }

  get config(): CardConfig | undefined {
    return this.current.config;
  }

  set config(config: CardConfig | undefined) {
    const before = this.current.config;
    this.current.config = config;
    if (!this._element || !config || config === before) return;
    if (this.preview || config.type !== before?.type) this.load();
    else this._element.setConfig(config);
    this.updateVisibility();
    fire(this, 'card-updated');
  }

  connectedCallback(): void {
    window.addEventListener('resize', this.updateVisibility);
    if (!this._element && this.config) this.load();
    this.updateVisibility();
  }

  disconnectedCallback(): void {
    window.removeEventListener('resize', this.updateVisibility);
  }

  load(): void {
    const { config, hass, preview } = this.current;
    if (!config) throw new Error('Cannot build card without config');
    this._element?.remove();
    const card = (this._element = createCardElement(config));
    if (hass) card.hass = hass;
    Object.assign(card, { layout: this.layout, preview, editMode: preview });
    card.addEventListener('card-visibility-changed', (event) => {
      event.stopPropagation();
      this.updateVisibility();
    });
    card.addEventListener('ll-rebuild', (event) => {
      event.stopPropagation();
      this.load();
      fire(this, 'card-updated');
    });
    this.updateVisibility();
  }

  getCardSize(): number | Promise<number> {
    return this._element?.getCardSize?.() ?? 1;
  }

  getGridOptions(): GridOptions {
    return { ...this._element?.getGridOptions?.(), ...(this.config?.grid_options as GridOptions) };
  }

  private readonly updateVisibility = (): void => {
    const { _element: card, hass } = this;
    if (!card || !hass) return;
    const visible = !card.hidden && (this.preview || isVisible(this.config?.visibility, hass));
    if (this.hidden === visible) {
      this.hidden = !visible;
      this.style.display = visible ? '' : 'none';
      fire(this, 'card-visibility-changed', { value: visible });
    }
    if (!visible && !card.connectedWhileHidden) card.remove();
    else if (card.parentNode !== this) this.append(card);
  };
}

export function createHuiCard(config: CardConfig, settings: Partial<HuiCard> = {}): HuiCard {
  const wrapper = Object.assign(document.createElement('hui-card') as HuiCard, settings, {
    config,
  });
  wrapper.load();
  return wrapper;
}
