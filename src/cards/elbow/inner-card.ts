import { html } from 'lit';
import { createChildCard, type ChildCard } from '../../hass/child-card.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import type { InnerStyles } from './imprint.js';

/** The card inside an elbow. It stays the same element while only the elbow's options change. */
export class InnerCard {
  readonly wrapper: ChildCard;
  private readonly sheet = document.createElement('style');

  constructor(
    readonly config: CardConfig,
    hass: HomeAssistant,
    preview: boolean,
  ) {
    this.wrapper = createChildCard(config, hass, preview);
    // HA swaps the card when its code arrives, and takes it out while it is hidden.
    new MutationObserver(() => this.imprint()).observe(this.wrapper, { childList: true });
    this.wrapper.addEventListener('card-updated', () => this.imprint());
  }

  render({ area, box, sheet }: InnerStyles): unknown {
    if (this.sheet.textContent !== sheet) this.sheet.textContent = sheet;
    return html`<div class="open-area" style=${area}><div class="inner-card" style=${box}>${this.wrapper}</div></div>`;
  }

  /** Puts the style sheet in the card, which has a shadow root only once it is on the page. */
  imprint(): void {
    const root = this.wrapper.firstElementChild?.shadowRoot;
    // At the end, it would be among the nodes that Lit clears.
    if (root && this.sheet.parentNode !== root) root.prepend(this.sheet);
  }
}
