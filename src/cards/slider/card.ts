import { html, nothing } from 'lit';
import type { GestureActions } from '../../config/action-fields.js';
import { refuse } from '../../config/errors.js';
import { hasGestures } from '../../base/gestures.js';
import {
  classifyState,
  controlOf,
  isUnavailable,
  suggestEntity,
  type Control,
} from '../../hass/domains/index.js';
import { entityName } from '../../hass/entity.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { toneOf } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { classNames } from '../shared/class-names.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { backdropStyle, renderBackground } from '../shared/shape/surface.js';
import { renderTexts } from '../shared/shape/text-layer.js';
import { textsOf } from '../shared/shape/texts.js';
import { renderZones } from '../shared/shape/zones.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { fractionAt, isRightToLeft, Track } from '../shared/sliding/track.js';
import { numberText } from '../shared/sliding/value-text.js';
import { picardStyles, ringStyles } from './component-styles.js';
import { sliderDefinition } from './definition.js';
import { invertControl } from './invert.js';
import { drawPicard } from './picard.js';
import { drawRing } from './ring.js';
import { scaleHolding, type Scale } from './scale.js';
import type { Drawing, Scene } from './scene.js';
import type { SliderConfig } from './schema.js';
import { drawShaped } from './shaped.js';
import { blockSizes, drawStraight } from './straight.js';
import { pillAndGaugeStyles, sliderStyles } from './styles.js';
import { describeValue, isName, withOffState } from './texts.js';
import { TrackSize } from './track-size.js';

const COMPONENTS = {
  default: drawStraight,
  shaped: drawShaped,
  picard: drawPicard,
  ring: drawRing,
};

