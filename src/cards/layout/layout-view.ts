import { html, nothing, type TemplateResult } from 'lit';
import { describeProblem } from '../../config/errors.js';
import { errorMessage, logIfBug } from '../../core/log.js';
import { omit, type Path } from '../../core/objects.js';
import type { ChildCard } from '../../hass/child-card.js';
import type { CardConfig } from '../../hass/types.js';
import type { CardDefinition } from '../../base/definition.js';
import { classNames } from '../shared/class-names.js';
import type { Item } from './arrangement.js';
import { HA_VIEW_KEYS } from '../shared/view-keys.js';
import type { ViewConfig } from './schema.js';
import { EditControls } from './edit-controls.js';
import { LayoutElement } from './layout-element.js';
import { layoutKind, type LayoutKind } from '../shared/layout-options.js';
import { layoutStyles, viewStyles } from './styles.js';

/** A view type. HA builds the cards and badges and keeps them current; this only places them. */
class LayoutView extends LayoutElement<ViewConfig> {
  static override styles = [LayoutElement.styles, layoutStyles, viewStyles];
  static override properties = {
    lovelace: { attribute: false },
    index: { attribute: false },
    cards: { attribute: false },
    badges: { attribute: false },
    isStrategy: { attribute: false },
  };

  lovelace?: { editMode: boolean };
  index = 0;
  path?: Path;
  cards: ChildCard[] = [];
  badges: HTMLElement[] = [];
  isStrategy = false;

  protected readonly kind = layoutKind(this.localName) as LayoutKind;
  private readonly controls = new EditControls(this);
  private fault?: string;
  private measuredCards?: ChildCard[];

  protected get childCards(): ChildCard[] {
    return this.cards;
  }

  protected get isEditing(): boolean {
    return !!this.lovelace?.editMode && !this.isStrategy;
  }

  /** A faulty option must not take the view's cards, or the means to edit them, off the screen. */
  override setConfig(config: CardConfig): void {
    try {
      super.setConfig(omit(config, HA_VIEW_KEYS));
      this.fault = this.configError;
    } catch (error) {
      logIfBug(this.localName, error);
      this.fault = errorMessage(error);
    }
    if (this.fault) super.setConfig({ type: config.type });
  }

  protected override problems(): string[] {
    // A view has no editor of ours, in which a value that fell back could be flagged.
    return this.fault ? [this.fault] : this.configFallbacks.map(describeProblem);
  }

  protected override _renderCard(): TemplateResult {
    // HA hands over a new list whenever a card's element has been loaded or rebuilt.
    if (this.measuredCards !== this.cards) this.arrangement.forgetSizes();
    this.measuredCards = this.cards;
    return super._renderCard();
  }

  protected finishItems(items: (Item & { isOff: boolean })[]): Item[] {
    for (const { card, isOff } of items) card.classList.toggle('off', isOff);
    if (!this.isEditing) return items.filter((item) => !item.isOff);
    this.controls.load();
    return items.map((item, index) => ({
      ...item,
      element: this.kind === 'grid' ? item.card : this.controls.wrap(item.card, index),
      isAbsent: false,
      isParked: false,
    }));
  }

  protected renderFrame(content: TemplateResult, classes: string): TemplateResult {
    const { isEditing, badges } = this;
    const isGrid = this.kind === 'grid';
    const badgeRow =
      badges.length || isEditing
        ? html`<hui-view-badges
            .hass=${this.hass}
            .badges=${badges}
            .lovelace=${this.lovelace}
            .viewIndex=${this.index}
            .path=${this.path && [...this.path, 'badges']}
            show-add-label
          ></hui-view-badges>`
        : nothing;
    const editBar = isEditing ? this.controls.renderBar(isGrid) : nothing;
    return html`<div
      class=${classNames(classes, 'screen', isEditing && 'editing')}
      @click=${isEditing && isGrid ? this.controls.onClick : nothing}
    >${badgeRow}${content}${editBar}</div>`;
  }
}

export const viewElement = (definition: CardDefinition<ViewConfig>): CustomElementConstructor =>
  class extends LayoutView {
    static override definition = definition;
  };
