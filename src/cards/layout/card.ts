import { html, type TemplateResult } from 'lit';
import { isDict, toList } from '../../core/objects.js';
import { createChildCard, missedConfig, type ChildCard } from '../../hass/child-card.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { classNames } from '../shared/class-names.js';
import type { Item } from './arrangement.js';
import type { LayoutConfig } from './schema.js';
import { layoutCardDefinition } from './definition.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutKind, LayoutOptions } from '../shared/layout-options.js';
import { cardStyles, layoutStyles } from './styles.js';

const asCard = (entry: unknown): unknown =>
  isDict(entry) ? { ...entry, type: entry.type ?? 'entity' } : { type: 'entity', entity: entry };

const isLayoutCard = ({ config }: ChildCard): boolean =>
  /^custom:(lcards-)?layout-card$/.test(config?.type ?? '');

export class LayoutCard extends LayoutElement<LayoutConfig> {
  static override definition = layoutCardDefinition;
  static override styles = [LayoutElement.styles, layoutStyles, cardStyles];

  protected childCards: ChildCard[] = [];
  private builtFrom?: unknown;

  static getStubConfig(): Partial<LayoutConfig> {
    return { layout_type: 'masonry', cards: [] };
  }

  protected get kind(): LayoutKind {
    return this.config.layout_type;
  }

  protected get isEditing(): boolean {
    return !!this.preview;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const missed = missedConfig(this, this.rawConfig);
    if (missed) this.setConfig(missed);
  }

  protected override _handleHassUpdate(hass: HomeAssistant): void {
    for (const card of this.childCards) card.hass = hass;
  }

  protected override problems(): string[] {
    return this.builtFrom ? [] : [t('cards.layout.no_cards')];
  }

  protected override _renderCard(): TemplateResult {
    this.buildChildren();
    for (const card of this.childCards) card.preview = this.isEditing;
    return super._renderCard();
  }

  protected finishItems(items: (Item & { isOff: boolean })[], options: LayoutOptions): Item[] {
    for (const { card, isBreak } of items) {
      card.classList.toggle('blank', !!isBreak && !this.isEditing);
      card.classList.toggle('nested', options.card_margin === undefined && isLayoutCard(card));
    }
    return items.filter((item) => !item.isOff);
  }

  protected renderFrame(content: TemplateResult, classes: string): TemplateResult {
    const isPanel = this.layout === 'panel';
    // A panel strips its card of borders. As in HA's stacks, the cards inside get theirs back.
    const isThemed = isPanel && this.localName === layoutCardDefinition.tag;
    const frameClasses = classNames(classes, isPanel && 'screen', isThemed && 'themed');
    return html`<div class=${frameClasses}>${content}</div>`;
  }

  /** Keeps each card whose config is unchanged, wherever in the list it now stands. */
  private buildChildren(): void {
    const { entities, cards } = this.config;
    if (this.builtFrom === (entities ?? cards)) return;
    this.builtFrom = entities ?? cards;
    const spare = new Map<string, ChildCard[]>();
    for (const card of this.childCards) {
      const key = JSON.stringify(card.config);
      spare.set(key, [...(spare.get(key) ?? []), card]);
    }
    const configs = (entities ? entities.map(asCard) : toList(cards)) as CardConfig[];
    this.childCards = configs.map(
      (config) => spare.get(JSON.stringify(config))?.shift() ?? this.createChild(config),
    );
  }

  private createChild(config: CardConfig): ChildCard {
    const card = createChildCard(config, this.hass, this.isEditing);
    // The child's element has been loaded or rebuilt, and may now have another size.
    card.addEventListener('card-updated', () => {
      this.arrangement.forgetSizes();
      if (this.kind === 'masonry') this.requestUpdate();
    });
    return card;
  }
}
