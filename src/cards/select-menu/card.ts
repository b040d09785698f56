import { html, nothing } from 'lit';
import { deepEqual } from '../../core/objects.js';
import type { ActionResult } from '../../hass/actions.js';
import { displayState } from '../../hass/display.js';
import { canSelect, offeredOptions, suggestEntity } from '../../hass/domains/index.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { cssLength, styleText } from '../../theme/css.js';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import type { Gesture, GestureTarget } from '../../base/gestures.js';
import { Optimistic } from '../../base/optimistic.js';
import type { LCARdSButton } from '../button/card.js';
import { moveBy } from './arrow-keys.js';
import { optionActions, buttonConfigOf, MAX_OPTIONS, optionsOf, selectsOption } from './options.js';
import { selectMenuDefinition } from './definition.js';
import type { OptionConfig, SelectMenuConfig } from './schema.js';
import { menuStyles } from './styles.js';

interface Item {
  button: LCARdSButton;
  option: OptionConfig & { label: string; index: number };
  written: CardConfig;
}

/** A row is as high as the grid says, else as its buttons, and never lower than their `min_height`. */
function rowTrack({ grid, button_template: template }: SelectMenuConfig): string {
  const least = template?.min_height;
  const rows = grid?.['grid-auto-rows'] ?? template?.height ?? least ?? 56;
  // Rows give way in a card that is too low for them.
  if (typeof rows === 'number') return `minmax(${cssLength(least) ?? 0},${rows}px)`;
  return least !== undefined && /^[\d.]+[a-z]+$/.test(rows)
    ? `minmax(${cssLength(least)},${rows})`
    : rows;
}

function gridStyle(config: SelectMenuConfig): string {
  const { grid = {} } = config;
  const { columns = 1, gap = 4 } = grid;
  const tracks =
    typeof columns === 'number' ? `repeat(${Math.round(columns)},minmax(0,1fr))` : columns;
  return styleText({
    'grid-template-columns': grid['grid-template-columns'] ?? tracks,
    gap: cssLength(gap),
    'row-gap': cssLength(grid.row_gap ?? grid['row-gap']),
    'column-gap': cssLength(grid.column_gap ?? grid['column-gap']),
    'grid-auto-rows': rowTrack(config),
    'grid-auto-flow': grid['grid-auto-flow'],
  });
}

export class LCARdSSelectMenu extends LCARdSCard<SelectMenuConfig> {
  static override definition = selectMenuDefinition;
  static override styles = [baseStyles, fillingStyles, menuStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const entity = suggestEntity('select', Object.keys(hass?.states ?? {}));
    const options = [t('cards.menu.example_bridge'), t('cards.menu.example_engineering')].map(
      (value) => ({ value }),
    );
    return { ...(entity ? { entity } : { options }), grid: { columns: 2 } };
  }

  private items: Item[] = [];
  private readonly tapped = new Optimistic<string>(
    (value) => value === this._entity?.state,
    () => this.requestUpdate(),
  );

  override getCardSize(): number | Promise<number> {
    if (!this.config || this.config.height) return super.getCardSize();
    const columns = Number(this.config.grid?.columns) || 1;
    return Math.ceil(optionsOf(this.config, this._entity).length / columns) || 1;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tapped.drop();
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 3 };
  }

  protected override _handleHassUpdate(hass: HomeAssistant): void {
    for (const { button } of this.items) button.hass = hass;
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    const item = this.items[this.indexAt(event)];
    return (
      item && {
        actions: optionActions(this.config, item.option, canSelect(this._entity)),
        locals: { option: item.option },
        element: item.button,
      }
    );
  }

  protected override _handleGesture(
    gesture: Gesture,
    target: GestureTarget,
  ): Promise<ActionResult> | undefined {
    const result = super._handleGesture(gesture, target);
    const item = this.items.find(({ button }) => button === target.element);
    if (item && selectsOption(target.actions[`${gesture}_action`], this.config.entity)) {
      this.tapped.show(item.option.value, result);
    }
    return result;
  }

  protected override _renderCard(): unknown {
    const { config, _entity: entity } = this;
    const options = optionsOf(config, entity);
    if (!config.entity && !options.length) return this.renderCardError(t('cards.menu.empty'));
    if (options.length > MAX_OPTIONS)
      return this.renderCardError(
        t('cards.menu.too_many', { max: MAX_OPTIONS, count: options.length }),
      );
    const current = this.tapped.value ?? entity?.state;
    const selected = options.findIndex(({ value }) => value === current);
    const focused = this.items.findIndex(({ button }) => button === this.shadowRoot?.activeElement);
    const tabStop = options[focused] ? focused : Math.max(0, selected);
    this.items = options.map((option, at) =>
      this.itemFor(option, at, at === selected, at === tabStop),
    );
    const note =
      config.entity &&
      selected < 0 &&
      (entity
        ? config.show_state !== false && displayState(this.reads, entity)
        : `${t('cards.entity.not_found')}: ${config.entity}`);
    const role = config.entity ? 'listbox' : 'toolbar';
    const name = entity ? entityName(entity) : config.entity;
    return html`<div
        class="menu"
        role=${options.length ? role : nothing}
        aria-label=${(options.length && name) || nothing}
        style=${gridStyle(config)}
        @keydown=${this.onKey}
      >${this.items.map(({ button }) => button)}</div>
      ${note ? html`<div class="note">${note}</div>` : nothing}`;
  }

  /** Buttons are kept by their place, and configured again only when their config differs. */
  private itemFor(
    option: OptionConfig,
    index: number,
    isSelected: boolean,
    isTabStop: boolean,
  ): Item {
    const { config, _entity: entity } = this;
    const earlier = this.items[index];
    const button = earlier?.button ?? (document.createElement('lcards-button') as LCARdSButton);
    const written = buttonConfigOf(config, option);
    const isOffered = entity && offeredOptions(entity).includes(option.value);
    const label =
      option.label ?? (isOffered ? displayState(this.reads, entity, option.value) : option.value);
    button.takesPatches = false;
    button.locals = {
      option: { value: option.value, label, icon: option.icon, index, selected: isSelected },
    };
    if (!deepEqual(written, earlier?.written)) button.setConfig(written);
    button.hass = this.hass;
    button.option = isSelected ? 'selected' : 'unselected';
    button.tabIndex = isTabStop ? 0 : -1;
    button.setAttribute('role', config.entity ? 'option' : 'button');
    if (config.entity) button.setAttribute('aria-selected', String(isSelected));
    else button.removeAttribute('aria-selected');
    return { button, written, option: { ...option, label, index } };
  }

  private indexAt(event: Event): number {
    const path = event.composedPath();
    return this.items.findIndex(({ button }) => path.includes(button));
  }

  private onKey(event: KeyboardEvent): void {
    const buttons = this.items.map(({ button }) => button);
    const places = buttons.map((button) => button.getBoundingClientRect());
    const next = buttons[moveBy(event.key, this.indexAt(event), places) ?? -1];
    if (!next || event.altKey) return;
    event.preventDefault();
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  }
}
