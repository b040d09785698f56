import type { GestureActions } from '../../config/action-fields.js';
import type { Animated } from '../../effects/animations/animator.js';
import { suggestEntity } from '../../hass/domains/index.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { Subject } from '../../theme/color.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { alertFace } from './alert-face.js';
import { buttonDefinition } from './definition.js';
import { DrawingFace } from './drawing-face.js';
import { isTextEnlarged, presetFace } from './preset-face.js';
import { presetStyles, segmentStyles, alertStyles } from './styles.js';
import type { ButtonConfig } from './schema.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { textsOf } from '../shared/shape/texts.js';

export class LCARdSButton extends ShapeCard<ButtonConfig> {
  static override definition = buttonDefinition;
  static override styles = [ShapeCard.styles, presetStyles, segmentStyles, alertStyles];
  static override properties = { option: { attribute: false } };

  static getStubConfig(hass?: HomeAssistant, entities: string[] = []): Omit<CardConfig, 'type'> {
    const candidates = [...entities, ...Object.keys(hass?.states ?? {})];
    const entity = suggestEntity('toggle', candidates);
    return entity ? { entity } : { label: t('cards.button.example_label') };
  }

  /** @internal Set by a menu, which then answers gestures and says which colours apply. */
  option?: 'selected' | 'unselected';
  private drawingFace?: DrawingFace;

  constructor() {
    super();
    // Asked in the middle of a view's first render, it would have every card styled twice.
    isTextEnlarged();
  }

  override getCardSize(): number | Promise<number> {
    return this.isGraphic && !this.config.height ? 5 : super.getCardSize();
  }

  protected override _gridDefaults(): GridOptions {
    const { height, min_height: least, icon_area: area, preset } = this.config ?? {};
    const isTall =
      this.isGraphic || height !== undefined || least !== 56 || area === 'top' || area === 'bottom';
    const columns = preset === 'icon' ? 3 : /^bar-label|^condition/.test(preset ?? '') ? 12 : 6;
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
    const path = this.drawingFace ? event.composedPath() : [];
    const segments = path.flatMap(
      (step) => this.drawingFace?.segments.filter(({ element }) => element === step) ?? [],
    );
    return (
      segments.find(({ actions }) => hasGestures(actions)) ?? {
        actions: this.actions,
        element: segments[0]?.element,
      }
    );
  }

  protected override _animated(): Animated[] {
    const segments = this.drawingFace?.segments.filter(({ config }) => config.animations) ?? [];
    return [
      ...super._animated(),
      ...segments.map(({ element, config, entity }) => ({
        element,
        entity,
        animations: config.animations,
      })),
    ];
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject, _entity: entity } = this;
    const texts = this.isGraphic
      ? textsOf({ show_name: false, ...config }, entity, reads)
      : textsOf(config, entity, reads, (config.preset ?? 'default') === 'default');
    if (config.component === 'alert' || !this.isGraphic) {
      this.drawingFace?.clear();
      const face = config.component
        ? alertFace(config, texts, subject)
        : presetFace(config, texts, entity, subject);
      return this.renderFace(
        this.option ? { ...face, classes: `${face.classes} live` } : face,
        texts,
      );
    }
    const drawing = (this.drawingFace ??= new DrawingFace(this));
    const face = drawing.draw(config, texts, subject, this.templateScope(), reads);
    return this.renderFace(
      face,
      texts,
      !drawing.segments.some(({ actions }) => hasGestures(actions)),
    );
  }

  private get isGraphic(): boolean {
    return !!(this.config?.component ?? this.config?.svg);
  }
}
