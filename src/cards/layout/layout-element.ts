import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { ConfigError } from '../../config/errors.js';
import { validate } from '../../config/validate.js';
import { errorMessage, logIfBug, warnOnce } from '../../core/log.js';
import { memoizeWeak } from '../../core/memo.js';
import { isDict } from '../../core/objects.js';
import type { ChildCard } from '../../hass/child-card.js';
import { t } from '../../i18n/index.js';
import { evaluateValue } from '../../templates/evaluate.js';
import { LCARdSCard } from '../../base/card.js';
import { classNames } from '../shared/class-names.js';
import { backingStyles, inheritedStyle } from './areas.js';
import { Arrangement, type Item, type Plan } from './arrangement.js';
import { atBreakpoint, isShown, type Surroundings } from './breakpoints.js';
import { columnCount, columnWidths } from './columns.js';
import {
  cellStyle,
  columnsStyle,
  gridStyle,
  isFullHeight,
  optionsWithoutEffect,
} from './declarations.js';
import type { LayoutConfig, ViewConfig } from './schema.js';
import {
  viewLayoutField,
  type LayoutKind,
  type LayoutOptions,
  type Placement,
} from '../shared/layout-options.js';
import { surroundings, widthSource } from './surroundings.js';

const checkedViewLayout = memoizeWeak((written: object) => validate(viewLayoutField, written));

/** What the layout card and the view types share: all but where their cards come from. */
export abstract class LayoutElement<C extends LayoutConfig | ViewConfig> extends LCARdSCard<C> {
  protected abstract readonly kind: LayoutKind;
  protected abstract readonly childCards: readonly ChildCard[];
  protected abstract readonly isEditing: boolean;
  protected readonly arrangement = new Arrangement();
  private readonly ownWidth = widthSource(this);
  private plan?: Plan;

  constructor() {
    super();
    this.arrangement.root.addEventListener('card-visibility-changed', ({ target }) => {
      const matters = this.kind !== 'grid' && this.childCards.includes(target as ChildCard);
      if (matters) this.requestUpdate();
    });
  }

  /** Lets the card or the view drop or wrap items before they are placed. */
  protected abstract finishItems(
    items: (Item & { isOff: boolean })[],
    options: LayoutOptions,
  ): Item[];

  /** What goes around the cards. `classes` belong on the element that holds `content`. */
  protected abstract renderFrame(content: TemplateResult, classes: string): TemplateResult;

  /** Faults to show above the cards. */
  protected problems(): string[] {
    return [];
  }

  protected override _actionsAt(): undefined {
    return undefined;
  }

  protected override _renderCard(): TemplateResult {
    const { kind, reads } = this;
    const around = surroundings(reads, this.ownWidth);
    const options = atBreakpoint<LayoutOptions>(this.config.layout ?? {}, around);
    const problems = this.problems();
    const items = this.childCards.map((card, index) => {
      const { type, visibility, disabled } = card.config ?? { type: '' };
      const placement = this.placementOf(card, index, around, problems);
      return {
        card,
        element: card,
        style:
          kind === 'grid'
            ? [...inheritedStyle(placement, options), ...cellStyle(placement, options.original)]
            : [],
        column: placement.column,
        isBreak: /^custom:(lcards-)?layout-break$/.test(type),
        isOff: !isShown(placement, around),
        // Other cards that hide keep their turn, as layout-card's users expect.
        isAbsent: card.hidden && !!(visibility ?? disabled ?? /^custom:lcards-/.test(type)),
        isParked: card.hidden && options.reflow,
      };
    });

    const isGrid = kind === 'grid';
    const isDocked = !isGrid && reads.get('dockedSidebar') === 'docked';
    this.plan = {
      kind,
      options,
      style: isGrid ? gridStyle(options) : columnsStyle(options, around.matchesMedia),
      columnCount: isGrid ? 0 : columnCount(options, around.width(), isDocked),
      backings: isGrid ? backingStyles(options) : [],
      items: this.finishItems(items, options),
    };
    const ignored = [
      ...ignoredCss(this.plan),
      ...optionsWithoutEffect(kind, options).map((option) =>
        t('cards.layout.other_kind', { option, kind }),
      ),
    ];
    for (const problem of [...problems, ...ignored]) warnOnce(`${this.localName}: ${problem}`);
    if (this.isEditing) problems.push(...ignored);

    const isPhone = !isGrid && around.matchesMedia(`(max-width: ${columnWidths(options).max}px)`);
    const classes = classNames(
      'frame',
      isFullHeight(options) && 'full',
      options.height === 'fill' && 'fill',
      isPhone && 'flush',
    );
    const alert = problems.length
      ? html`<div class="lcards-error" role="alert">${problems.join('\n')}</div>`
      : nothing;
    return this.renderFrame(html`${alert}${this.arrangement.root}`, classes);
  }

  // Not in render: a card can hide as it is attached, and Lit drops updates asked for there.
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.plan) void this.arrangement.show(this.plan);
  }

  /** A card with a faulty `view_layout` is placed as if it had none. */
  private placementOf(
    { config }: ChildCard,
    index: number,
    around: Surroundings,
    problems: string[],
  ): Placement {
    if (!isDict(config?.view_layout)) return {};
    try {
      const checked = checkedViewLayout(config.view_layout);
      const evaluated = evaluateValue(checked, viewLayoutField, this.templateScope(), this.reads);
      return atBreakpoint<Placement>(evaluated, around);
    } catch (error) {
      logIfBug(this.localName, error);
      const where = error instanceof ConfigError ? '.' : ': ';
      problems.push(`cards[${index}].view_layout${where}${errorMessage(error)}`);
      return {};
    }
  }
}

/** Browsers drop bad CSS in silence, such as area rows of unequal length. */
const ignoredCss = ({ style, items }: Plan): string[] =>
  [...style, ...items.flatMap((item) => item.style)]
    .filter(([property, value]) => !CSS.supports(property, value))
    .map(([property, value]) => t('cards.layout.invalid_css', { property, value }));
