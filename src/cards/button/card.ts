import type { GestureActions } from '../../config/action-fields.js';
import { memoizeWeak } from '../../core/memo.js';
import type { Animated } from '../../effects/animations/animator.js';
import { suggestEntity } from '../../hass/domains/index.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { Subject } from '../../theme/color.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { alertSurface } from './alert-surface.js';
import { buttonDefinition } from './definition.js';
import { SvgSurface } from './svg-surface.js';
import { isTextEnlarged, presetSurface } from './preset-surface.js';
import { presetStyles, segmentStyles, alertStyles } from './styles.js';
import type { ButtonConfig } from './schema.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { textsOf } from '../shared/shape/texts.js';

/** How many of a section's twelve columns a preset takes. */
function defaultColumns(preset = ''): number {
  if (preset === 'icon') return 3;
  return preset.startsWith('bar-label') || preset.startsWith('condition') ? 12 : 6;
}

const withoutHover = (animated: Animated): Animated => ({
  ...animated,
  animations: animated.animations && notOnHover(animated.animations),
});
const notOnHover = memoizeWeak((animations: NonNullable<Animated['animations']>) =>
  animations.filter(({ trigger }) => trigger !== 'on_hover' && trigger !== 'on_leave'),
);

/** A bar has one gap, which any text of the user's own takes from the entity's name. */
const hasOwnTitle = ({ preset, text = {} }: ButtonConfig): boolean =>
  !!preset?.startsWith('bar-label') &&
  text.name?.content === undefined &&
  Object.entries(text).some(([id, field]) => id !== 'state' && field.content !== undefined);

export class LCARdSButton extends ShapeCard<ButtonConfig> {
  static override definition = buttonDefinition;
  static override styles = [ShapeCard.styles, presetStyles, segmentStyles, alertStyles];
  static override properties = { option: { attribute: false } };

  static getStubConfig(hass?: HomeAssistant, entities: string[] = []): Omit<CardConfig, 'type'> {
    const candidates = [...entities, ...Object.keys(hass?.states ?? {})];
    // One that is on makes the better picture.
    const lit = candidates.filter((id) => hass?.states[id]?.state === 'on');
    const entity = suggestEntity('toggle', [...lit, ...candidates]);
    return entity ? { entity } : { label: t('cards.button.example_label') };
  }

  /** @internal Set by a menu, which then answers gestures and says which colours apply. */
  option?: 'selected' | 'unselected';
  private svgSurface?: SvgSurface;

  constructor() {
    super();
    // Read the text size now: in the middle of a view's first render, that styles every card twice.
    isTextEnlarged();
  }

  override getCardSize(): number | Promise<number> {
    return this.isGraphic && !this.config.height ? 5 : super.getCardSize();
  }

  protected override _gridDefaults(): GridOptions {
    const { height, min_height: least, icon_area: area, preset } = this.config ?? {};
    const isTall =
      this.isGraphic || height !== undefined || least !== 56 || area === 'top' || area === 'bottom';
    const columns = defaultColumns(preset);
    return { columns, rows: isTall ? 'auto' : 1, min_columns: 1, min_rows: 1 };
  }

  protected override get actions(): GestureActions {
    return this.option ? {} : super.actions;
  }

  protected override get subject(): Subject {
    const subject = super.subject;
    if (!this.option || !subject || subject.state === 'unavailable') return subject;
    return { ...subject, state: this.option === 'selected' ? 'on' : 'unselected' };
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    const path = this.svgSurface ? event.composedPath() : [];
    const segments = path.flatMap(
      (step) => this.svgSurface?.segments.filter(({ element }) => element === step) ?? [],
    );
    return (
      segments.find(({ actions }) => hasGestures(actions)) ?? {
        actions: this.actions,
        element: segments[0]?.element,
      }
    );
  }

  protected override _animated(): Animated[] {
    const segments = this.svgSurface?.segments.filter(({ config }) => config.animations) ?? [];
    const isStill = this.config.interactive === false;
    return [
      ...super._animated().map((each) => (isStill ? withoutHover(each) : each)),
      ...segments.map(({ element, config, entity }) => ({
        element,
        entity,
        animations: config.animations,
      })),
    ];
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject, _entity: entity } = this;
    const offersState = (config.preset ?? 'default') === 'default' && config.look !== 'original';
    const texts =
      this.isGraphic || hasOwnTitle(config)
        ? textsOf({ show_name: false, ...config }, entity, reads)
        : textsOf(config, entity, reads, offersState);
    if (config.component === 'alert' || !this.isGraphic) {
      this.svgSurface?.clear();
      const surface = config.component
        ? alertSurface(config, texts, subject)
        : presetSurface(config, texts, entity, subject);
      if (this.option) surface.classes += ' live';
      if (config.interactive === false) surface.classes += ' still';
      return this.renderSurface(surface, texts);
    }
    const drawing = (this.svgSurface ??= new SvgSurface(this));
    const surface = drawing.draw(config, texts, subject, this.templateScope(), reads);
    return this.renderSurface(
      surface,
      texts,
      !drawing.segments.some(({ actions }) => hasGestures(actions)),
    );
  }

  private get isGraphic(): boolean {
    return !!(this.config?.component ?? this.config?.svg);
  }
}
