import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { isDict, toList } from '../../../src/core/objects.js';
import {
  domainOf,
  type CardConfig,
  type HassEntity,
  type HomeAssistant,
} from '../../../src/hass/types.js';
import { createHuiCard, type HuiCard } from './hui-card.js';

const DOT = 'M12,4A8,8 0 1,0 12,20A8,8 0 1,0 12,4Z';

export class HaSvgIcon extends LitElement {
  static override properties = { path: {} };
  static override styles = css`
    svg { vertical-align: middle; fill: currentColor; width: var(--mdc-icon-size, 24px); height: var(--mdc-icon-size, 24px); }
  `;
  path?: string;

  override render(): TemplateResult {
    return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${this.path ?? ''}></path></svg>`;
  }
}

/** Draws a dot, unless someone who has the icons replaces `pathOf`. As in HA, the path comes late. */
export class HaIcon extends LitElement {
  static pathOf: (icon: string, entity?: HassEntity) => string | Promise<string> = () => DOT;
  static override properties = { icon: {}, path: { state: true }, stateObj: { attribute: false } };
  icon?: string;
  path?: string;
  stateObj?: HassEntity;
  private askedFor?: string;

  override willUpdate(): void {
    const { stateObj } = this;
    const icon =
      this.icon ??
      stateObj?.attributes.icon ??
      (stateObj && `domain:${domainOf(stateObj.entity_id)}`);
    if (icon === this.askedFor) return;
    this.askedFor = icon;
    void Promise.resolve(icon && HaIcon.pathOf(icon, stateObj)).then((path) => {
      if (icon === this.askedFor) this.path = path;
    });
  }

  override render(): TemplateResult {
    return html`<ha-svg-icon .path=${this.path}></ha-svg-icon>`;
  }
}

export class HaCard extends LitElement {
  static override styles = css`
    :host { display: block; box-sizing: border-box; border: 1px solid var(--divider-color); border-radius: 12px; background: var(--card-background-color); color: var(--primary-text-color); }
  `;

  override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

export class HuiErrorCard extends HTMLElement {
  setConfig({ error }: CardConfig): void {
    this.style.cssText = 'display:block;padding:12px;background:#db443733;white-space:pre-wrap';
    this.textContent = String(error);
  }
}

/** Any card of HA's own. Stacks and grids hold their cards; the others show a line of text. */
export class HuiStockCard extends LitElement {
  static override properties = { hass: { attribute: false }, preview: { attribute: false } };
  static override styles = css`
    :host { display: block; }
    div { display: grid; gap: 8px; }
    ha-card { height: 100%; padding: 16px; white-space: pre-wrap; }
  `;
  hass?: HomeAssistant;
  preview = false;
  private config!: CardConfig;
  private cards: HuiCard[] = [];

  setConfig(config: CardConfig): void {
    this.config = config;
    // A filter card hands its entities on, here unfiltered.
    const { card, entities } = config;
    const inner = isDict(card) && entities ? { ...card, entities } : card;
    this.cards = (toList(config.cards ?? inner) as CardConfig[]).map((each) => createHuiCard(each));
    this.requestUpdate();
  }

  override render(): TemplateResult {
    const { config, cards, hass, preview } = this;
    for (const card of cards) Object.assign(card, { hass, preview });
    if (cards.length) {
      const across =
        { grid: config.columns ?? 3, 'horizontal-stack': cards.length }[config.type] ?? 1;
      return html`<div style="grid-template-columns: repeat(${across}, minmax(0, 1fr))">${cards}</div>`;
    }
    const entity = hass?.states[String(config.entity)];
    const name =
      config.content ??
      config.heading ??
      config.name ??
      entity?.attributes.friendly_name ??
      config.type;
    return html`<ha-card>${name}${entity ? `: ${hass?.formatEntityState(entity)}` : nothing}</ha-card>`;
  }
}