export class LCARdSSlider extends ShapeCard<SliderConfig> {
  static override definition = sliderDefinition;
  static override styles = [
    ShapeCard.styles,
    trackStyles,
    pillAndGaugeStyles,
    sliderStyles,
    picardStyles,
    ringStyles,
  ];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const ids = Object.keys(hass?.states ?? {});
    return { entity: suggestEntity('slide', ids) ?? '' };
  }

  private readonly slider = new Track(() => this.requestUpdate());
  private readonly trackSize = new TrackSize(this, () => this.config);
  private drawing?: Drawing;

  override getCardSize(): number | Promise<number> {
    const { rows } = this.usualCells;
    return rows > 1 && !this.config.height ? rows : super.getCardSize();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.slider.stop();
  }

  protected override _gridDefaults(): GridOptions {
    const { height, min_height, style = {} } = this.config ?? {};
    const { columns, rows } = this.usualCells;
    const { top, bottom } = blockSizes(style);
    const isThick = style.track?.height ?? top + bottom > 20;
    const isSized = height ?? min_height ?? (rows === 1 && isThick);
    return { columns, rows: isSized ? 'auto' : rows, min_columns: 2, min_rows: 1 };
  }

  /** A slider has no default tap: beside the track, only the configured actions run. */
  protected override get actions(): GestureActions {
    return this.config;
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject, slider, _entity: entity } = this;
    const { temperature: temperatureUnit } = reads.get('config').unit_system;
    const control = controlOf(entity, { ...config.control, temperatureUnit });
    const scale = this.scaleOf(control);
    this.toggleAttribute('vertical', this.isVertical && config.component !== 'picard');
    this.updateTrack(control, scale);

    const valueText = describeValue(slider, entity, reads);
    const scene = this.sceneOf(control, scale, withOffState(valueText, control, entity, reads));
    const drawing = (this.drawing = COMPONENTS[config.component ?? 'default'](scene));
    const { texts, zones, defaultZone, classes, grip, textInset, minHeight } = drawing;
    const { layers, rest } = renderZones(config, texts, subject, zones, defaultZone);
    const label =
      texts.find(isName)?.content ??
      (entity ? entityName(entity) : config.entity || t('cards.slider.unnamed'));
    const isLive = !!control.action && !config.control?.locked;
    const style = styleText(drawing.trackStyle ?? {});
    const content = [
      renderBackground(config, subject),
      drawing.frame ?? nothing,
      slider.render({ label, text: valueText, isLive, classes, grip, style }, drawing.track),
      html`<div class="texts" style=${textInset ? `inset:${textInset}` : nothing}>${renderTexts(rest, subject)}</div>`,
      layers,
    ];
    const backdrop = backdropStyle(config, subject);
    const isBoxed = !!(backdrop.background ?? config.style?.border?.width);
    const edge = isBoxed && !drawing.isClipped && defaultZone === 'body' && '8px';
    return this.renderSurface(
      {
        classes: classNames(
          drawing.isClipped && !!config.style?.border?.radius && 'clipped',
          hasGestures(this.actions) && 'tappable',
        ),
        style: { ...backdrop, '--edge': edge, padding: edge && `0 ${edge}` },
        content,
        minHeight,
      },
      texts,
      false,
    );
  }

  private get isVertical(): boolean {
    const { component, orientation, style } = this.config ?? {};
    if (component === 'picard' || component === 'ring') return component === 'picard';
    return (orientation ?? style?.track?.orientation) === 'vertical';
  }

  private get usualCells(): { columns: number; rows: number } {
    const component = this.config?.component;
    if (component === 'picard') return { columns: 6, rows: 7 };
    if (component === 'ring') return { columns: 6, rows: 4 };
    return this.isVertical ? { columns: 3, rows: 4 } : { columns: 12, rows: 1 };
  }

  private sceneOf(control: Control, scale: Scale, valueText: string): Scene {
    const { config, reads, subject, slider, _entity: entity } = this;
    const { style = {}, preset } = config;
    const isReadOnly = !control.action && entity && !isUnavailable(entity);
    // A lock or a person has no amount to put on a scale, so it gets one bar in its colour.
    const hasNoAmount =
      isReadOnly &&
      control.value === undefined &&
      !control.attribute &&
      !control.unit &&
      classifyState(entity) !== 'unavailable';
    const typeForAmount = isReadOnly ? 'gauge' : 'pills';
    const usualType = control.states || hasNoAmount ? 'shaped' : typeForAmount;
    const trackType =
      style.track?.type ?? (preset === 'pills' || preset === 'gauge' ? preset : usualType);
    const { states: [, raised = 'on'] = [] } = control;
    const wantsState = config.text?.state?.display_format !== undefined;
    const isRaised =
      slider.value && !control.value && (entity?.state === 'off' || entity?.state === 'closed');
    return {
      ...scale,
      ...(hasNoAmount && trackType === 'shaped' ? { from: 0, to: 1 } : slider.filled),
      config,
      style,
      subject,
      trackType,
      // A light that is being dragged up from off is as good as on.
      tone: toneOf(isRaised ? { ...entity, state: raised } : subject),
      unit: style.track?.display?.unit ?? control.unit,
      isVertical: this.isVertical,
      texts: textsOf(config, entity, reads, true, wantsState ? undefined : valueText),
      trackSize: () => this.trackSize.get(),
      format: (value) => numberText(reads, value, { ...control, digits: undefined }),
    };
  }

  private scaleOf(control: Control): Scale {
    const { control: given, style } = this.config;
    const isGiven = (given?.min ?? given?.max) !== undefined;
    const display = control.states ? undefined : style?.track?.display;
    const { min = control.min, max = control.max } = display ?? {};
    if ((display?.min ?? display?.max) !== undefined && min < max) return { min, max };
    // Validation cannot see a bound that comes from the entity or from a template.
    if (isGiven && !(control.min < control.max))
      refuse(['control'], t('cards.slider.empty_range', { min: control.min, max: control.max }));
    return isGiven || control.action
      ? { min: control.min, max: control.max }
      : scaleHolding(control);
  }

  private updateTrack(control: Control, scale: Scale): void {
    const { config, isVertical, reads } = this;
    const { invert_fill: isInverted, display } = config.style?.track ?? {};
    const isRound = config.component === 'ring';
    const isMirrored = !isVertical && !isRound && isRightToLeft();
    const isFlipped = isMirrored !== !!isInverted;
    // `config` has the default filled in, which suits only some entities.
    const hasOwnInterval = this.templateScope().config.update_interval !== undefined;
    this.slider.update({
      control: config.control?.invert_value ? invertControl(control) : control,
      entity: this._entity,
      reads,
      scale,
      unit: display?.unit ?? (config.control?.invert_value ? control.unit : undefined),
      isVertical,
      isMirrored,
      isBackward: isVertical !== isFlipped,
      interval: hasOwnInterval ? config.update_interval : undefined,
      sounds: config.sounds,
      roundEnds: isRound ? scale : undefined,
      valueAt: (event, track) => {
        const fraction =
          this.drawing?.fractionAt?.(event, track) ?? fractionAt(event, track, isVertical);
        return scale.min + (isFlipped ? 1 - fraction : fraction) * (scale.max - scale.min);
      },
      run: (action) => this.runAction(action),
    });
  }
}
