import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { memoizeWeak } from '../../core/memo.js';
import { clamp, deepEqual, type Path } from '../../core/objects.js';
import type { ChildCard } from '../../hass/child-card.js';
import { fireEvent } from '../../hass/events.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';

export interface EditedView extends ReactiveControllerHost, HTMLElement {
  hass?: HomeAssistant;
  lovelace?: { editMode: boolean };
  index: number;
  /** Where the view is in the dashboard's config. Older releases give only `index`. */
  path?: Path;
  cards: ChildCard[];
}

/** The card being edited. It is kept here because older HA releases rebuild the view at each save. */
let chosen: { index: number; config?: CardConfig } = { index: 0 };

function describe({ config }: ChildCard, index: number): string {
  const detail = [config?.title, config?.name, config?.entity].find((x) => typeof x === 'string');
  return `${index + 1}. ${String(config?.type).replace('custom:', '')} ${(detail as string) ?? ''}`;
}

/**
 * Edit mode, with HA's own controls. In columns each card gets them below it. A grid's cells can
 * be any size, so there the cards keep their geometry, and one bar serves the card that is chosen.
 */
export class EditControls {
  private isLoading = false;
  private readonly optionsOf = memoizeWeak((_: ChildCard) =>
    document.createElement('hui-card-options'),
  );

  constructor(private readonly view: EditedView) {}

  /** Only HA's own views load its controls, so one is put in edit mode, unseen, for a moment. */
  load(): void {
    if (this.isLoading || customElements.get('hui-card-options')) return;
    this.isLoading = true;
    const { hass, lovelace, index, path, shadowRoot } = this.view;
    const stock = Object.assign(document.createElement('hui-masonry-view'), {
      hass,
      lovelace,
      index,
      path,
    });
    stock.style.display = 'none';
    shadowRoot?.append(stock);
    setTimeout(() => stock.remove());
  }

  wrap(card: ChildCard, index: number): HTMLElement {
    const { hass, lovelace } = this.view;
    const path = this.pathOf(index);
    const options = Object.assign(this.optionsOf(card), { hass, lovelace, path });
    if (card.parentElement !== options) options.append(card);
    return options;
  }

  /** A click on a cell chooses its card, and a second click edits it. */
  readonly onClick = ({ target }: Event): void => {
    const index = this.view.cards.indexOf(target as ChildCard);
    if (index === chosen.index) fireEvent(this.view, 'll-edit-card', { path: this.pathOf(index) });
    else if (index >= 0) this.choose(index);
  };

  renderBar(isGrid: boolean): TemplateResult {
    const { view } = this;
    const label = t('cards.layout.add_card');
    const chosenControls = isGrid && view.cards.length ? this.renderChosen() : nothing;
    const addCard = (): Event => fireEvent(view, 'll-create-card');
    return html`<div class="bar">
      ${chosenControls}
      <button @click=${addCard}>+ ${label}</button>
    </div>`;
  }

  private renderChosen(): TemplateResult {
    const { hass, lovelace, cards } = this.view;
    const index = this.followChosen();
    cards.forEach((card, at) => {
      card.dataset.position = String(at + 1);
      card.classList.toggle('chosen', at === index);
    });
    const onChange = ({ target }: Event): void =>
      this.choose((target as HTMLSelectElement).selectedIndex);
    // The list reaches cards that lie under others, and serves the keyboard.
    const options = cards.map(
      (card, at) => html`<option .selected=${at === index}>${describe(card, at)}</option>`,
    );
    return html`<hui-card-options
        .hass=${hass}
        .lovelace=${lovelace}
        .path=${this.pathOf(index)}
      ></hui-card-options>
      <select aria-label=${t('cards.layout.card_to_edit')} @change=${onChange}>${options}</select>`;
  }

  private pathOf(index: number): Path {
    const { view } = this;
    return view.path ? [...view.path, 'cards', index] : [view.index, index];
  }

  private choose(index: number): void {
    chosen = { index, config: this.view.cards[index]?.config };
    this.view.requestUpdate();
  }

  /** HA makes all cards anew at each save, so a moved card is known by its config. */
  private followChosen(): number {
    const { cards } = this.view;
    const isChosen = (card?: ChildCard): boolean => deepEqual(card?.config, chosen.config);
    const found = isChosen(cards[chosen.index]) ? -1 : cards.findIndex(isChosen);
    const index = clamp(found < 0 ? chosen.index : found, 0, cards.length - 1);
    chosen = { index, config: cards[index]?.config };
    return index;
  }
}
