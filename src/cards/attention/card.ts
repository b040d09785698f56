import { html } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import type { GestureTarget } from '../../base/gestures.js';
import { displayState } from '../../hass/display.js';
import { CONCERN_KINDS, concernKind } from '../../hass/domains/index.js';
import { diffStates } from '../../hass/state-diff.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { findConcerns, type Concern } from './concerns.js';
import { attentionDefinition } from './definition.js';
import { Overflow } from './overflow.js';
import type { AttentionConfig } from './schema.js';
import { attentionStyles } from './styles.js';

/** When a hub fails, hundreds of devices go with it. The counts stay whole. */
const MAX_LISTED = 40;

export class LCARdSAttention extends LCARdSCard<AttentionConfig> {
  static override definition = attentionDefinition;
  static override styles = [baseStyles, fillingStyles, attentionStyles];

  static getStubConfig(): Omit<CardConfig, 'type'> {
    return {};
  }

  private listed: Concern[] = [];
  private readonly overflow = new Overflow(this);

  override getCardSize(): number {
    return 5;
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 4, min_columns: 9, min_rows: 2 };
  }

  /** Reading every state would draw the card at every change. Only a concern's change counts. */
  protected override _handleHassUpdate(hass: HomeAssistant, old?: HomeAssistant): void {
    if (!old) return;
    const limit = this.config.battery_below;
    const isConcern = (id: string): unknown =>
      concernKind(hass.states[id], limit) ?? concernKind(old.states[id], limit);
    if (diffStates(old.states, hass.states).changed.some(isConcern)) this.requestUpdate();
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    const targets = this.listed.map(({ entity }): GestureTarget => ({
      entity: entity.entity_id,
      actions: { tap_action: { action: 'more-info' } },
    }));
    return this.targetAt(event, '.concern', targets);
  }

  /** A device's name does not say that the figure beside it is its battery's. */
  private valueOfConcern({ kind, entity, name }: Concern): string {
    const state = displayState(this.reads, entity);
    const word = t('attention.battery_word');
    const isClear = kind !== 'battery' || name.toLowerCase().includes(word.toLowerCase());
    return isClear ? state : `${word} ${state}`;
  }

  protected override _renderCard(): unknown {
    const { reads, overflow } = this;
    const home = {
      states: this.hass.states,
      entities: reads.get('entities'),
      devices: reads.get('devices'),
      areas: reads.get('areas'),
    };
    const concerns = findConcerns(home, this.config);
    this.listed = concerns.slice(0, MAX_LISTED);
    const more = concerns.length - this.listed.length;
    const counts = CONCERN_KINDS.map((kind) => {
      if (kind === 'danger') return '';
      const count = concerns.filter((concern) => concern.kind === kind).length;
      return html`<div class="count ${count ? kind : ''}"><b>${count}</b><span>${t(`attention.${kind}`)}</span></div>`;
    });
    const lines = this.listed.map(
      (concern) =>
        html`<div class="line concern ${concern.kind}" role="button" tabindex="0"><span class="name">${concern.name}</span><span>${this.valueOfConcern(concern)}</span></div>`,
    );
    const note = (words: string): unknown =>
      html`<div class="line"><span class="name">${words}</span></div>`;
    return html`
      <div class="counts">${counts}</div>
      <div class="list" @scroll=${overflow.measure}>
        ${concerns.length ? lines : note(t('attention.none'))}
        ${more ? note(t('attention.more', { count: more })) : ''}
        <div class="rest"></div>
      </div>
      ${overflow.count ? html`<button class="more" @click=${overflow.showNext}>${t('attention.more', { count: overflow.count + more })}</button>` : ''}
    `;
  }
}
